using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>
/// People who block each other change places, which keeps counterflow from locking up. Both must cover the move like any other,
/// so nobody gets ahead by it.
/// </summary>
internal sealed class Passing(Terrain terrain, Occupancy occupancy, ExitChoice exits, Crowd crowd)
{
    // As a share of the move. A swap must shorten the two ways in sum, so swapping cannot go on for ever.
    private const float LeastGain = 0.25f;

    // As a share of the move: what changing places costs even on an empty floor.
    private const float LeastEffort = 0.15f;

    // The share of the sites in view that are taken when it begins to cost more: 3.4 persons/m².
    private const float Packed = 0.55f;

    private readonly SiteMap sites = terrain.Sites;
    private readonly float squeeze = (float)terrain.Laws.Calibration.Squeeze;

    /// <summary>Whether somebody is far enough into their last move to be passed.</summary>
    public static bool CanMakeWay(in Walker walker, double now) =>
        walker.ReadyAt <= now && walker.Progress + (walker.Speed * (now - walker.UpdatedAt)) > -Walker.MostProgressInHand;

    /// <summary>Somebody who has not set off is moved aside only by one who has no free way past them.</summary>
    public bool TrySwap(int person, Route route, bool hasFreeWay, double now)
    {
        ref var walker = ref crowd.Walkers[person];
        var (site, links, gates) = (walker.Site, sites.Around[walker.Site].Links, sites.Gates.OfSite[walker.Site]);
        var (best, bestGain) = (-1, LeastGain);
        for (var link = 0; link < links.Length; link++)
        {
            var there = site + links[link].Offset;
            var gain = (route.Distances[site] - route.Distances[there]) * route.EaseAt(site);
            if (gain > 0 && route.Allows(gates, link) && occupancy.OccupantOf(there) is >= 0 and var other
                && !(hasFreeWay && crowd.Walkers[other].Route == Walker.NoRoute)
                && (gain + GainOfReply(walker, crowd.Walkers[other], now)) * terrain[site].SpeedFactor / links[link].Length
                    is var sum
                && sum > bestGain && crowd.Limiter.OpenAt(walker, gates?.OfLink[link]) <= now)
            {
                (best, bestGain) = (link, sum);
            }
        }

        if (best >= 0)
        {
            Swap(person, best, links[best], now);
        }

        return best >= 0;
    }

    private int LinkBetween(int site, int other)
    {
        var (links, link) = (sites.Around[site].Links, 0);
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
            return sites.Gates.IsInExit(walker.Site) ? float.NegativeInfinity : 0;
        }

        var route = exits.Routes[other.Route];
        return other.Route == walker.Route || !CanMakeWay(other, now) || !route.Reaches(other.Site)
            || !route.Allows(sites.Gates.OfSite[other.Site], LinkBetween(other.Site, walker.Site))
            ? float.NegativeInfinity
            : (route.Distances[other.Site] - route.Distances[walker.Site]) * route.EaseAt(other.Site);
    }

    private void Swap(int person, int link, Link move, double now)
    {
        var site = crowd.Walkers[person].Site;
        var other = occupancy.OccupantOf(site + move.Offset);
        Squeeze(person, link, move.Length, now);
        if (crowd.Walkers[other].Route == Walker.NoRoute)
        {
            crowd.Place(other, site, 0, now);
        }
        else
        {
            Squeeze(other, LinkBetween(site + move.Offset, site), move.Length, now);
            crowd.Call(other, now);
        }
    }

    private void Squeeze(int person, int link, float length, double now)
    {
        ref var walker = ref crowd.Walkers[person];
        var (distances, from) = (exits.Routes[walker.Route].Distances, walker.Site);
        var gain = (distances[from] - distances[from + sites.Around[from].Links[link].Offset]) * terrain[from].SpeedFactor
            * exits.Routes[walker.Route].EaseAt(from);

        // The more people are in view, the harder it is to get past. In a doorway people make room, and the gate sets the pace.
        var fullness = sites.Gates.OfSite[from] is not null
            ? 0
            : (float)ulong.PopCount(occupancy.SeenFrom(from, sites.Around[from])) / View.Cells;
        var effort = LeastEffort + (squeeze * Math.Max(0, fullness - Packed) / (1 - Packed));
        walker.Gather(now);
        walker.Progress =
            Math.Min(walker.Progress, Walker.MostProgressInHand) - (effort * length) - (length - Math.Clamp(gain, 0, length));
        walker.OpposedMoves = Walker.MovesRemembered;
        crowd.Follow(person, link, Math.Clamp(gain, 0, length), now);
    }
}
