using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>The rule of walking: take the move that shortens the way fastest, wait for it, or squeeze past somebody.</summary>
internal sealed class Steering(Terrain terrain, Floor floor, ExitChoice exits, Crowd crowd)
{
    // Who waits is called when a cell ahead is vacated. For a swap, or across a periodic plan's seam, they must look again.
    private const double SecondsBetweenSwapTries = 0.5;
    private const double SecondsBetweenLooksAtSeam = 0.1;

    private readonly Grid grid = terrain.Grid;
    private readonly int[] offsets = terrain.Grid.Offsets;
    private readonly Walker[] walkers = crowd.Walkers;
    private readonly Outlook outlook = new(terrain, floor);
    private readonly Passing passing = new(terrain, floor, exits, crowd);
    private readonly Option[] options = new Option[Directions.All];

    /// <summary>Lets somebody act who has a route and is ready. Returns when they are next due.</summary>
    public double Act(int person, double now, ulong randomBits)
    {
        ref var walker = ref walkers[person];
        var route = exits.Routes[walker.Route];
        var (count, soonest, mayPass, isAtSeam) = (0, double.PositiveInfinity, false, false);
        for (var ahead = WaysAhead(walker.Cell, route.Distances); ahead != 0; ahead &= ahead - 1)
        {
            var direction = int.TrailingZeroCount(ahead);
            var cell = crowd.Moves.Destination(walker, direction, route.Distances, randomBits);
            isAtSeam |= cell != walker.Cell + offsets[direction];
            if (floor.IsOccupied(cell))
            {
                floor.Watch(cell, direction);
                mayPass |= walkers[floor.OccupantOf(cell)].Route != walker.Route;
                continue;
            }

            ref var option = ref options[count++];
            (option.Move, option.Direction) = (crowd.Moves.Towards(walker, direction, route.Distances, randomBits), direction);
            option.Start = double.MaxNative(now, double.MaxNative(floor.FreeAt(cell), crowd.Meters.OpenAt(option.Move)));
            soonest = double.MinNative(soonest, option.Start);
        }

        if (soonest == now)
        {
            ref var best = ref options[count == 1 ? 0 : Best(options.AsSpan(0, count), walker, route, now, randomBits)];
            if (best.Start == now)
            {
                crowd.Step(person, best.Move, best.Direction, now);
                return walker.ReadyAt;
            }

            soonest = best.Start;
        }
        else if (count == 0 && mayPass && passing.TrySwap(person, route.Distances, now, randomBits))
        {
            return walker.ReadyAt;
        }

        var latest = isAtSeam ? now + SecondsBetweenLooksAtSeam
            : mayPass && count == 0 ? now + SecondsBetweenSwapTries
            : walker.ReviewAt;
        return double.MinNative(soonest, latest);
    }

    /// <summary>A bit for each direction that can be walked and shortens the way.</summary>
    private int WaysAhead(int cell, float[] distances)
    {
        var (solid, stride) = (floor.Solid, grid.Stride);
        var limit = distances[cell] - Moves.LeastGain;
        var nearer = 0;
        for (var direction = 0; direction < Directions.All; direction++)
        {
            var next = cell + offsets[direction];
            nearer |= ((distances[next] <= limit) & !solid[next] ? 1 : 0) << direction;
        }

        // Diagonal 4 + d lies between the straight directions d and d + 1.
        var open = (solid[cell + 1] ? 0 : 1) | (solid[cell + stride] ? 0 : 2)
            | (solid[cell - 1] ? 0 : 4) | (solid[cell - stride] ? 0 : 8);
        return nearer & (open | ((open & ((open >> 1) | (open << 3))) << 4));
    }

    private int Best(Span<Option> open, in Walker walker, Route route, double now, ulong randomBits)
    {
        foreach (ref var option in open)
        {
            // A hundredth of noise decides between moves that are as good as each other.
            var gain = route.Distances[walker.Cell] - route.Distances[option.Move.Via];
            var seconds = Moves.LengthOf(option.Direction) * walker.SecondsPerCell / terrain[option.Move.Via].SpeedFactor;
            option.Appeal = gain * (25_600 + (byte)(randomBits >> (8 * option.Direction))) / (option.Start - now + seconds);
        }

        if (walker.FeelsCrowded(now))
        {
            outlook.Weigh(open, walker.Cell, route, now);
        }

        var best = 0;
        for (var index = 1; index < open.Length; index++)
        {
            best = open[index].Appeal > open[best].Appeal ? index : best;
        }

        return best;
    }
}
