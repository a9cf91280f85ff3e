using System.Globalization;

namespace EvacCluster.Reports.Replays.Trajectories;

/// <summary>Trajectories as PedPy's text. Its reader matches substrings in comments, so there are only these two.</summary>
internal static class PedPyText
{
    public const string Columns = "# id frame x/m y/m z/m";

    public static void Write(Replay replay, Stream output, CancellationToken cancellation)
    {
        using var text = new StreamWriter(output, bufferSize: 1 << 16, leaveOpen: true);
        var rate = 1 / replay.Scenario.StepSeconds;
        text.Write($"# framerate: {rate.ToString(rate < 1 ? "0.######" : "0.####", CultureInfo.InvariantCulture)}\n{Columns}\n");
        foreach (var position in Trajectory.Of(replay, cancellation))
        {
            var (frame, id, (x, y), _) = position;
            text.Write(string.Create(CultureInfo.InvariantCulture, $"{id} {frame} {x} {y} {position.Elevation}\n"));
        }
    }
}
