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

    public static ReplicationRule Read(Setting? setting, int points)
    {
        var rule = setting switch
        {
            null => ReplicationRule.Fixed(DefaultCount),
            SettingTable table => ReadAdaptive(ReplicationKeys.All.Open(table, "replications")),
            _ => ReplicationRule.Fixed(WithinLimit(setting, "replications").AsWhole("replications", 1, Limits.Replications)),
        };
        return (long)rule.Max * points <= Limits.Replications ? rule : throw TooMany(setting!, (double)rule.Max * points);
    }

    private static ReplicationRule ReadAdaptive(SettingTable table)
    {
        var given = table.Require("precision", "'replications' as a table");
        if (ReplicationKeys.Precision.Read(given) is not (> 0 and < 1 and var precision))
        {
            throw given.Error($"'precision' is {given}, which is out of range.", "Write a share such as 1% or 0.01.");
        }

        int? least = Count(table, ReplicationKeys.Min);
        var most = Count(table, ReplicationKeys.Max) ?? Math.Max(DefaultMax, least ?? 0);
        var estimate = table.Get(ReplicationKeys.Of) == "mean" ? Estimate.Mean : Estimate.P95;
        return least > most
            ? throw table.Error($"'min' is {least}, above the 'max' of {most}.", "Lower 'min', or raise 'max'.")
            : new ReplicationRule(least ?? Math.Min(DefaultMin, most), most, precision, estimate);
    }

    private static int? Count(SettingTable table, Key<int> key) =>
        table[key] is { } given ? key.Read(WithinLimit(given, key.Label)) : null;

    private static Setting WithinLimit(Setting setting, string name) =>
        setting.AsNumber(name) is > Limits.Replications and var count ? throw TooMany(setting, count) : setting;

    private static InputException TooMany(Setting setting, double count) => setting.Error(
        FormattableString.Invariant($"The study has up to {count:N0} replications; the limit is 1 billion."),
        "Use fewer, or split it.");
}
