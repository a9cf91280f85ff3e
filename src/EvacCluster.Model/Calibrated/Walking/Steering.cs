using System.Runtime.CompilerServices;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Sites.Gates;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>
/// The rule of walking. People gather progress at the speed that the density ahead allows. Once they have covered their last move,
/// they step onto the free site that shortens their way and has the most room beyond it.
/// </summary>
internal sealed class Steering(Terrain terrain, Occupancy occupancy, ExitChoice exits, Crowd crowd, Calibration calibration)
{
    /// <summary>In metres. Less progress than this is rounding.</summary>
    public const float Rounding = 1e-3f;

    // Who waits is called when a site ahead is vacated. To change places with somebody, they must look again.
    private const double SecondsBetweenSwapTries = 0.5;

    private readonly Neighbourhood[] neighbourhoods = terrain.Sites.Around;
    private readonly SiteGates?[] gatesOf = terrain.Sites.Gates.OfSite;
    private readonly Walker[] walkers = crowd.Walkers;
    private readonly SpeedLaw law = terrain.Law;
    private readonly Passing passing = new(terrain, occupancy, exits, crowd, calibration);
    private readonly float readiness = (float)calibration.Readiness;
    private readonly float sidestep = (float)calibration.Sidestep;
    private readonly float leastCosine = (float)calibration.LeastCosine;
    private readonly float openness = (float)calibration.Openness;

    /// <summary>Sets the speed of somebody who has a way to go yet, and returns when they are next due.</summary>
    public double Walk(ref Walker walker, float wayLeft, double now)
    {
        var around = neighbourhoods[walker.Site];
        var (seen, onwards) = (occupancy.SeenFrom(walker.Site, around), exits.Routes[walker.Route].Onwards[walker.Site]);
        walker.Speed = SpeedTowards(onwards, walker.FreeSpeed, seen, around, terrain[walker.Site]);
        if (onwards != walker.Heading)
        {
            walker.Speed = Math.Max(walker.Speed, SpeedTowards(walker.Heading, walker.FreeSpeed, seen, around, terrain[walker.Site]));
        }

        var seconds = wayLeft / walker.Speed;
        return double.MaxNative(walker.ReadyAt, now + (seconds > 1.5 * calibration.LookInterval ? calibration.LookInterval : seconds));
    }

    /// <summary>Lets somebody act who has a route and has covered their last move. Returns when they are next due.</summary>
    public double Act(int person, double now, ulong randomBits)
    {
        ref var walker = ref walkers[person];
        var (site, route) = (walker.Site, exits.Routes[walker.Route]);
        var (around, gates, surface, distances) = (neighbourhoods[site], gatesOf[site], terrain[site], route.Distances);
        var (links, seen) = (around.Links, occupancy.SeenFrom(site, around));
        var (best, bestAppeal, bestCosine, steepest, steepestCosine, mayPass) = (-1, 0f, 0f, -1, 0f, false);
        var bearing = route.CrowdBearings?[site] ?? default;
        if (!bearing.IsNone)
        {
            walker.CrowdedMoves = ulong.PopCount(seen) >= calibration.CrowdInView ? (byte)calibration.X1 : walker.CrowdedMoves;
            bearing = walker.CrowdedMoves > 0 ? bearing : default;
        }

        walker.Progress = float.MinNative(walker.Progress, readiness);
        for (var index = 0; index < links.Length; index++)
        {
            ref readonly var link = ref links[index];
            var gain = bearing.IsNone
                ? (distances[site] - distances[site + link.Offset]) * surface.SpeedFactor
                : ((link.X * bearing.X) + (link.Y * bearing.Y)) * (1 / Bearing.Unit);
            if (!(gain > leastCosine * link.Length) || !route.Allows(gates, index))
            {
                continue;
            }

            var cosine = float.MinNative(gain / link.Length, 1);
            (steepest, steepestCosine) = cosine > steepestCosine ? (index, cosine) : (steepest, steepestCosine);
            if (!occupancy.IsFree(site + link.Offset))
            {
                occupancy.Watch(site + link.Offset, link.Direction);
                mayPass |= occupancy.OccupantOf(site + link.Offset) is >= 0 and var other && walkers[other].Route != walker.Route;
                continue;
            }

            // A little noise decides between moves that are as good as each other.
            var pace = SpeedTowards(link.Direction, (float)SpeedLaw.UsualSpeed, seen, around, surface);
            var appeal = (cosine + openness) * MathF.Pow(pace, (float)calibration.Heed) * (5_120 + (byte)(randomBits >> (8 * link.Direction)));
            (best, bestAppeal, bestCosine) = appeal > bestAppeal ? (index, appeal, cosine) : (best, bestAppeal, bestCosine);
        }

        var due = walker.ReviewAt;
        if (best >= 0 && (due = crowd.Limiter.OpenAt(walker, gates?.OfLink[best])) <= now)
        {
            walker.CrowdedMoves = (byte)Math.Max(0, walker.CrowdedMoves - 1);
            crowd.Step(person, best, links[best].Length * float.MaxNative(bestCosine, sidestep), now);
            return Walk(ref walker, -walker.Progress, now);
        }

        if (best < 0 && mayPass)
        {
            if (passing.TrySwap(person, route, now))
            {
                return walker.ReadyAt;
            }

            due = now + SecondsBetweenSwapTries;
        }

        walker.Speed = steepest < 0 ? 0 : SpeedTowards(links[steepest].Direction, walker.FreeSpeed, seen, around, surface);
        return due;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float SpeedTowards(int direction, float freeSpeed, ulong seen, Neighbourhood around, Surface surface) =>
        View.Weigh(seen, direction) is > 0 and var people
            ? law.Speed(freeSpeed * surface.SpeedFactor, around.AreaAhead[direction] * surface.Widening / people, surface.Stride)
            : freeSpeed * surface.SpeedFactor;
}
