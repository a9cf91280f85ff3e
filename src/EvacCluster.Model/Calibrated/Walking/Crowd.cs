using EvacCluster.Model.Calibrated.Measuring;
using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>Carries out moves: on the floor, at the meters and in the records.</summary>
internal sealed class Crowd(Scenario scenario, Terrain terrain, Floor floor, Records records)
{
    /// <summary>The time gap grows with a move's progress, from this share on, so that the flow is alike at any angle to the grid.</summary>
    public const double LeastShareOfGap = 0.5;

    public Walker[] Walkers { get; } = records.Walkers;

    public Moves Moves { get; } = new(terrain, scenario.IsPeriodic ? Seam.Of(terrain.Grid) : null);

    public Meters Meters { get; } = new(terrain);

    public void Step(int person, in Move move, double now)
    {
        var cell = Walkers[person].Cell;
        floor.Vacate(cell, now + (terrain[cell].Gap * double.MaxNative(move.Progress, LeastShareOfGap)));
        Make(person, move, now, move.Seconds);
    }

    public void Swap(int person, in Move move, in Move reply, double now, double seconds)
    {
        var other = floor.OccupantOf(move.To);
        Make(person, move, now, seconds);
        if (Walkers[other].Route == Walker.NoRoute)
        {
            Place(other, reply, now);
        }
        else
        {
            Make(other, reply, now, seconds);
        }
    }

    private void Make(int person, in Move move, double now, double seconds)
    {
        ref var walker = ref Walkers[person];
        if (move.Door >= 0)
        {
            Meters.Pass(move.Door, now);
            walker.Doors = (move.Door, walker.Doors.Last);
        }

        if (move.Exit >= 0)
        {
            Meters.Pass(move.Exit, now);
            records.ReachExit(terrain.Grid.ExitAt[move.Via], now);
        }

        if (move.To != move.Via)
        {
            (walker.Doors, walker.ReviewAt) = ((-1, -1), 0);
        }

        walker.BeginMove(move, now, seconds);
        Place(person, move, now);
    }

    private void Place(int person, in Move move, double now)
    {
        records.Walk(terrain[Walkers[person].Cell].Zones, terrain[move.To].Zones, move.Progress, now);
        floor.Put(person, move.To);
        Walkers[person].Cell = move.To;
    }
}
