using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Calibrated.Measuring;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Sites.Gates;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>Carries out moves: on the floor, at the gates and in the records.</summary>
internal sealed class Crowd(Terrain terrain, Occupancy occupancy, EventQueue events, Records records)
{
    private readonly Neighbourhood[] around = terrain.Sites.Around;
    private readonly float cellSize = (float)terrain.Sites.Lattice.CellSize;

    public Walker[] Walkers { get; } = records.Walkers;

    public FlowLimiter Limiter { get; } = new(terrain);

    /// <summary>Null for a plan without storeys.</summary>
    public StairRoom? Stairs { get; } = terrain.Sites.Panels is { } panels ? new(terrain, panels, records.Storeys!) : null;

    /// <summary>Moves somebody along a link onto a free site.</summary>
    public void Step(int person, int link, float length, double now)
    {
        var site = Walkers[person].Site;
        Vacate(site, now);
        Follow(person, link, length, now);
    }

    /// <summary>Moves somebody along a link, without emptying the site that they come from.</summary>
    public void Follow(int person, int link, float length, double now)
    {
        ref var walker = ref Walkers[person];
        var (site, move) = (walker.Site, around[walker.Site].Links[link]);
        Limiter.Pass(ref walker, terrain.Sites.Gates.OfSite[site]?.OfLink[link], now);
        walker.BeginMove(length, terrain[site + move.Offset], move.Arrival, now);

        // Nobody moves twice within a tick, so a trajectory never cuts a corner.
        (walker.Heading, walker.ReadyAt) =
            (move.Arrival, now + Math.Min(1.0 / EventQueue.TicksPerSecond, cellSize / 2 / walker.FreeSpeed));
        Place(person, site + move.Offset, length, now);

        // Whoever comes off a stair looks about for the best way on.
        walker.ReviewAt = move.CrossesJoint && !terrain[walker.Site].IsOnStair ? Walker.AtOnce : walker.ReviewAt;
    }

    /// <summary>Puts somebody who stands on one site onto another.</summary>
    public void Place(int person, int site, float length, double now)
    {
        ref var walker = ref Walkers[person];
        if (terrain[walker.Site].Zones.Length + terrain[site].Zones.Length > 0)
        {
            records.Zones.Move(person, walker.Site, site, length, now);
        }

        records.Storeys?.Move(walker.Site, site, now);
        occupancy.Put(person, site);
        (walker.Site, walker.HasMoved) = (site, true);
    }

    /// <summary>Counts somebody through an exit, without emptying their site.</summary>
    public void StepOut(int person, ExitMove move, double now)
    {
        ref var walker = ref Walkers[person];
        Limiter.Pass(ref walker, move.Gates, now);
        walker.BeginMove(move.Length, terrain[walker.Site], move.Direction, now);
        records.Zones.StepOut(person, walker.Site, move, now);
        records.Storeys?.StepOut(walker.Site, now);
        records.ReachExit(terrain.Sites.Gates.All[move.Mouth].Owner, now);
    }

    /// <summary>Brings somebody who stepped out of a periodic plan back in, half a cell before the middle of a site.</summary>
    public void ComeBack(int person, int site, double now)
    {
        ref var walker = ref Walkers[person];
        foreach (var move in terrain.Sites.Gates.OfSite[site]?.ExitMoves ?? [])
        {
            // They come in by the other stream's exit, and take a turn of it.
            Limiter.Pass(ref walker, move.Gates, now);
        }

        walker.BeginMove(cellSize / 2, terrain[site], walker.Heading, now);
        (walker.Site, walker.Gates, walker.ReviewAt, walker.HasMoved) = (site, default, Walker.AtOnce, true);
        occupancy.Put(person, site);
        records.Zones.Appear(site, cellSize / 2, now);
    }

    /// <summary>Lets somebody look again as soon as they can.</summary>
    public void Call(int person, double now) => events.BringForward(person, double.MaxNative(now, Walkers[person].ReadyAt));

    /// <summary>Empties a site, and calls those who wait for it.</summary>
    public void Vacate(int site, double now)
    {
        var watchers = occupancy.Vacate(site);
        if (watchers == 0)
        {
            return;
        }

        foreach (ref readonly var link in around[site].Links.AsSpan())
        {
            if ((watchers >> (link.Direction ^ 4) & 1) != 0 && occupancy.OccupantOf(site + link.Offset) is >= 0 and var watcher
                && Walkers[watcher].Route != Walker.NoRoute)
            {
                Call(watcher, now);
            }
        }
    }
}
