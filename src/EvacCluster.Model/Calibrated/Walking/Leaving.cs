using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>The last step: out through an exit, or in a periodic plan across its seam.</summary>
internal sealed class Leaving(Terrain terrain, Seam? seam, Occupancy occupancy, ExitChoice exits, Crowd crowd)
{
    // Nobody is called when a site across the seam is vacated.
    private const double SecondsBetweenLooksAtSeam = 0.1;

    /// <summary>The site whose view sets somebody's speed on their last step: their own, or the one across the seam.</summary>
    public int SiteAhead(int site, ExitMove move) => seam?.Behind(terrain.Sites.Gates.All[move.Mouth].Owner, site, 0) ?? site;

    /// <summary>
    /// Lets somebody act who has walked up to an exit. Returns when they are next due, or null once they have left.
    /// </summary>
    public double? Act(int person, ExitMove move, double now, ulong randomBits)
    {
        ref var walker = ref crowd.Walkers[person];
        var site = walker.Site;
        walker.Progress = Math.Min(walker.Progress, move.Length + Walker.MostProgressInHand);
        if (crowd.Limiter.OpenAt(walker, move.Gates) is var turn && turn > now)
        {
            return Math.Min(turn, walker.ReviewAt);
        }

        var entrance = seam?.Behind(terrain.Sites.Gates.All[move.Mouth].Owner, site, randomBits) ?? site;
        if (entrance != site && !occupancy.IsFree(entrance))
        {
            return TrySwap(person, move, entrance, now) ? walker.ReadyAt : now + SecondsBetweenLooksAtSeam;
        }

        crowd.StepOut(person, move, now);
        crowd.Vacate(site, now);
        if (seam is null)
        {
            return null;
        }

        crowd.ComeBack(person, entrance, now);
        return walker.ReadyAt = now + (1.0 / EventQueue.TicksPerSecond);
    }

    // Two streams meet at the seam as anywhere else, when both are about to cross it.
    private bool TrySwap(int person, ExitMove move, int entrance, double now)
    {
        var (walkers, other) = (crowd.Walkers, occupancy.OccupantOf(entrance));
        if (other < 0 || walkers[other].Route == Walker.NoRoute || walkers[other].Route == walkers[person].Route
            || !Passing.CanMakeWay(walkers[other], now)
            || exits.Routes[walkers[other].Route].ExitMoveFrom(terrain.Sites.Gates.OfSite[entrance]) is not { } reply
            || crowd.Limiter.OpenAt(walkers[other], reply.Gates) > now)
        {
            return false;
        }

        var site = walkers[person].Site;
        walkers[other].Gather(now);
        crowd.StepOut(person, move, now);
        crowd.StepOut(other, reply, now);
        foreach (var (who, to) in (ReadOnlySpan<(int, int)>)[(person, entrance), (other, site)])
        {
            crowd.ComeBack(who, to, now);
            (walkers[who].ReadyAt, walkers[who].OpposedMoves) = (now + (1.0 / EventQueue.TicksPerSecond), Walker.MovesRemembered);
        }

        return true;
    }
}
