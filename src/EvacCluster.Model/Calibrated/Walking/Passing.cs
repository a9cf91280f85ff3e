using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>People who block each other change places, which keeps counterflow from locking up.</summary>
internal sealed class Passing(Terrain terrain, Floor floor, ExitChoice exits, Crowd crowd)
{
    // A swap must shorten the two ways in sum, in cells, so swapping cannot go on for ever.
    private const double LeastGainOfSwap = 0.5;

    public bool TrySwap(int person, float[] distances, double now, ulong randomBits)
    {
        ref var walker = ref crowd.Walkers[person];
        var (best, bestReply, bestGain) = (default(Move), default(Move), LeastGainOfSwap);
        for (var direction = 0; direction < Directions.All; direction++)
        {
            if (terrain.Grid.CanMove(floor.Solid, walker.Cell, direction)
                && crowd.Moves.Towards(walker, direction, distances, randomBits) is { Progress: > 0 } move
                && floor.IsOccupied(move.To) && ReplyTo(walker, move, now) is { } reply
                && move.Progress + reply.Progress > bestGain
                && Math.Max(crowd.Meters.OpenAt(move), crowd.Meters.OpenAt(reply)) <= now)
            {
                (best, bestReply, bestGain) = (move, reply, move.Progress + reply.Progress);
            }
        }

        if (bestGain == LeastGainOfSwap)
        {
            return false;
        }

        // It takes a headway, so that two streams together pass no more than one would.
        crowd.Swap(person, best, bestReply, now, Math.Max(terrain.Pace.Headway, Math.Max(best.Seconds, bestReply.Seconds)));
        return true;
    }

    // The other's half of a swap. Somebody who is going nowhere, or not yet, simply makes way.
    private Move? ReplyTo(in Walker walker, in Move move, double now)
    {
        ref var other = ref crowd.Walkers[floor.OccupantOf(move.To)];
        var crossesSeam = move.To != move.Via;
        if (terrain[walker.Cell].Exit >= 0 && (other.Route == Walker.NoRoute || crossesSeam))
        {
            // The other would land on an exit without having passed its meter.
            return null;
        }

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

        // At the seam of a periodic plan, both must be about to cross it.
        var step = (crossesSeam ? route.Next(other.Cell, floor.Solid) : walker.Cell) - other.Cell;
        if (step == 0)
        {
            return null;
        }

        var reply = crowd.Moves.Towards(other, Array.IndexOf(terrain.Grid.Offsets, step), route.Distances, 0);
        return crossesSeam == (reply.To != reply.Via) ? reply with { To = walker.Cell } : null;
    }
}
