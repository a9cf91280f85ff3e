using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Sites.Gates;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>What conditions that change have done to a site.</summary>
internal enum SiteState : byte
{
    Free,

    /// <summary>It can be walked on, but counts threefold in a route.</summary>
    Shunned,
    Blocked,
}

/// <summary>
/// Walking times, in metres of level floor, along paths at any angle: a front may pass between two neighbours of a site. Paths
/// made of the links alone would be up to 8 % too long. It can be used again without allocating.
/// </summary>
internal sealed class FastMarching(Terrain terrain)
{
    private const float ShunnedCost = 3;

    private readonly Neighbourhood[] around = terrain.Sites.Around;
    private readonly SiteGates?[] gatesOf = terrain.Sites.Gates.OfSite;

    // Time and site in one key, so that the order is total and owes nothing to the heap's way with ties.
    private readonly PriorityQueue<int, long> front = new();
    private float[] times = [];
    private bool[]? isAvoided;

    /// <param name="route">Gets its distances.</param>
    /// <param name="states">One for each site, or none if all are free.</param>
    public void Fill(Route route, ReadOnlySpan<SiteState> states)
    {
        (times, isAvoided) = (route.Distances, route.IsAvoided);
        Array.Fill(times, float.PositiveInfinity);
        for (var index = 0; index < route.OpenedSites.Count; index++)
        {
            Offer(route.OpenedSites[index], 0, states);
        }

        OfferExitMoves(route, states, fromInside: false);
        while (front.TryDequeue(out var site, out var key))
        {
            if (key == KeyOf(site, times[site]))
            {
                Expand(route, site, states);
            }
        }

        // Whoever finds themselves inside an exit leaves at once, but no way leads there.
        OfferExitMoves(route, states, fromInside: true);
        front.Clear();
    }

    private static long KeyOf(int site, float time) => ((long)BitConverter.SingleToInt32Bits(time) << 32) | (uint)site;

    // The time of a straight front at a site, from its times at the ends of two links, if it passes between them.
    private static float Between(in Link one, float oneTime, in Link other, float otherTime, float cost)
    {
        var (x, y) = (other.X - one.X, other.Y - one.Y);
        var length = MathF.Sqrt((x * x) + (y * y));
        var cosine = (oneTime - otherTime) / (length * cost);
        if (!(Math.Abs(cosine) < 1))
        {
            return float.PositiveInfinity;
        }

        var (along, height) = (-((one.X * x) + (one.Y * y)) / length, Math.Abs((one.X * y) - (one.Y * x)) / length);
        var sine = MathF.Sqrt(1 - (cosine * cosine));
        var passes = (along * sine) + (height * cosine);
        return passes >= 0 && passes <= length * sine
            ? oneTime + (cost * ((height * sine) - (along * cosine)))
            : float.PositiveInfinity;
    }

    private float CostOf(int site) => (isAvoided?[site] == true ? Avoidance.Cost : 1) / terrain[site].SpeedFactor;

    private void OfferExitMoves(Route route, ReadOnlySpan<SiteState> states, bool fromInside)
    {
        foreach (var mouth in route.Destination.Mouths)
        {
            foreach (var site in terrain.Sites.Gates.SitesAtMouth[mouth])
            {
                if (route.ExitMoveFrom(gatesOf[site]) is { } move && move.Length == 0 == fromInside
                    && !(fromInside && float.IsFinite(times[site])))
                {
                    Offer(site, move.Length * CostOf(site), states);
                }
            }
        }
    }

    private void Expand(Route route, int site, ReadOnlySpan<SiteState> states)
    {
        var (time, slowness) = (times[site], CostOf(site));
        foreach (ref readonly var outwards in around[site].Links.AsSpan())
        {
            var next = site + outwards.Offset;
            if (times[next] <= time)
            {
                continue;
            }

            var (links, gates, back) = (around[next].Links, gatesOf[next], 0);
            while (links[back].Offset != -outwards.Offset)
            {
                back++;
            }

            if (!route.Allows(gates, back))
            {
                continue;
            }

            var cost = (slowness + CostOf(next)) / 2
                * (!states.IsEmpty && states[site] == SiteState.Shunned ? ShunnedCost : 1);
            var best = time + (links[back].Length * cost);
            var (left, right) = (back + 1 == links.Length ? 0 : back + 1, (back == 0 ? links.Length : back) - 1);
            if (links[back].IsLinkedToNext && times[next + links[left].Offset] <= time && route.Allows(gates, left))
            {
                best = Math.Min(best, Between(links[back], time, links[left], times[next + links[left].Offset], cost));
            }

            if (links[right].IsLinkedToNext && times[next + links[right].Offset] <= time && route.Allows(gates, right))
            {
                best = Math.Min(best, Between(links[back], time, links[right], times[next + links[right].Offset], cost));
            }

            Offer(next, Math.Max(best, MathF.BitIncrement(time)), states);
        }
    }

    private void Offer(int site, float time, ReadOnlySpan<SiteState> states)
    {
        if (time < times[site] && (states.IsEmpty || states[site] != SiteState.Blocked))
        {
            times[site] = time;
            front.Enqueue(site, KeyOf(site, time));
        }
    }
}
