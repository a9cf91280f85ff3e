using System.IO.Compression;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Reports.Viewing;

namespace EvacCluster.Reports.Replays.Player;

/// <summary>
/// A run as the gzipped bytes that recording.js reads. A frame holds, in numbers of 7 bits a byte: its step; the departures;
/// a byte for the move of everybody inside; whose exit or group changed; the cells that caught fire; and now and then the trail.
/// </summary>
internal sealed class Recording
{
    // The browser holds about a byte for each person in each frame.
    private const long MostPositions = 30_000_000;
    private const int MostFrames = 20_000;
    private const long MostTrailCells = 6_000_000;
    private const int LongestMove = 7;
    private const byte Jump = 255;

    private readonly Playback playback;
    private readonly BinaryWriter output;
    private readonly PersonState[] before;
    private readonly HashSet<int> burning = [];
    private readonly int width;
    private int departed;

    private Recording(Replay replay, BinaryWriter output)
    {
        (playback, this.output, width) = (replay.Start(), output, replay.Scenario.Plan.Width);
        before = new PersonState[replay.Result.People];
        Array.Fill(before, new(Id: 0, Cell: 0));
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

    // Id, cell, and the exit plus 1, or 0 for a death.
    private void WriteDepartures()
    {
        var numbers = new List<int>();
        for (; departed < playback.Departures.Count; departed++)
        {
            var (id, cell, died, exit) = playback.Departures[departed];
            numbers.AddRange(id, cell, died ? 0 : exit + 1);
        }

        WriteList(numbers);
    }

    private void WritePeople()
    {
        var changes = new List<int>();
        foreach (var person in playback.People())
        {
            var last = before[person.Id];
            var (right, down) = ((person.Cell % width) - (last.Cell % width), (person.Cell / width) - (last.Cell / width));
            if (Math.Max(Math.Abs(right), Math.Abs(down)) <= LongestMove)
            {
                output.Write((byte)(((down + LongestMove) * ((2 * LongestMove) + 1)) + right + LongestMove));
            }
            else
            {
                output.Write(Jump);
                output.Write7BitEncodedInt(person.Cell);
            }

            if ((person.Exit, person.Group) != (last.Exit, last.Group))
            {
                changes.AddRange(person.Id, person.Exit + 1, person.Group + 1);
            }

            before[person.Id] = person;
        }

        WriteList(changes);
    }

    private void WriteList(List<int> numbers)
    {
        output.Write7BitEncodedInt(numbers.Count);
        numbers.ForEach(output.Write7BitEncodedInt);
    }
}
