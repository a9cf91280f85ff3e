using EvacCluster.Model.Declarations;
using EvacCluster.Model.Plans;

namespace EvacCluster.Model.Smoke;

/// <summary>The smoke of a scenario: either a computed fire, or values that were typed by zone.</summary>
internal sealed record SmokeSettings
{
    /// <summary>The fire's age, and the times of typed values.</summary>
    public static readonly ValueRange Times = new(0, 86_400, "s");

    /// <summary>Null for smoke by zone.</summary>
    public SmokeField? Field { get; init; }

    /// <summary>Sorted by name.</summary>
    public IReadOnlyList<SmokeZone> Zones { get; init; } = [];

    /// <summary>The fire's age in seconds at time 0 of a run.</summary>
    public double Start { get; init; }

    /// <summary>Whether people turn from a way that has become untenable.</summary>
    public bool IsAvoided { get; init; } = true;

    public Tenability Tenability { get; init; } = new();

    /// <summary>Whether anything is known of a quantity, anywhere.</summary>
    public bool Has(SmokeQuantity quantity) => Field is { } computed
        ? computed.Layers.Any(layer => layer.Slices.Any(slice => slice.Quantity == quantity))
        : Zones.Any(zone => zone.Values[quantity.Index] is not null);
}

/// <summary>The limits beyond which a place is untenable.</summary>
/// <param name="Visibility">In metres, of a reflecting sign; 0 for no limit.</param>
/// <param name="Temperature">In °C.</param>
/// <param name="Fed">The dose of gases.</param>
internal sealed record Tenability(double Visibility = 10, double Temperature = 60, double Fed = 0.3)
{
    /// <summary>Visibility times extinction, for signs that reflect light.</summary>
    public const double VisibilityFactor = 3;

    public static readonly ValueRange VisibilityRange = new(0, 1000, "m");

    public static readonly ValueRange TemperatureRange = SmokeQuantity.Temperature.Range with { Min = 20 };

    public static readonly ValueRange FedRange = new(0.001, 1000);

    public float MostExtinction => (float)(VisibilityFactor / Visibility);
}

/// <summary>The air of one zone.</summary>
/// <param name="Name">One of <see cref="NamesIn"/>.</param>
/// <param name="Values">For each of <see cref="SmokeQuantity.All"/>; null where none was given.</param>
internal sealed record SmokeZone(string Name, TimeSeries?[] Values)
{
    /// <summary>What smoke can be typed for: the zones, and then the storeys and the stairs.</summary>
    public static IEnumerable<string> NamesIn(Plan plan) => plan.Zones.Select(zone => zone.Name)
        .Concat(plan.Building?.Storeys.Select(storey => storey.Name) ?? [])
        .Concat(plan.Building?.Stairs.Select(stair => stair.Name) ?? []);

    public bool Equals(SmokeZone? other) => Name == other?.Name && Values.SequenceEqual(other.Values);

    public override int GetHashCode() => Values.Aggregate(Name.GetHashCode(StringComparison.Ordinal), HashCode.Combine);
}

/// <summary>Values at rising times, joined by straight lines. The first holds before them, and the last after.</summary>
/// <param name="Times">None for a constant.</param>
/// <param name="Values">One for each time, or the constant.</param>
internal sealed record TimeSeries(double[] Times, double[] Values)
{
    public const int MostTimes = 10_000;

    public static TimeSeries Constant(double value) => new([], [value]);

    public double At(double time)
    {
        var after = Array.BinarySearch(Times, time) is var found && found >= 0 ? found + 1 : ~found;
        return after == 0 ? Values[0]
            : after == Times.Length ? Values[^1]
            : Values[after - 1]
            + ((Values[after] - Values[after - 1]) * (time - Times[after - 1]) / (Times[after] - Times[after - 1]));
    }

    public bool Equals(TimeSeries? other) =>
        other is not null && Times.SequenceEqual(other.Times) && Values.SequenceEqual(other.Values);

    public override int GetHashCode() => Values.Aggregate(Times.Length, HashCode.Combine);
}
