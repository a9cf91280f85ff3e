using System.Globalization;
using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Randomness;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>A swept range: <c>from</c>, and two of <c>to</c>, <c>count</c> and <c>step</c> or <c>factor</c>.</summary>
internal static class NumberRange
{
    public static Axis Read(SettingPath path, SettingTable table)
    {
        RangeKeys.All.Open(table, path.Name);
        var from = Number(table.Require("from", $"The range of '{path.Name}'"), "from");
        decimal? to = table["to"] is { } last ? Number(last, "to") : null;
        var count = table.Get(RangeKeys.Count);
        if (table.Entries.Count != 3 || (to is null && count is null))
        {
            throw table.Error(
                $"The range of '{path.Name}' is {(table.Entries.Count < 3 ? "incomplete" : "overdetermined")}.",
                "Give 'from' and two of 'to', 'count' and 'step' (or 'factor').");
        }

        var (length, valueAt) = table["factor"] is { } factor
            ? Geometric(from, to, count, factor)
            : Linear(from, to, count, table);
        if (length < 1)
        {
            throw table.Error(
                $"The range of '{path.Name}' leads away from 'to', so it is empty.", "Swap its ends, or reverse its step.");
        }

        return length <= Limits.Points
            ? new Axis(path, (int)length, index => new Scalar(valueAt(index), table.Location)) { IsRange = true }
            : throw table.Error(
                $"The range of '{path.Name}' has more values than the limit of 1 million points.", "Use a coarser one.");
    }

    // Decimal arithmetic, so that three steps of 0.2 are 0.6 and reach a 'to' of 0.6.
    private static (double Length, Func<int, string> ValueAt) Linear(decimal from, decimal? to, int? count, SettingTable table)
    {
        if (table["step"] is not { } given)
        {
            var (span, gaps) = (to!.Value - from, Math.Max(count!.Value - 1, 1));
            return (count.Value, index => Rounded((double)(from + (span * index / gaps))));
        }

        var step = Number(given, "step");
        return Math.Abs(step) < 1e-15m
            ? throw given.Error("The range's 'step' is zero, so it would never end.", "Use a step above or below zero.")
            : (count ?? (double)Math.Floor((to!.Value - from) / step) + 1, index => Trimmed(from + (step * index)));
    }

    private static (double Length, Func<int, string> ValueAt) Geometric(decimal from, decimal? to, int? count, Setting given)
    {
        var factor = RangeKeys.Factor.Read(given);
        if (factor is 0 or 1 || from <= 0 || to <= 0)
        {
            throw given.Error(
                "This range would repeat one value.", "Use ends above zero, and a 'factor' that is neither 0 nor 1.");
        }

        var length = count
            ?? Math.Floor((PortableMath.Log((double)to!.Value / (double)from) / PortableMath.Log(factor)) + 1e-9) + 1;
        return (length, index => Rounded((double)from * PortableMath.Pow(factor, index)));
    }

    private static decimal Number(Setting setting, string name) => (decimal)RangeKeys.Number.Read(setting, name);

    private static string Trimmed(decimal value) =>
        value.ToString("0.############################", CultureInfo.InvariantCulture);

    private static string Rounded(double value) => value.ToString("G12", CultureInfo.InvariantCulture);
}
