namespace EvacCluster.Reports.Replays.Trajectories;

/// <summary>Where somebody is after a step: the centre of their cell in the plan's coordinates. Ids count from 1.</summary>
internal readonly record struct Position(int Frame, int Id, double X, double Y);

internal static class Trajectory
{
    /// <summary>All positions, frame by frame. Whoever moves and leaves in one step is shown where the move ends.</summary>
    public static IEnumerable<Position> Of(Replay replay, CancellationToken cancellation)
    {
        var (plan, cellSize, playback) = (replay.Scenario.Plan, replay.Scenario.CellSize, replay.Start());
        var (lastCell, departed) = (new int[replay.Result.People], 0);
        Array.Fill(lastCell, -1);
        Position At(int frame, int id, int cell)
        {
            lastCell[id] = cell;
            var (x, y) = plan.CentreOf(cell, cellSize);
            return new Position(frame, id + 1, Tidy(x), Tidy(y));
        }

        foreach (var frame in playback.Frames(every: 1, cancellation))
        {
            foreach (var person in playback.People())
            {
                yield return At(frame, person.Id, person.Cell);
            }

            for (; departed < playback.Departures.Count; departed++)
            {
                if (playback.Departures[departed] is var (id, cell, _, _) && cell != lastCell[id])
                {
                    yield return At(frame, id, cell);
                }
            }
        }
    }

    /// <summary>Metres to the micrometre, so that 0.6 is written 0.6, and never -0.</summary>
    public static double Tidy(double metres) => Math.Round(metres, 6) + 0.0;
}
