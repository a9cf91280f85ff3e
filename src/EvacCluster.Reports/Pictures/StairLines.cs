using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Reports.Pictures;

/// <summary>The lines by which pictures show stairs, on the sheet.</summary>
internal static class StairLines
{
    // In metres along the incline: a step whose size is not known, and the hatching of a ramp.
    private const double UsualStep = 0.33;
    private const double RampHatch = 1;

    /// <summary>The edges of the steps. A ramp has a line for each metre.</summary>
    public static IEnumerable<Segment> Steps(Building building) =>
        from piece in building.Panels
        where piece.Stair >= 0
        let stair = building.Stairs[piece.Stair]
        let step = stair is { Riser: { } riser, Tread: { } tread } ? double.Hypot(riser, tread)
            : stair.HasSteps ? UsualStep : RampHatch
        from flight in stair.Flights.Where(flight => flight.To > piece.Start && flight.From < piece.End)
        let count = Math.Max(1, (int)Math.Round((flight.To - flight.From) / step))
        from edge in Enumerable.Range(0, count + 1)
        let along = flight.From + ((flight.To - flight.From) * edge / count)
        where along >= piece.Start && along <= piece.End
        select Across(piece, along);

    /// <summary>Each door twice: on its storey, and on its stair.</summary>
    public static IEnumerable<Segment> Doors(Building building) =>
        building.Stairs.SelectMany(stair => stair.Doors).SelectMany(door => new[] { door.OnStorey[0], door.OnStair });

    /// <summary>The ends of a piece, and the lines between them at which its slope or its direction changes.</summary>
    public static IEnumerable<Segment> Bends(Building building, Panel piece) => building.Stairs[piece.Stair].Sections
        .Select(section => section.Along).Where(along => along > piece.Start && along < piece.End)
        .Prepend(piece.Start).Append(piece.End).Select(along => Across(piece, along));

    private static Segment Across(Panel piece, double along) =>
        new(piece.FromStrip(new(along, 0)), piece.FromStrip(new(along, piece.Bounds.Size.Y)));
}
