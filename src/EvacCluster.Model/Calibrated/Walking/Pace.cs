using System.Runtime.CompilerServices;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>What somebody sees from their site, and the ground that they stand on.</summary>
/// <param name="Site">Their site.</param>
/// <param name="People">The cells of its view that hold somebody.</param>
/// <param name="WidePeople">Those that hold somebody who takes more room than one.</param>
/// <param name="OtherStream">Those that hold somebody who crosses their way or comes towards them.</param>
/// <param name="AreaAhead">The floor in view, for each direction.</param>
/// <param name="Roominess">Multiplies that floor.</param>
/// <param name="SpeedFactor">Of the ground.</param>
/// <param name="Briskness">Of the ground and of the run.</param>
internal readonly record struct Sight(
    int Site, ulong People, ulong WidePeople, ulong OtherStream, float[] AreaAhead, float Roominess, float SpeedFactor,
    float Briskness);

/// <summary>Gives the speed that the density ahead allows: the people in view over the true area in view.</summary>
internal sealed class Pace(Terrain terrain, Occupancy occupancy, ExitChoice exits, Walker[] walkers)
{
    // In metres: so far from a bottleneck, people press forward.
    private const float PressingReach = 2;

    private readonly Neighbourhood[] neighbourhoods = terrain.Sites.Around;
    private readonly SpeedLaw law = terrain.Law;
    private readonly float againstStream = (float)terrain.Laws.Calibration.AgainstStream;
    private readonly float laneShare = (float)terrain.Laws.Calibration.LaneShare;
    private readonly float pressing = (float)terrain.Laws.Pressing;

    private readonly float leastArea =
        (float)(terrain.Laws.FileWidth * terrain.Sites.Lattice.CellSize
            * View.Weigh(View.BitOf(1, 0) | View.BitOf(2, 0) | View.BitOf(3, 0), 0));

    /// <summary>The run's flow over the specific flow.</summary>
    public float RunFlow { get; set; } = 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Sight At(int site, in Walker walker)
    {
        var route = exits.Routes[walker.Route];
        var (around, surface) = (neighbourhoods[site], terrain[site]);
        var people = occupancy.SeenFrom(site, around);
        var isPressed = pressing > 1 && route.Distances[site] - route.BottleneckFrom(site).Distance < PressingReach;
        return new Sight(
            site, people, occupancy.WideAmong(people, site), walker.OpposedMoves > 0 ? OtherStream(site, route, people) : 0,
            around.AreaAhead, surface.Widening * (isPressed ? pressing : 1), surface.SpeedFactor, surface.Stride * RunFlow);
    }

    /// <summary>The ground alone, as if nobody were in view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Sight OfGround(int site) => new(site, 0, 0, 0, neighbourhoods[site].AreaAhead, 1, terrain[site].SpeedFactor, 1);

    /// <summary>In m/s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Towards(int direction, float freeSpeed, in Sight sight)
    {
        if (sight.People == 0)
        {
            return freeSpeed * sight.SpeedFactor;
        }

        var people = View.Weigh(sight.People, direction) + (sight.WidePeople == 0 ? 0 : FurtherRoom(direction, sight));
        if (sight.OtherStream != 0)
        {
            // However dense another stream is, it leaves this one a share of the way, as lanes do in a real crowd. Without that,
            // two streams that meet would both come to a stand.
            var own = people - View.Weigh(sight.OtherStream, direction);
            people = float.MinNative(people, (own / laneShare) + (againstStream * sight.AreaAhead[direction]));
        }

        return people > 0
            ? law.Speed(freeSpeed * sight.SpeedFactor,
                float.MaxNative(sight.AreaAhead[direction], leastArea) * sight.Roominess / people, sight.Briskness)
            : freeSpeed * sight.SpeedFactor;
    }

    private ulong OtherStream(int site, Route route, ulong people)
    {
        var stream = 0UL;
        for (var cells = people; cells != 0; cells &= cells - 1)
        {
            var bit = (int)ulong.TrailingZeroCount(cells);
            if (occupancy.OccupantInView(site, bit) is >= 0 and var other && IsAcross(walkers[other], route))
            {
                stream |= 1UL << bit;
            }
        }

        return stream;
    }

    // Somebody who stands still is in the way as much as somebody whose way differs by a right angle or more.
    private bool IsAcross(in Walker other, Route route) => other.Route == Walker.NoRoute
        || ((exits.Routes[other.Route].Onwards[other.Site] - route.Onwards[other.Site]) & 7) is >= 2 and <= 6;

    private float FurtherRoom(int direction, in Sight sight)
    {
        var room = 0f;
        for (var cells = sight.WidePeople; cells != 0; cells &= cells - 1)
        {
            var bit = (int)ulong.TrailingZeroCount(cells);
            room += View.Weigh(1UL << bit, direction) * (walkers[occupancy.OccupantInView(sight.Site, bit)].Size - 1);
        }

        return room;
    }
}
