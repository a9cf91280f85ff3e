using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Ifc.Elements;

namespace EvacCluster.Plans.Ifc.Stairs;

/// <summary>The way up a stair from one floor to the next, as the edges of its steps.</summary>
internal sealed class Climb
{
    private Climb(List<Riser> risers, Func<Tread, bool> isFloor)
    {
        Treads = [risers[0].Lower, .. risers.Select(riser => riser.Upper)];
        Rise = Median(risers.Select(riser => riser.Upper.Height - riser.Lower.Height));
        Edges = risers.ConvertAll(riser => riser.Line);
        var (first, last) = (Treads[0], Treads[^1]);
        (Bottom, Top) = (first.Height, last.Height);
        if (isFloor(last) && !last.IsSloped)
        {
            Landings.Add(last);
            Treads.RemoveAt(Treads.Count - 1);
        }
        else
        {
            Edges.Add(Risers.Opposite(last, Edges[^1]));
            Top += last.IsSloped ? 0 : Rise;
        }

        if (isFloor(first) && !first.IsSloped)
        {
            Landings.Add(first);
            Treads.RemoveAt(0);
        }
        else
        {
            Edges.Insert(0, Risers.Opposite(first, Edges[0]));
            Bottom -= Rise;
        }

        Stair = risers.SelectMany(riser => new[] { riser.Lower.Stair, riser.Upper.Stair })
            .OrderBy(stair => stair.Role == Role.Slab).First();
    }

    public Element Stair { get; }

    /// <summary>From the first step to the last, each with the way up on its left.</summary>
    public List<Segment> Edges { get; }

    /// <summary>The tread between each edge and the next.</summary>
    public List<Tread> Treads { get; }

    /// <summary>The surfaces at its ends that are part of a floor.</summary>
    public List<Tread> Landings { get; } = [];

    /// <summary>The height of the floor that it starts from, going by its steps.</summary>
    public double Bottom { get; }

    /// <summary>The height of the floor that it leads to, going by its steps.</summary>
    public double Top { get; }

    /// <summary>Of one step.</summary>
    public double Rise { get; }

    /// <summary>The depth of a step in the middle of the stair; null if it has only landings.</summary>
    public double? Going =>
        Steps().Select(step => Edges[step].Middle.DistanceTo(Edges[step + 1].Middle)).ToList() is [_, ..] depths
        ? Median(depths)
        : null;

    /// <summary>Of its narrowest flight.</summary>
    public double Width => Flights().Min(flight => Median(flight.Select(edge => Edges[edge].Length)));

    /// <param name="treads">Linked, from below.</param>
    /// <param name="isFloor">Whether a tread lies in a storey's floor, so that a climb ends there.</param>
    public static IEnumerable<Climb> Trace(List<Tread> treads, Func<Tread, bool> isFloor)
    {
        var taken = new HashSet<Tread>();
        foreach (var first in treads.Where(tread => tread.Down.Count == 0 || isFloor(tread)).SelectMany(tread => tread.Up))
        {
            List<Riser> risers = [first];
            while (risers[^1].Upper is { Up.Count: > 0 } tread && !isFloor(tread) && taken.Add(tread))
            {
                risers.Add(tread.Up.MaxBy(riser => riser.Line.Length)!);
            }

            if (risers.Exists(riser => riser.Lower.Stair.Role != Role.Slab || riser.Upper.Stair.Role != Role.Slab))
            {
                yield return new Climb(risers, isFloor);
            }
        }
    }

    /// <summary>
    /// The lines across it between its ends: where flights begin, end or turn, and around the turn of each landing.
    /// </summary>
    public List<(Segment Line, double Elevation)> Between(double bottom, double top)
    {
        var (lines, flights) = (new List<(Segment Line, double Elevation)>(), Flights());
        foreach (var (index, flight) in flights.Index())
        {
            var from = index == 0 ? bottom : Math.Clamp(Treads[flight[0] - 1].Height, bottom, top);
            var to = index == flights.Count - 1 ? top : Math.Clamp(Treads[flight[^1]].Height, bottom, top);
            lines.Add((Edges[flight[0]], from));
            foreach (var edge in flight.Skip(1).SkipLast(1).Where(edge => Turns(Edges[edge - 1], Edges[edge + 1], 0.999)))
            {
                lines.Add((Edges[edge], from + ((to - from) * (edge - flight[0]) / (flight.Count - 1))));
            }

            lines.Add((Edges[flight[^1]], to));
            lines.AddRange(
                index < flights.Count - 1 ? Turn(Edges[flight[^1]], Edges[flight[^1] + 1]).Select(line => (line, to)) : []);
        }

        return lines[1..^1];
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);

    private static bool Turns(Segment one, Segment other, double cosine) => one.Along.Unit.Dot(other.Along.Unit) < cosine;

    // Lines that fan out from the inner side of a turn, so that the way through their middles is an arc.
    private static IEnumerable<Segment> Turn(Segment before, Segment after)
    {
        if (!Turns(before, after, 0.85))
        {
            return [];
        }

        var isLeftTurn = before.ShareAt(after.Middle) < 0.5;
        var (first, last) = isLeftTurn ? (before, after) : (before.Reversed, after.Reversed);
        var middle = (before.Along.Unit.Left - after.Along.Unit.Left).Unit;
        Vector2[] ways = [(first.Along.Unit + middle).Unit, middle, (middle + last.Along.Unit).Unit];
        return ways.Select((way, index) => (Way: way, Pivot: new Segment(first.From, last.From).At((index + 1) / 4.0)))
            .Select(spoke => new Segment(spoke.Pivot, spoke.Pivot + (spoke.Way * Math.Min(first.Length, last.Length))))
            .Select(line => isLeftTurn ? line : line.Reversed);
    }

    private IEnumerable<int> Steps() => Enumerable.Range(0, Treads.Count).Where(step => !Treads[step].IsLanding);

    // The indices of the edges, split at landings.
    private List<List<int>> Flights()
    {
        List<List<int>> flights = [[0]];
        for (var edge = 1; edge < Edges.Count; edge++)
        {
            flights.AddRange(Treads[edge - 1].IsLanding ? [[]] : []);
            flights[^1].Add(edge);
        }

        return flights;
    }
}
