using System.IO.Compression;
using EvacCluster.Model.Geometry;
using EvacCluster.Protocol;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Viewing;

namespace EvacCluster.Reports.Replays.Player;

/// <summary>
/// A run as the gzipped bytes that recording.js reads. A frame holds, in numbers of 7 bits a byte: its step; the departures; the
/// arrivals; the move of everybody inside; whose exit or group changed; the cells that caught fire; and now and then the trail.
/// </summary>
internal sealed class Recording
{
    // The browser holds a byte or two for each person in each frame.
    private const long MostPositions = 30_000_000;
    private const int MostFrames = 20_000;
    private const long MostTrailCells = 6_000_000;
    private const int UnitsPerCell = 32;

    private readonly Playback playback;
    private readonly PlanLook look;
    private readonly BinaryWriter output;
    private readonly (int X, int Y, int Exit, int Group)?[] before;
    private readonly HashSet<int> burning = [];
    private int departed;

    private Recording(Replay replay, BinaryWriter output)
    {
        (playback, look, this.output) = (replay.Start(), new PlanLook(replay.Scenario), output);
        before = new (int, int, int, int)?[replay.Result.People];
    }

    public static int StepsPerFrame(ReplicationResult result) =>
        (int)Math.Max(1, Math.Max(Share(result.PersonSteps, MostPositions), Share(result.Steps, MostFrames)));

    /// <returns>The bytes, and the steps between the trails in them: 0 if the run has none.</returns>
    public static (byte[] Bytes, int StepsPerTrail) Of(Replay replay, int every, CancellationToken cancellation)
    {
        var framesPerTrail = Share(((replay.Result.Steps / every) + 1L) * replay.Scenario.Plan.Cells.Length, MostTrailCells);
        var (packed, hasTrail) = (new MemoryStream(), false);
        using (var output = new BinaryWriter(new BufferedStream(new GZipStream(packed, CompressionLevel.Optimal), 1 << 16)))
        {
            var recording = new Recording(replay, output);
            hasTrail = recording.playback.Simulation.HasTrail;
            foreach (var (frame, step) in recording.playback.Frames(every, cancellation).Index())
            {
                output.Write7BitEncodedInt(step);
                recording.WriteDepartures();
                recording.WritePeople();
                recording.WriteList(
                    replay.Scenario.Fire is null ? [] : [.. recording.playback.Burning().Where(recording.burning.Add)]);
                var trail = hasTrail && frame % framesPerTrail == 0 ? Layers.Trail(recording.playback.Simulation) : [];
                output.Write7BitEncodedInt(trail.Length);
                output.Write(trail);
            }
        }

        return (packed.ToArray(), hasTrail ? (int)Math.Min(framesPerTrail * every, int.MaxValue) : 0);
    }

    private static long Share(long total, long most) => (total + most - 1) / most;

    // Small numbers of either sign stay small.
    private static int Unsigned(int number) => (number << 1) ^ (number >> 31);

    private (int X, int Y) PlaceOf(Vector2? position, int cell)
    {
        var at = look.ToCells(position ?? look.CentreOf(cell)) * UnitsPerCell;
        return ((int)Math.Round(at.X), (int)Math.Round(at.Y));
    }

    // Id, x, y, and the exit plus 1, or 0 for a death.
    private void WriteDepartures()
    {
        var numbers = new List<int>();
        for (; departed < playback.Departures.Count; departed++)
        {
            var departure = playback.Departures[departed];
            var (x, y) = departure.Died ? PlaceOf(departure.Position, departure.Cell) : default;
            numbers.AddRange(departure.Id, x, y, departure.Died ? 0 : departure.Exit + 1);
        }

        WriteList(numbers);
    }

    // An arrival is the gap to the id before. A move is 0 for none, or else 1 more than its part to the right, and its part down.
    private void WritePeople()
    {
        var (people, changes) = (playback.People(), new List<int>());
        List<int> arrivals = [.. people.Select(person => person.Id).Where(id => before[id] is null)];
        WriteList([.. arrivals.Zip(arrivals.Prepend(0), (id, last) => id - last)]);
        foreach (var person in people)
        {
            var (last, (x, y)) = (before[person.Id] ?? (0, 0, -1, -1), PlaceOf(person.Position, person.Cell));
            var hasMoved = (x, y) != (last.X, last.Y);
            output.Write7BitEncodedInt(hasMoved ? Unsigned(x - last.X) + 1 : 0);
            if (hasMoved)
            {
                output.Write7BitEncodedInt(Unsigned(y - last.Y));
            }

            if ((person.Exit, person.Group) != (last.Exit, last.Group))
            {
                changes.AddRange(person.Id, person.Exit + 1, person.Group + 1);
            }

            before[person.Id] = (x, y, person.Exit, person.Group);
        }

        WriteList(changes);
    }

    private void WriteList(List<int> numbers)
    {
        output.Write7BitEncodedInt(numbers.Count);
        numbers.ForEach(output.Write7BitEncodedInt);
    }
}
