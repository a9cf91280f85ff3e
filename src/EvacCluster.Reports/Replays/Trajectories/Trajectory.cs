using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Replays.Trajectories;

/// <summary>Where somebody is after a step, in the user's coordinates. Ids count from 1.</summary>
/// <param name="Frame">The step.</param>
/// <param name="Id">The person.</param>
/// <param name="At">Where they are.</param>
/// <param name="From">Where their last move began; the same point before their first.</param>
internal readonly record struct Position(int Frame, int Id, Vector2 At, Vector2 From)
{
    /// <summary>Of the floor that they stand on, in metres.</summary>
    public double Elevation { get; init; }

    /// <summary>Their last move where the model has it, which differs in a plan with storeys.</summary>
    public Segment OnSheet { get; init; }
}

internal static class Trajectory
{
    /// <summary>
    /// All positions, frame by frame. A leaver steps over the exit's line and stays there for one more frame, since PedPy
    /// leaves out the last move of a track when it looks for crossings.
    /// </summary>
    public static IEnumerable<Position> Of(Replay replay, CancellationToken cancellation)
    {
        var (shapes, playback) = (new PlanShapes(replay.Scenario.Plan, replay.Scenario.CellSize), replay.Start());
        var exits = replay.Scenario.OpenExits
            .ToDictionary(exit => exit, exit => new Lazy<ExitLine>(() => new(shapes.Exit(exit))));
        var (lastMoves, justOut, departed) = (new Segment?[replay.Result.People], new List<Position>(), 0);
        var look = new PlanLook(replay.Scenario);
        Position Move(int frame, int id, Vector2 to)
        {
            var (last, at) = (lastMoves[id], Tidy(to));
            var move = last?.To == at ? last.Value : new Segment(last?.To ?? at, at);
            lastMoves[id] = move;
            var place = look.PlaceOf(at);
            return new Position(frame, id + 1, Tidy(place.Point), Tidy(look.PlaceOf(move.From).Point))
            {
                Elevation = Math.Round(place.Elevation, 6) + 0.0,
                OnSheet = move,
            };
        }

        foreach (var frame in playback.Frames(every: 1, cancellation))
        {
            List<Position> positions =
            [
                .. justOut,
                .. playback.People().Select(person => Move(frame, person.Id, person.Position ?? shapes.CentreOf(person.Cell))),
            ];
            for (justOut.Clear(); departed < playback.Departures.Count; departed++)
            {
                var departure = playback.Departures[departed];
                var (end, last) = (Tidy(departure.Position ?? shapes.CentreOf(departure.Cell)), lastMoves[departure.Id]);
                if (!departure.Died)
                {
                    end = last is { } move ? exits[departure.Exit].Value.Past(move, end) : end;
                    positions.Add(Move(frame, departure.Id, end));
                    justOut.Add(positions[^1] with { Frame = frame + 1 });
                }
                else if (end != last?.To)
                {
                    positions.Add(Move(frame, departure.Id, end));
                }
            }

            foreach (var position in positions)
            {
                yield return position;
            }
        }

        foreach (var position in justOut)
        {
            yield return position;
        }
    }

    /// <summary>Metres to the micrometre, so that 0.6 is written 0.6, and never -0.</summary>
    public static Vector2 Tidy(Vector2 point) => new(Math.Round(point.X, 6) + 0.0, Math.Round(point.Y, 6) + 0.0);
}
