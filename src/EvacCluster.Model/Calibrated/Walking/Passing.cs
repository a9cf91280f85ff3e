using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Calibrated.Routing;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>People who block each other change places, which keeps counterflow from locking up.</summary>
internal sealed class Passing(Terrain terrain, Occupancy occupancy, ExitChoice exits, Crowd crowd, Calibration calibration)
{
    // As a share of the move. A swap must shorten the two ways in sum, so swapping cannot go on for ever.
    private const float LeastGain = 0.25f;

    /// <summary>How long changing places takes: the time between two people in a lane of one cell.</summary>
    public static double Seconds(Terrain terrain, Calibration calibration) =>
        calibration.SwapHeadways / (terrain.Law.SpecificFlow * terrain.Sites.Lattice.CellSize);

    public bool TrySwap(int person, Route route, double now)
    {
        ref var walker = ref crowd.Walkers[person];
        var (site, links, gates) = (walker.Site, terrain.Sites.Around[walker.Site].Links, terrain.Sites.Gates.OfSite[walker.Site]);
        var (best, bestGain) = (-1, LeastGain);
        for (var link = 0; link < links.Length; link++)
        {
            var there = site + links[link].Offset;
            var gain = route.Distances[site] - route.Distances[there];
            if (gain > 0 && route.Allows(gates, link) && occupancy.OccupantOf(there) is >= 0 and var other
                && (gain + GainOfReply(walker, crowd.Walkers[other], now)) * terrain[site].SpeedFactor / links[link].Length is var sum
                && sum > bestGain && crowd.Limiter.OpenAt(walker, gates?.OfLink[link]) <= now)
            {
                (best, bestGain) = (link, sum);
            }
        }

        if (best >= 0)
        {
            Swap(person, best, route, now);
        }

        return best >= 0;
    }

    private int LinkBetween(int site, int other)
    {
        var (links, link) = (terrain.Sites.Around[site].Links, 0);
        while (links[link].Offset != other - site)
        {
            link++;
        }

        return link;
    }

    // Somebody who is going nowhere, or not yet, simply makes way.
    private float GainOfReply(in Walker walker, in Walker other, double now)
    {
        if (other.Route == Walker.NoRoute)
        {
            return terrain.Sites.Gates.IsInExit(walker.Site) ? float.NegativeInfinity : 0;
        }

        var (route, gates) = (exits.Routes[other.Route], terrain.Sites.Gates.OfSite[other.Site]);
        return other.Route == walker.Route || other.ReadyAt > now || !route.Reaches(other.Site)
            || !route.Allows(gates, LinkBetween(other.Site, walker.Site))
            ? float.NegativeInfinity
            : route.Distances[other.Site] - route.Distances[walker.Site];
    }

    private void Swap(int person, int link, Route route, double now)
    {
        var (site, move) = (crowd.Walkers[person].Site, terrain.Sites.Around[crowd.Walkers[person].Site].Links[link]);
        var other = occupancy.OccupantOf(site + move.Offset);
        Squeeze(person, link, route, now);
        if (crowd.Walkers[other].Route == Walker.NoRoute)
        {
            crowd.Place(other, site, 0, now);
        }
        else
        {
            Squeeze(other, LinkBetween(site + move.Offset, site), exits.Routes[crowd.Walkers[other].Route], now);
        }
    }

    private void Squeeze(int person, int link, Route route, double now)
    {
        ref var walker = ref crowd.Walkers[person];
        var move = terrain.Sites.Around[walker.Site].Links[link];
        var gain = (route.Distances[walker.Site] - route.Distances[walker.Site + move.Offset]) * terrain[walker.Site].SpeedFactor;
        crowd.Follow(person, link, Math.Clamp(gain, 0, move.Length), now);
        var seconds = Math.Max(Seconds(terrain, calibration), move.Length / (walker.FreeSpeed * terrain[walker.Site].SpeedFactor));
        (walker.Progress, walker.Speed, walker.ReadyAt) = (0, 0, now + seconds);
    }
}
