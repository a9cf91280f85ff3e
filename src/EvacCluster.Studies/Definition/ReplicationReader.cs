using EvacCluster.Input;
using EvacCluster.Input.Settings;

namespace EvacCluster.Studies.Definition;

/// <summary>Reads the <c>replications</c> key.</summary>
internal static class ReplicationReader
{
    private const int DefaultCount = 100;
    private const int DefaultMin = 50;
    private const int DefaultMax = 5000;

    public static ReplicationRule Read(Setting? setting, int points)
    {
        var rule = setting switch
        {
            null => ReplicationRule.Fixed(DefaultCount),
            SettingTable table => ReadAdaptive(StudyKeys.Replications.Open(table, "replications")),
            _ => ReplicationRule.Fixed(Count(setting, "replications", least: 1)),
        };
        return (long)rule.Max * points <= Limits.Replications ? rule : throw TooMany(setting!, (double)rule.Max * points);
    }

    private static ReplicationRule ReadAdaptive(SettingTable table)
    {
        var given = table.Require("precision", "'replications' as a table");
        if (given.AsShare("precision") is not (> 0 and < 1 and var precision))
        {
            throw given.Error($"'precision' is {given}, which is out of range.", "Write a share such as 1% or 0.01.");
        }

        int? least = table["min"] is { } min ? Count(min, "min", least: 2) : null;
        var most = table["max"] is { } max ? Count(max, "max", least: 2) : Math.Max(DefaultMax, least ?? 0);
        var estimate = table["of"]?.AsChoice("of", ["mean", "p95"]) == 0 ? Estimate.Mean : Estimate.P95;
        return least > most
            ? throw table.Error($"'min' is {least}, above the 'max' of {most}.", "Lower 'min', or raise 'max'.")
            : new ReplicationRule(least ?? Math.Min(DefaultMin, most), most, precision, estimate);
    }

    private static int Count(Setting setting, string name, int least) =>
        setting.AsNumber(name) is > Limits.Replications and var count
            ? throw TooMany(setting, count)
            : setting.AsWhole(name, least, Limits.Replications);

    private static InputException TooMany(Setting setting, double count) => setting.Error(
        FormattableString.Invariant($"The study has up to {count:N0} replications; the limit is 1 billion."),
        "Use fewer, or split it.");
}
