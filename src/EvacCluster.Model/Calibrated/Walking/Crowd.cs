using EvacCluster.Model.Calibrated.Measuring;
using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>Carries out moves: on the floor, at the meters and in the records.</summary>
internal sealed class Crowd(Scenario scenario, Terrain terrain, Floor floor, Calendar calendar, Records records)
{
    /// <summary>
    /// The time gap grows with a move's progress, from this share on, so that the flow is alike at any angle to the grid.
    /// </summary>
    private const double LeastShareOfGap = 0.5;

    public Walker[] Walkers { get; } = records.Walkers;

    public Moves Moves { get; } = new(terrain, scenario.IsPeriodic ? Seam.Of(terrain.Grid) : null);

    public Meters Meters { get; } = new(terrain);

    public void Step(int person, in Move move, int direction, double now)
    {
        var cell = Walkers[person].Cell;
        var share = double.MaxNative(move.Progress * Moves.FitOfGrid(move, direction), LeastShareOfGap);
        Vacate(cell, now + (terrain[cell].Gap * share));
        Make(person, move, now, move.Seconds);
    }

    /// <summary>Empties a cell, and calls those who wait for it.</summary>
    public void Vacate(int cell, double until)
    {
        for (var directions = floor.Vacate(cell, until); directions != 0; directions &= directions - 1)
        {
            var watcher = floor.OccupantOf(cell - terrain.Grid.Offsets[int.TrailingZeroCount(directions)]);
            if (watcher >= 0 && Walkers[watcher].Route != Walker.NoRoute)
            {
                calendar.BringForward(watcher, double.MaxNative(until, Walkers[watcher].ReadyAt));
            }
        }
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
            (walker.Doors, walker.ReviewAt) = ((-1, -1), Walker.AtOnce);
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
