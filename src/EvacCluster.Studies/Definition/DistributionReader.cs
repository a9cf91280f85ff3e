using EvacCluster.Input.Settings;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Studies.Definition;

/// <summary>
/// Reads a number, <c>{mean, sd}</c>, or one of <c>constant</c>, <c>uniform</c>, <c>normal</c> and <c>lognormal</c>.
/// </summary>
internal static class DistributionReader
{
    public static Distribution Read(Setting setting, string name, double largest)
    {
        if (setting is Scalar)
        {
            return Distribution.Constant(setting.AsNumber(name, 0, largest));
        }

        var table = StudyKeys.Distribution.Open(setting, name);
        if (table.Entries.All(entry => StudyKeys.Moments.Contains(entry.Key)))
        {
            return FromMoments(DistributionKind.Normal, table, name, largest);
        }

        var bounds = table.Entries.Where(entry => entry.Key.ToLowerInvariant() is "min" or "max").ToList();
        if (table.Entries.Except(bounds).ToList() is not [var (shape, _, value)]
            || (bounds.Count > 0 && !shape.EndsWith("normal", StringComparison.OrdinalIgnoreCase)))
        {
            throw table.Error(
                $"'{name}' mixes several distributions.", "Keep one, such as {lognormal: {mean: 60, sd: 30, max: 300}}.");
        }

        switch (shape.ToLowerInvariant())
        {
            case "constant":
                return Distribution.Constant(value.AsNumber(name, 0, largest));
            case "uniform":
                var (low, high) = Pair(value, shape, "[lowest, highest]");
                var (min, max) = (low.AsNumber(name, 0, largest), high.AsNumber(name, 0, largest));
                return min <= max
                    ? Distribution.Uniform(min, max)
                    : throw value.Error($"The ends of '{name}' are reversed.", "Swap them.");
            case var normal:
                var kind = normal == "normal" ? DistributionKind.Normal : DistributionKind.LogNormal;
                if (value is SettingList)
                {
                    var (mean, deviation) = Pair(value, shape, "[mean, sd]");
                    value = new SettingTable([], value.Location).With("mean", mean).With("sd", deviation);
                }

                var moments = bounds.Aggregate(StudyKeys.Moments.Open(value, shape), (sofar, bound) => sofar[bound.Key] is null
                    ? sofar.With(bound.Key, bound.Value)
                    : throw bound.Value.Error($"'{name}' has '{bound.Key}' twice.", "Keep one."));
                return FromMoments(kind, moments, name, largest);
        }
    }

    private static (Setting First, Setting Second) Pair(Setting value, string shape, string form) =>
        value.AsList(shape) is [var first, var second]
            ? (first, second)
            : throw value.Error($"'{shape}' takes two numbers.", $"Write {form}.");

    private static Distribution FromMoments(DistributionKind kind, SettingTable table, string name, double largest)
    {
        var mean = table.Require("mean", $"'{name}'").AsNumber($"{name}.mean", 0.001, largest);
        var deviation = table["sd"]?.AsNumber($"{name}.sd", 0, largest) ?? 0;
        var min = table["min"]?.AsNumber($"{name}.min", 0, mean) ?? 0;
        var max = table["max"]?.AsNumber($"{name}.max", mean, largest) ?? double.PositiveInfinity;
        return deviation == 0 || min == max ? Distribution.Constant(mean) : new Distribution(kind, mean, deviation, min, max);
    }
}
