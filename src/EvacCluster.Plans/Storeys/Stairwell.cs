using EvacCluster.Input;
using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;
using static System.FormattableString;

namespace EvacCluster.Plans.Storeys;

/// <summary>
/// Makes the flights and landings of a dog-leg stair behind its doors. A landing is as deep as the stair is wide and twice as
/// long, as in the SFPE handbook's example.
/// </summary>
internal sealed class Stairwell
{
    // In metres. A storey that is nearer than this to elevation 0 is at the street.
    private const double NearStreet = 1.5;

    // In metres: the most that one flight between two doors rises, and the most that any other does.
    private const double HighestSingleFlight = 2;
    private const double HighestFlight = 2.3;

    // In metres: the least height of a door.
    private const double Headroom = 2;

    // In metres: the wall on each side of a door that is wider than a landing would be.
    private const double Jamb = 0.1;

    private readonly double width;
    private readonly double inclinePerRise;
    private readonly double treadPerRiser;
    private readonly List<CrossSection> sections = [];
    private double along;

    private Stairwell(double width, double riser, double tread) =>
        (this.width, treadPerRiser, inclinePerRise) = (width, tread / riser, new Vector2(riser, tread).Length / riser);

    /// <param name="draft">The stair.</param>
    /// <param name="doors">Its doors, each with its line in the user's coordinates, which has the storey on its left.</param>
    /// <param name="storeys">All storeys, from below.</param>
    /// <param name="source">Gets the warnings.</param>
    public static Strip Unroll(
        StairwellDraft draft, List<(Threshold Threshold, Segment Line)> doors, IReadOnlyList<StoreyDraft> storeys,
        PlanSource source)
    {
        var (width, riser, tread) =
            (draft.Width!.Value, draft.Riser ?? StairKeys.UsualRiser, draft.Tread ?? StairKeys.UsualTread);
        var (well, stops) = (new Stairwell(width, riser, tread), Stops(draft, doors, storeys, source));
        var (runs, lines, pieces) = (new List<StairRun>(), new List<(Threshold, Segment)>(), new List<(double, int)>());
        var street = default(Segment?);
        foreach (var (index, stop) in stops.Index())
        {
            if (index > 0)
            {
                runs.Add(well.AddFlights(stops[index - 1], stop));
            }

            // A piece begins well inside a flight and on a line of the lattice, so that it is cut as the whole strip would be.
            var start = index == 0 ? 0 : Math.Ceiling((runs[^1].From / source.CellSize) + 1) * source.CellSize;
            if (index == 0 || start < runs[^1].To - source.CellSize)
            {
                pieces.Add((Math.Round(start, 6), stop.Storey));
            }

            var middle = well.AddLanding(stop);
            if (stop.Door is { } door)
            {
                lines.Add((door, new(new(middle - (door.Width / 2), 0), new(middle + (door.Width / 2), 0))));
            }

            street = stop.StreetDoor > 0
                ? new(new(middle + (stop.StreetDoor / 2), width), new(middle - (stop.StreetDoor / 2), width))
                : street;
        }

        return new Strip(
            new(draft.Name, width, well.sections) { Riser = riser, Tread = tread, Runs = runs }, lines, pieces, street);
    }

    private static List<Stop> Stops(
        StairwellDraft draft, List<(Threshold Threshold, Segment Line)> doors, IReadOnlyList<StoreyDraft> storeys,
        PlanSource source)
    {
        List<Stop> stops = [.. doors.Select(door =>
            new Stop(storeys[door.Threshold.Storey].Elevation, door.Threshold.Storey, door.Line, door.Threshold))];
        if (draft.Street is { } street)
        {
            var elevation = street.Elevation ?? StreetLevel(draft, storeys, source);
            var nearest = stops.MinBy(stop => Math.Abs(stop.Elevation - elevation))!;
            var isAtDoor = Math.Abs(nearest.Elevation - elevation) < BuildingAssembler.LeastStoreyHeight;
            var storey = storeys.Index().MinBy(other => Math.Abs(other.Item.Elevation - elevation)).Index;
            stops.Remove(isAtDoor ? nearest : null!);
            stops.Add((isAtDoor ? nearest : new(elevation, storey, nearest.Frame, null)) with
            {
                StreetDoor = street.Width ?? draft.Width!.Value,
            });
        }
        else if (stops.Count < 2)
        {
            throw new InputException(
                draft.Source,
                $"Stair '{draft.Name}' has a door on storey '{storeys[stops[0].Storey].Name}' only, so it leads nowhere.",
                "Give it a door on another storey, or a street door with 'exit: {width: 1}'.");
        }

        stops = [.. stops.OrderBy(stop => stop.Elevation)];
        source.Warnings.AddRange(WithoutHeadroom(draft, stops.FindAll(stop => stop.Door is not null), storeys).Take(1));
        return stops;
    }

    // A slip in 'elevation' or 'every' would shorten the stair unseen.
    private static IEnumerable<Problem> WithoutHeadroom(StairDraft draft, List<Stop> doors, IReadOnlyList<StoreyDraft> storeys) =>
        from pair in doors.Zip(doors.Skip(1))
        let height = pair.Second.Elevation - pair.First.Elevation
        where height < Headroom && pair.First.Frame.DistanceTo(pair.Second.Frame.Middle) < Jamb
        select Problem.Warning(
            storeys[pair.Second.Storey].Source,
            Invariant($"The door of stair '{draft.Name}' on storey '{storeys[pair.Second.Storey].Name}' is only {height:0.##} m ")
            + $"above that on '{storeys[pair.First.Storey].Name}', so nobody could stand upright there.",
            "Check 'elevation' and 'every': both are in metres, whatever the plan's unit.");

    private static double StreetLevel(StairwellDraft draft, IReadOnlyList<StoreyDraft> storeys, PlanSource source)
    {
        var nearest = storeys.MinBy(storey => Math.Abs(storey.Elevation))!;
        if (Math.Abs(nearest.Elevation) < NearStreet)
        {
            return nearest.Elevation;
        }

        source.Warnings.Add(Problem.Warning(
            draft.Street!.Source,
            Invariant(
                $"The street door of stair '{draft.Name}' is taken to be at elevation 0, {Math.Abs(nearest.Elevation):0.##} m ")
            + $"{(nearest.Elevation > 0 ? "below" : "above")} storey '{nearest.Name}'.",
            "Give the height of the street as 'elevation' in 'exit'."));
        return 0;
    }

    // Returns how far along the strip its middle is.
    private double AddLanding(Stop stop)
    {
        var opening = Math.Max(stop.Door?.Width ?? 0, stop.StreetDoor) / 2;
        var half = Math.Max(width, opening + Jamb);
        var (middle, newel, wall) = (along + half, stop.At(0, width), Math.Max(opening, Jamb));
        (double Along, double Side, double Depth)[] outline =
        [
            (-half, -width, width), (-(half + wall) / 2, -half, 0), (-wall, -wall, 0),
            (wall, wall, 0), ((half + wall) / 2, half, 0), (half, width, width),
        ];
        foreach (var (offset, side, depth) in outline)
        {
            // The way turns round the newel, but a street door needs a wall of its own, opposite the storey's door.
            var inner = stop.StreetDoor > 0 && Math.Abs(offset) == wall ? stop.At(side, width) : newel;
            Add(middle + offset, stop.At(side, depth), inner, stop.Elevation);
        }

        return middle;
    }

    private StairRun AddFlights(Stop below, Stop above)
    {
        var (start, height) = (along, above.Elevation - below.Elevation);
        var count = height <= HighestSingleFlight ? 1 : 2 * (int)Math.Ceiling((height / (2 * HighestFlight)) - 1e-9);
        var rise = height / count;
        for (var flight = 1; flight < count; flight++)
        {
            // Every other turn is at the far end of the stairwell, and the rest are behind the wall.
            var (side, depth) = flight % 2 == 1 ? (width, width + (rise * treadPerRiser)) : (-width, width);
            var (turn, newel, elevation) =
                (along + (rise * inclinePerRise), below.At(0, depth), below.Elevation + (flight * rise));
            Add(turn, below.At(side, depth), newel, elevation);
            Add(turn + (0.5 * width), below.At(side, depth + side), newel, elevation);
            Add(turn + (1.5 * width), below.At(-side, depth + side), newel, elevation);
            Add(turn + (2 * width), below.At(-side, depth), newel, elevation);
        }

        return new StairRun(start, along += rise * inclinePerRise);
    }

    private void Add(double at, Vector2 outer, Vector2 newel, double elevation) =>
        sections.Add(new(along = at, new(outer, newel), elevation));

    /// <summary>A landing with a door or a street door.</summary>
    /// <param name="Elevation">In metres.</param>
    /// <param name="Storey">The storey that it is drawn with.</param>
    /// <param name="Frame">The line of its door, or of the nearest, in the user's coordinates.</param>
    /// <param name="Door">Null where it has only a street door.</param>
    private sealed record Stop(double Elevation, int Storey, Segment Frame, Threshold? Door)
    {
        /// <summary>Its width, or 0.</summary>
        public double StreetDoor { get; init; }

        /// <summary>The point that lies so far beside the middle of the door, and so far behind it.</summary>
        public Vector2 At(double side, double depth) =>
            Frame.Middle - (Frame.Along.Unit * side) - (Frame.Along.Unit.Left * depth);
    }
}
