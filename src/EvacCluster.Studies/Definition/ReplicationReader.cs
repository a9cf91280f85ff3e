using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>Reads the <c>replications</c> key.</summary>
internal static class ReplicationReader
{
    private const int DefaultCount = 100;
    private const int DefaultMin = 50;
    private const int DefaultMax = 5000;

    // A decision often needs far fewer runs than a precise estimate.
    private const int DefaultMinToDecide = 20;
    private const int DefaultMaxToSolve = 1000;
    private const int FirstLookToSolve = 10;
    private const double DefaultTolerance = 0.01;

    /// <summary>The tolerance of <c>select</c>; null without it.</summary>
    public static double? ReadTolerance(Setting? setting)
    {
        if (setting is not SettingTable table)
        {
            return null;
        }

        if (ReplicationKeys.All.Open(table, "replications").Get(ReplicationKeys.Select) is null)
        {
            return table[ReplicationKeys.Within] is { } within
                ? throw within.Error("'within' is the tolerance of 'select', which is missing.", "Add 'select: best'.")
                : null;
        }

        return table[ReplicationKeys.Precision] is not null || table.Get(ReplicationKeys.Of) == "p95"
            ? throw table.Error(
                "'select' compares mean times, and stops each point by itself.", "Remove 'precision' and 'of', or 'select'.")
            : table.Get(ReplicationKeys.Within) ?? DefaultTolerance;
    }

    /// <param name="setting">The value of <c>replications</c>.</param>
    /// <param name="points">How many points the study has.</param>
    /// <param name="hasLimits">Whether every point has a time limit, whose verdict can stop it.</param>
    /// <param name="isSolving">Whether the study has <c>solve</c>, for which a count is only the most that a value gets.</param>
    public static ReplicationRule Read(Setting? setting, int points, bool hasLimits, bool isSolving)
    {
        ReplicationRule OfCount(int count) => new(isSolving ? Math.Min(FirstLookToSolve, count) : count, count);

        var rule = setting switch
        {
            null => OfCount(isSolving ? DefaultMaxToSolve : DefaultCount),
            SettingTable table => ReadAdaptive(ReplicationKeys.All.Open(table, "replications"), hasLimits),
            _ => OfCount(WithinLimit(setting, "replications").AsWhole("replications", 1, Limits.Replications)),
        };
        return (long)rule.Max * points <= Limits.Replications ? rule : throw TooMany(setting!, (double)rule.Max * points);
    }

    private static ReplicationRule ReadAdaptive(SettingTable table, bool hasLimits)
    {
        var given = hasLimits || table[ReplicationKeys.Select] is not null
            ? table[ReplicationKeys.Precision]
            : table.Require("precision", "Without 'select' or a 'time_limit' at every point, 'replications' as a table");
        var precision = table.Get(ReplicationKeys.Precision);
        if (precision is <= 0 or >= 1)
        {
            throw given!.Error($"'precision' is {given}, which is out of range.", "Write a share such as 1% or 0.01.");
        }

        int? least = Count(table, ReplicationKeys.Min);
        var most = Count(table, ReplicationKeys.Max) ?? Math.Max(DefaultMax, least ?? 0);
        var estimate = table.Get(ReplicationKeys.Of) == "mean" ? Estimate.Mean : Estimate.P95;
        return least > most
            ? throw table.Error($"'min' is {least}, above the 'max' of {most}.", "Lower 'min', or raise 'max'.")
            : new ReplicationRule(
                least ?? Math.Min(given is null ? DefaultMinToDecide : DefaultMin, most), most, precision, estimate);
    }

    private static int? Count(SettingTable table, Key<int> key) =>
        table[key] is { } given ? key.Read(WithinLimit(given, key.Label)) : null;

    private static Setting WithinLimit(Setting setting, string name) =>
        setting.AsNumber(name) is > Limits.Replications and var count ? throw TooMany(setting, count) : setting;

    private static InputException TooMany(Setting setting, double count) => setting.Error(
        FormattableString.Invariant($"The study has up to {count:N0} replications; the limit is 1 billion."),
        "Use fewer, or split it.");
}
