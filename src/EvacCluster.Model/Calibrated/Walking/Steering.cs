using System.Runtime.CompilerServices;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Sites.Gates;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>
/// The rule of walking. People gather progress at the speed that the density ahead allows. Once they have covered their last
/// move, they step onto the free site that shortens their way and has the most room beyond it.
/// </summary>
internal sealed class Steering(Terrain terrain, Occupancy occupancy, ExitChoice exits, Crowd crowd, Pace pace)
{
    /// <summary>In metres. Less progress than this is rounding.</summary>
    public const float Rounding = 1e-3f;

    // A move within 45 degrees of the way costs only the progress that it makes, so a zigzag along a slanting line is as fast as
    // the line. A move further aside costs this share of its length.
    private const float Sidestep = 0.7f;

    // A move must shorten the way by this share of its length.
    private const float LeastCosine = 0.05f;

    // Somebody who walks slowly sets their speed anew after this time, or after half of what their move would still take.
    private const double SecondsBetweenLooks = 0.5;

    // A stair's flow is set by its gates, so the queue on it need not start as promptly.
    private const double SecondsBetweenLooksOnStair = 2;

    // Somebody who has so many others in view follows the flow of the crowd.
    private const int CrowdInView = 3;

    // Somebody who has stood for so many seconds takes the shortest way again, in case the crowd's flow is blocked for good.
    private const double Patience = 5;

    // Who waits is called when a site ahead is vacated. To change places with somebody, they must look again.
    private const double SecondsBetweenSwapTries = 0.25;

    private readonly Neighbourhood[] neighbourhoods = terrain.Sites.Around;
    private readonly SiteGates?[] gatesOf = terrain.Sites.Gates.OfSite;
    private readonly Walker[] walkers = crowd.Walkers;
    private readonly Passing passing = new(terrain, occupancy, exits, crowd);
    private readonly float usualSpeed = (float)terrain.Laws.Preset.Speed;

    /// <summary>
    /// Sets the speed of somebody who has a way to go yet, by the view from a site, and returns when they are next due.
    /// </summary>
    public double Walk(ref Walker walker, int site, float wayLeft, double now)
    {
        // They may go on as they came or turn into their way, whichever has more room.
        var route = exits.Routes[walker.Route];
        var (sight, onwards) = (pace.At(site, walker), route.Onwards[site]);
        var ground = terrain[site];
        var freeSpeed = walker.FreeSpeedOn(ground, onwards);
        walker.Speed = pace.Towards(onwards, freeSpeed, sight);
        if (onwards != walker.Heading && walker.HasMoved)
        {
            walker.Speed = float.MaxNative(walker.Speed, pace.Towards(walker.Heading, freeSpeed, sight));
        }

        var (seconds, between) = (wayLeft / walker.Speed, ground.IsOnStair ? SecondsBetweenLooksOnStair : SecondsBetweenLooks);
        return double.MaxNative(
            walker.ReadyAt, now + (seconds > 1.5 * between ? double.MaxNative(between, seconds / 2) : seconds));
    }

    /// <summary>Lets somebody act who has a route and has covered their last move. Returns when they are next due.</summary>
    public double Act(int person, double now, ulong randomBits)
    {
        ref var walker = ref walkers[person];
        var route = exits.Routes[walker.Route];
        var bearing = route.CrowdBearings?[walker.Site] ?? default;

        // In the queue on a stair there is no roomier side to look for.
        var isQueueing = bearing.IsNone && crowd.Stairs?.IsCrowded(walker.Site) == true;
        var sight = isQueueing ? pace.OfGround(walker.Site) : pace.At(walker.Site, walker);
        walker.Progress = float.MinNative(walker.Progress, Walker.MostProgressInHand);
        walker.CrowdedMoves =
            !bearing.IsNone && ulong.PopCount(sight.People) >= CrowdInView ? Walker.MovesRemembered : walker.CrowdedMoves;
        bearing = walker.CrowdedMoves > 0 ? bearing : default;

        var choice = Choose(walker, route, sight, bearing, randomBits);
        if (choice.Link < 0 && !bearing.IsNone && (!choice.HasWayAhead || now - walker.ReadyAt > Patience))
        {
            choice = Choose(walker, route, sight, default, randomBits);
        }

        walker.OpposedMoves = choice.FacesOtherStream ? Walker.MovesRemembered : walker.OpposedMoves;
        if (choice.FacesOtherStream && passing.TrySwap(person, route, hasFreeWay: choice.Link >= 0, now))
        {
            return Walk(ref walker, walker.Site, -walker.Progress, now);
        }

        var due = walker.ReviewAt;
        if (choice.Link >= 0 && (due = TurnOf(walker, choice.Link, now)) <= now)
        {
            walker.CrowdedMoves = (byte)Math.Max(0, walker.CrowdedMoves - 1);
            walker.OpposedMoves = (byte)Math.Max(0, walker.OpposedMoves - 1);
            crowd.Step(person, choice.Link,
                neighbourhoods[walker.Site].Links[choice.Link].Length * float.MaxNative(choice.Cosine, Sidestep), now);
            return Walk(ref walker, walker.Site, -walker.Progress, now);
        }

        due = choice.FacesOtherStream ? double.MinNative(due, now + SecondsBetweenSwapTries) : due;
        var onwards = route.Onwards[walker.Site];
        walker.Speed = pace.Towards(onwards, walker.FreeSpeedOn(terrain[walker.Site], onwards), sight);
        return double.MinNative(due, walker.ReviewAt);
    }

    // When they may take a move onto a free site, or should ask again.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double TurnOf(in Walker walker, int link, double now)
    {
        var turn = crowd.Limiter.OpenAt(walker, gatesOf[walker.Site]?.OfLink[link]);
        return turn <= now && crowd.Stairs is { } stairs
            ? stairs.TurnOf(walker.Site, walker.Site + neighbourhoods[walker.Site].Links[link].Offset, now)
            : turn;
    }

    private Choice Choose(in Walker walker, Route route, in Sight sight, Bearing bearing, ulong randomBits)
    {
        var (site, distances, choice, bestAppeal) = (walker.Site, route.Distances, new Choice { Link = -1 }, 0f);
        var (links, gates, here) = (neighbourhoods[site].Links, gatesOf[site], distances[site]);
        var ease = sight.SpeedFactor * route.EaseAt(site);
        var leads = route.Leads[site].Links;

        // A crowd's direction may also take a link that does not shorten the way.
        var candidates = bearing.IsNone && links.Length <= Leads.MostLinks ? leads : (1UL << links.Length) - 1;
        for (var left = candidates; left != 0; left &= left - 1)
        {
            var index = (int)ulong.TrailingZeroCount(left);
            ref readonly var link = ref links[index];
            var there = site + link.Offset;
            var gain = bearing.IsNone
                ? (here - distances[there]) * ease
                : ((link.X * bearing.X) + (link.Y * bearing.Y)) * (1 / Bearing.Unit);
            if (!(gain > LeastCosine * link.Length)
                || (((ulong)leads >> index & 1) == 0
                    && ((link.CrossesJoint && index < Leads.MostLinks) || !route.Allows(gates, index))))
            {
                continue;
            }

            choice.HasWayAhead = true;
            if (!occupancy.IsFree(there))
            {
                occupancy.Watch(there, link.Arrival);
                choice.FacesOtherStream |= occupancy.OccupantOf(there) is >= 0 and var other
                    && walkers[other].Route != walker.Route;
                continue;
            }

            // Room counts with the sixth power of the speed that it allows. A little noise decides between equal moves.
            var (cosine, speed) = (float.MinNative(gain / link.Length, 1), pace.Towards(link.Direction, usualSpeed, sight));
            var cube = speed * speed * speed;
            var appeal = cosine * cube * cube * (5_120 + (byte)(randomBits >> (8 * link.Direction)));
            if (appeal > bestAppeal)
            {
                (bestAppeal, choice.Link, choice.Cosine) = (appeal, index, cosine);
            }
        }

        return choice;
    }

    private struct Choice
    {
        /// <summary>The best link onto a free site, or -1.</summary>
        public int Link;

        /// <summary>Of the angle between that link and the way.</summary>
        public float Cosine;

        public bool HasWayAhead;
        public bool FacesOtherStream;
    }
}
