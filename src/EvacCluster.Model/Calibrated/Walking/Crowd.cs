using EvacCluster.Model.Calibrated.Measuring;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>The rule of walking: take the move that shortens the way fastest, wait for it, or squeeze past somebody.</summary>
internal sealed class Crowd(Scenario scenario, Terrain terrain, Floor floor, ExitChoice exits, Records records)
{
    // Less than this is rounding, in cells.
    private const float LeastGain = 0.02f;

    // The time gap grows with the progress of the move, which makes the flow the same at any angle to the grid.
    private const double LeastShareOfGap = 0.5;

    // Two people change places only if that shortens their ways in sum, so it cannot go on for ever.
    private const double LeastGainOfSwap = 0.5;

    private readonly Grid grid = terrain.Grid;
    private readonly int[] offsets = terrain.Grid.Offsets;
    private readonly Walker[] walkers = records.Walkers;
    private readonly Moves moves = new(terrain, scenario.IsPeriodic ? Seam.Of(terrain.Grid) : null);
    private readonly Meters meters = new(terrain);

    public void Clear() => meters.Clear();

    /// <summary>Lets somebody who has a route and is ready act. Returns when they are next due.</summary>
    public double Act(int person, double now, ulong randomBits)
    {
        ref var walker = ref walkers[person];
        var distances = exits.Routes[walker.Route].Distances;
        var (best, bestRate, bestStart, shortestGap) = (default(Move), 0.0, 0.0, terrain.Pace.Headway);
        var mayPass = false;
        for (var direction = 0; direction < Directions.All; direction++)
        {
            var gain = distances[walker.Cell] - distances[walker.Cell + offsets[direction]];
            if (gain < LeastGain || !grid.CanMove(floor.Solid, walker.Cell, direction))
            {
                continue;
            }

            var move = moves.Towards(walker, direction, distances, randomBits);
            if (floor.IsOccupied(move.To))
            {
                shortestGap = double.MinNative(shortestGap, terrain[move.To].Gap);
                mayPass |= walkers[floor.OccupantOf(move.To)].Route != walker.Route;
                continue;
            }

            // A hundredth of noise decides between moves that are as good as each other.
            var start = double.MaxNative(now, double.MaxNative(floor.FreeAt(move.To), meters.OpenAt(move)));
            var rate = gain * (25_600 + (byte)(randomBits >> (8 * direction))) / (start - now + move.Seconds);
            if (rate > bestRate)
            {
                (best, bestRate, bestStart) = (move, rate, start);
            }
        }

        if (bestStart == now && bestRate > 0)
        {
            floor.Vacate(walker.Cell, now + (terrain[walker.Cell].Gap * double.MaxNative(best.Progress, LeastShareOfGap)));
            Make(person, best, now, best.Seconds);
            return walker.ReadyAt;
        }

        if (bestRate == 0 && mayPass && TrySwap(person, distances, now, randomBits))
        {
            return walker.ReadyAt;
        }

        // An occupied cell cannot come free sooner than this, so nothing is missed meanwhile.
        var lookAgain = now + (shortestGap * LeastShareOfGap);
        return bestRate > 0 ? Math.Min(bestStart, lookAgain) : lookAgain;
    }

    private bool TrySwap(int person, float[] distances, double now, ulong randomBits)
    {
        ref var walker = ref walkers[person];
        var (best, bestReply, bestGain) = (default(Move), default(Move), 0.0);
        for (var direction = 0; direction < Directions.All; direction++)
        {
            if (grid.CanMove(floor.Solid, walker.Cell, direction)
                && moves.Towards(walker, direction, distances, randomBits) is { Progress: >= LeastGain } move
                && floor.IsOccupied(move.To) && ReplyTo(walker, move, now) is { } reply
                && move.Progress + reply.Progress > Math.Max(bestGain, LeastGainOfSwap)
                && Math.Max(meters.OpenAt(move), meters.OpenAt(reply)) <= now)
            {
                (best, bestReply, bestGain) = (move, reply, move.Progress + reply.Progress);
            }
        }

        if (bestGain == 0)
        {
            return false;
        }

        // It takes a headway, so that two streams together pass no more than one would.
        var other = floor.OccupantOf(best.To);
        var seconds = Math.Max(terrain.Pace.Headway, Math.Max(best.Seconds, bestReply.Seconds));
        Make(person, best, now, seconds);
        if (walkers[other].Route == Walker.NoRoute)
        {
            Place(other, bestReply, now);
        }
        else
        {
            Make(other, bestReply, now, seconds);
        }

        return true;
    }

    // The other's half of a swap. Somebody who is going nowhere, or not yet, simply makes way.
    private Move? ReplyTo(in Walker walker, in Move move, double now)
    {
        ref var other = ref walkers[floor.OccupantOf(move.To)];
        if (other.Route == Walker.NoRoute)
        {
            return new Move { Via = walker.Cell, To = walker.Cell, Door = -1, Exit = -1 };
        }

        var route = exits.Routes[other.Route];
        if (other.Route == walker.Route || other.ReadyAt > now || !route.Reaches(other.Cell)
            || Moves.Leaves(other, terrain[other.Cell], route.Distances[other.Cell]))
        {
            return null;
        }

        var crossesSeam = move.To != move.Via;
        var reply = moves.Into(other, crossesSeam ? route.Next(other.Cell, floor.Solid) : walker.Cell, route.Distances);
        return crossesSeam == (reply.To != reply.Via) ? reply with { To = walker.Cell } : null;
    }

    private void Make(int person, in Move move, double now, double seconds)
    {
        ref var walker = ref walkers[person];
        if (move.Door >= 0)
        {
            meters.Pass(move.Door, now);
            walker.Doors = (move.Door, walker.Doors.Last);
        }

        if (move.Exit >= 0)
        {
            meters.Pass(move.Exit, now);
            records.ReachExit(grid.ExitAt[move.Via], now);
        }

        if (move.To != move.Via)
        {
            (walker.Doors, walker.ReviewAt) = ((-1, -1), 0);
        }

        walker.FirstMoveAt = double.IsNaN(walker.FirstMoveAt) ? now : walker.FirstMoveAt;
        walker.SecondsWaited += (now - walker.ReadyAt) + (seconds - move.Seconds);
        walker.Progress += move.Progress;
        walker.ReadyAt = now + seconds;
        Place(person, move, now);
    }

    private void Place(int person, in Move move, double now)
    {
        records.Walk(terrain[walkers[person].Cell].Zones, terrain[move.To].Zones, move.Progress, now);
        floor.Put(person, move.To);
        walkers[person].Cell = move.To;
    }
}
