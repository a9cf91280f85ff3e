using System.Text.Json.Nodes;
using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Studies.Definition.Keys;

/// <summary>A number, <c>{mean, sd}</c>, or a named distribution, which <c>min</c> and <c>max</c> can truncate.</summary>
internal sealed class DistributionType : SettingType<Distribution>
{
    private static readonly NumberType ShapeParameter = new(SettingRanges.DistributionShape);

    private readonly NumberType values;
    private readonly NumberType means;
    private readonly NumberType spreads;
    private readonly KeySet moments;
    private readonly KeySet shapeAndScale;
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

        shapeAndScale = new KeySet($"{quantity}-shape-and-scale");
        shapeAndScale.Add("shape", ShapeParameter, "The shape parameter");
        shapeAndScale.Add("scale", spreads, "The scale parameter");
        shapeAndScale.Add("min", spreads, "No value is lower");
        shapeAndScale.Add("max", spreads, "No value is higher");

        var momentsOrPair = new EitherType(moments, new ListType(spreads, length: 2));
        shapes = new KeySet($"{quantity}-distribution", moments.Keys);
        shapes.Add("constant", values, "The same value for all");
        shapes.Add("uniform", new ListType(values, length: 2), "Evenly between two values");
        shapes.Add("normal", momentsOrPair, "Normal, by mean and sd");
        shapes.Add("lognormal", momentsOrPair, "Log-normal, by the mean and sd of the quantity itself");
        shapes.Add("triangular", new ListType(values, length: 3), "Triangular, by its least, likeliest and greatest value");
        shapes.Add("weibull", shapeAndScale, "Weibull, by shape and scale");
        shapes.Add("gamma", shapeAndScale, "Gamma, by shape and scale");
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
        if (table.Entries.Except(bounds).ToList() is not [var (shape, _, given)] || moments.Contains(shape))
        {
            throw table.Error(
                $"'{name}' mixes several distributions.", "Keep one, such as {lognormal: {mean: 60, sd: 30, max: 300}}.");
        }

        switch (shape.ToLowerInvariant())
        {
            case "constant":
                return Truncate(Distribution.Constant(values.Read(given, name)), table, name);
            case "uniform":
                var (low, high) = Pair(given, shape, "[lowest, highest]");
                var (min, max) = (values.Read(low, name), values.Read(high, name));
                return min <= max
                    ? Truncate(Distribution.Uniform(min, max), table, name)
                    : throw given.Error($"The ends of '{name}' are reversed.", "Swap them.");
            case "triangular":
                return Truncate(Triangular(given, name), table, name);
            case "weibull" or "gamma":
                return FromShapeAndScale(shape, WithBounds(shapeAndScale.Open(given, shape), bounds, name), name);
            case var normal:
                var kind = normal == "normal" ? DistributionKind.Normal : DistributionKind.LogNormal;
                if (given is SettingList)
                {
                    var (mean, deviation) = Pair(given, shape, "[mean, sd]");
                    given = new SettingTable([], given.Location).With("mean", mean).With("sd", deviation);
                }

                return FromMoments(kind, WithBounds(moments.Open(given, shape), bounds, name), name);
        }
    }

    private static (Setting First, Setting Second) Pair(Setting value, string shape, string form) =>
        value.AsList(shape) is [var first, var second]
            ? (first, second)
            : throw value.Error($"'{shape}' takes two numbers.", $"Write {form}.");

    // The bounds may stand beside the distribution's name, or among its own keys.
    private static SettingTable WithBounds(SettingTable table, List<Entry> bounds, string name) =>
        bounds.Aggregate(table, (sofar, bound) => sofar[bound.Key] is null
            ? sofar.With(bound.Key, bound.Value)
            : throw bound.Value.Error($"'{name}' has '{bound.Key}' twice.", "Keep one."));

    private Distribution Triangular(Setting given, string name) =>
        given.AsList("triangular").Select(item => values.Read(item, name)).ToList() is [var least, var likeliest, var most]
        && least <= likeliest && likeliest <= most && least < most
            ? Distribution.Triangular(least, likeliest, most)
            : throw given.Error("'triangular' takes three numbers in rising order.", "Write [least, likeliest, most].");

    private Distribution FromShapeAndScale(string kind, SettingTable table, string name)
    {
        var shape = ShapeParameter.Read(table.Require("shape", $"'{kind}'"), $"{name}.shape");
        var scale = table.Require("scale", $"'{kind}'").AsNumber($"{name}.scale", 1e-6, spreads.Range.Max);
        var isGamma = SettingTable.SameKey(kind, "gamma");
        return Truncate(isGamma ? Distribution.Gamma(shape, scale) : Distribution.Weibull(shape, scale), table, name);
    }

    private Distribution Truncate(Distribution whole, SettingTable table, string name)
    {
        var min = table["min"] is { } low ? Math.Max(whole.Min, spreads.Read(low, $"{name}.min")) : whole.Min;
        var max = table["max"] is { } high ? Math.Min(whole.Max, spreads.Read(high, $"{name}.max")) : whole.Max;
        var truncated = whole.Kind == DistributionKind.Uniform
            ? Distribution.Uniform(min, max)
            : whole with { Min = min, Max = max };
        return min <= max && Quantiles.ShareKept(truncated) >= 0.001
            ? truncated
            : throw table.Error($"The 'min' and 'max' of '{name}' leave almost none of its values.", "Widen them.");
    }

    private Distribution FromMoments(DistributionKind kind, SettingTable table, string name)
    {
        var mean = means.Read(table.Require("mean", $"'{name}'"), $"{name}.mean");
        var deviation = table["sd"] is { } given ? spreads.Read(given, $"{name}.sd") : 0;
        var min = table["min"]?.AsNumber($"{name}.min", spreads.Range.Min, mean) ?? 0;
        var max = table["max"]?.AsNumber($"{name}.max", mean, spreads.Range.Max) ?? double.PositiveInfinity;
        return deviation == 0 || min == max ? Distribution.Constant(mean) : new Distribution(kind, mean, deviation, min, max);
    }
}
