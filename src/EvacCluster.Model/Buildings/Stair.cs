using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Buildings;

/// <summary>A line across a stair, where its slope or its direction changes.</summary>
/// <param name="Along">The way from the stair's lower end in metres, measured along the incline.</param>
/// <param name="Line">In the user's coordinates, from the right to the left of somebody who goes up.</param>
/// <param name="Elevation">In metres.</param>
internal readonly record struct CrossSection(double Along, Segment Line, double Elevation);

/// <summary>A part of a stair that rises or falls evenly, between two lengths along it.</summary>
/// <param name="From">In metres.</param>
/// <param name="To">In metres.</param>
/// <param name="Slope">Rise over run; negative where it falls.</param>
internal readonly record struct Flight(double From, double To, double Slope);

/// <summary>The flights and landings between two places where people can leave a stair, as lengths along it.</summary>
internal readonly record struct StairRun(double From, double To);

/// <summary>Where a stair meets a storey. All lines are on the sheet, equally long, and have their floor on the left.</summary>
/// <param name="Storey">The storey's index.</param>
/// <param name="OnStair">The line on the stair's side.</param>
/// <param name="OnStorey">The line on the storey's side, once for each side from which it can be reached.</param>
internal sealed record StairDoor(int Storey, Segment OnStair, IReadOnlyList<Segment> OnStorey);

/// <summary>
/// A stair or a ramp, unrolled into a straight strip that runs upwards along x. The strip has the true width, and the true length
/// along the incline.
/// </summary>
/// <param name="Name">Its name, which its street door has too.</param>
/// <param name="Width">Its clear width in metres.</param>
/// <param name="Sections">At least two, from its lower end.</param>
internal sealed record Stair(string Name, double Width, IReadOnlyList<CrossSection> Sections)
{
    /// <summary>Rise over run. Anything steeper has steps.</summary>
    public const double SteepestRamp = 1.0 / 8;

    /// <summary>In metres; null where only its slope is known.</summary>
    public double? Riser { get; init; }

    /// <summary>In metres; null where only its slope is known.</summary>
    public double? Tread { get; init; }

    public IReadOnlyList<StairRun> Runs { get; init; } = [];

    public IReadOnlyList<StairDoor> Doors { get; init; } = [];

    public double Length => Sections[^1].Along;

    public IEnumerable<Flight> Flights =>
        from pair in Sections.Zip(Sections.Skip(1))
        let rise = pair.Second.Elevation - pair.First.Elevation
        let length = pair.Second.Along - pair.First.Along
        where rise != 0
        select new Flight(
            pair.First.Along, pair.Second.Along, Math.Round(rise / Math.Sqrt((length * length) - (rise * rise)), 6));

    public bool HasSteps => Riser is not null || Flights.Any(flight => Math.Abs(flight.Slope) > SteepestRamp);

    /// <summary>Where a point of the strip lies in the user's coordinates, and how high.</summary>
    public (Vector2 Point, double Elevation) Fold(Vector2 onStrip)
    {
        var (low, high) = (0, Sections.Count - 1);
        while (high - low > 1)
        {
            (low, high) = Sections[(low + high) / 2].Along <= onStrip.X ? ((low + high) / 2, high) : (low, (low + high) / 2);
        }

        var (below, above, across) = (Sections[low], Sections[high], onStrip.Y / Width);
        var share = Math.Clamp((onStrip.X - below.Along) / (above.Along - below.Along), 0, 1);
        return (
            new Segment(below.Line.At(across), above.Line.At(across)).At(share),
            below.Elevation + (share * (above.Elevation - below.Elevation)));
    }
}
