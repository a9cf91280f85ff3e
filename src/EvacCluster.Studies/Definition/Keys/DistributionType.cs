using System.Text.Json.Nodes;
using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Studies.Definition.Keys;

/// <summary>A number, <c>{mean, sd}</c>, or one of <c>constant</c>, <c>uniform</c>, <c>normal</c> and <c>lognormal</c>.</summary>
internal sealed class DistributionType : SettingType<Distribution>
{
    private readonly NumberType values;
    private readonly NumberType means;
    private readonly NumberType spreads;
    private readonly KeySet moments;
    private readonly KeySet shapes;

    /// <param name="quantity">What is distributed, which names its definitions in the JSON Schema.</param>
    /// <param name="range">The range of its values.</param>
    /// <param name="spread">The range of <c>sd</c>, <c>min</c> and <c>max</c>; by default from 0 to the largest value.</param>
    public DistributionType(string quantity, ValueRange range, ValueRange? spread = null)
    {
        values = new NumberType(range);
        means = new NumberType(range with { Min = Math.Max(range.Min, 0.001) });
        spreads = new NumberType(spread ?? range with { Min = 0 });

        moments = new KeySet($"{quantity}-moments");
        moments.Add("mean", means, "The mean of the quantity itself");
        moments.Add("sd", spreads, "Its standard deviation");
        moments.Add("min", spreads, "No value is lower");
        moments.Add("max", spreads, "No value is higher");

        var momentsOrPair = new EitherType(moments, new ListType(spreads, length: 2));
        shapes = new KeySet($"{quantity}-distribution", moments.Keys);
        shapes.Add("constant", values, "The same value for all");
        shapes.Add("uniform", new ListType(values, length: 2), "Evenly between two values");
        shapes.Add("normal", momentsOrPair, "Normal, by mean and sd");
        shapes.Add("lognormal", momentsOrPair, "Log-normal, by the mean and sd of the quantity itself");
    }

    public override ValueRange Range => values.Range;

    public override Key? KeyNamed(string name) => shapes.KeyNamed(name);

    public override JsonObject Schema(SchemaParts parts) => new EitherType(values, shapes).Schema(parts);

    public override Distribution Read(Setting value, string name)
    {
        if (value is Scalar)
        {
            return Distribution.Constant(values.Read(value, name));
        }

        var table = shapes.Open(value, name);
        if (table.Entries.All(entry => moments.Contains(entry.Key)))
        {
            return FromMoments(DistributionKind.Normal, table, name);
        }

        var bounds = table.Entries.Where(entry => entry.Key.ToLowerInvariant() is "min" or "max").ToList();
        if (table.Entries.Except(bounds).ToList() is not [var (shape, _, given)]
            || (bounds.Count > 0 && !shape.EndsWith("normal", StringComparison.OrdinalIgnoreCase)))
        {
            throw table.Error(
                $"'{name}' mixes several distributions.", "Keep one, such as {lognormal: {mean: 60, sd: 30, max: 300}}.");
        }

        switch (shape.ToLowerInvariant())
        {
            case "constant":
                return Distribution.Constant(values.Read(given, name));
            case "uniform":
                var (low, high) = Pair(given, shape, "[lowest, highest]");
                var (min, max) = (values.Read(low, name), values.Read(high, name));
                return min <= max
                    ? Distribution.Uniform(min, max)
                    : throw given.Error($"The ends of '{name}' are reversed.", "Swap them.");
            case var normal:
                var kind = normal == "normal" ? DistributionKind.Normal : DistributionKind.LogNormal;
                if (given is SettingList)
                {
                    var (mean, deviation) = Pair(given, shape, "[mean, sd]");
                    given = new SettingTable([], given.Location).With("mean", mean).With("sd", deviation);
                }

                var bounded = bounds.Aggregate(moments.Open(given, shape), (sofar, bound) => sofar[bound.Key] is null
                    ? sofar.With(bound.Key, bound.Value)
                    : throw bound.Value.Error($"'{name}' has '{bound.Key}' twice.", "Keep one."));
                return FromMoments(kind, bounded, name);
        }
    }

    private static (Setting First, Setting Second) Pair(Setting value, string shape, string form) =>
        value.AsList(shape) is [var first, var second]
            ? (first, second)
            : throw value.Error($"'{shape}' takes two numbers.", $"Write {form}.");

    private Distribution FromMoments(DistributionKind kind, SettingTable table, string name)
    {
        var mean = means.Read(table.Require("mean", $"'{name}'"), $"{name}.mean");
        var deviation = table["sd"] is { } given ? spreads.Read(given, $"{name}.sd") : 0;
        var min = table["min"]?.AsNumber($"{name}.min", spreads.Range.Min, mean) ?? 0;
        var max = table["max"]?.AsNumber($"{name}.max", mean, spreads.Range.Max) ?? double.PositiveInfinity;
        return deviation == 0 || min == max ? Distribution.Constant(mean) : new Distribution(kind, mean, deviation, min, max);
    }
}
