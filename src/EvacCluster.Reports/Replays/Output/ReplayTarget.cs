using System.Text;
using EvacCluster.Input;
using EvacCluster.Reports.Exports;
using EvacCluster.Reports.Replays.Player;
using EvacCluster.Reports.Replays.Trajectories;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Replays.Output;

internal enum ReplayFormat
{
    Player,
    Pictures,
    Animation,
    PedPy,
    JuPedSim,
}

/// <summary>Where a replay goes. Its name chooses the format, and it replaces nothing but an earlier replay.</summary>
internal sealed record ReplayTarget(string Path, ReplayFormat Format)
{
    private static readonly Location Flag = new("--to");

    public bool CanBeThinned => Format is ReplayFormat.Player or ReplayFormat.Pictures or ReplayFormat.Animation;

    /// <exception cref="InputException">The name has no known ending, or something else has it.</exception>
    public static ReplayTarget Of(string path)
    {
        var target = new ReplayTarget(path, System.IO.Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".html" or ".htm" => ReplayFormat.Player,
            ".gif" => ReplayFormat.Animation,
            ".txt" => ReplayFormat.PedPy,
            ".sqlite" => ReplayFormat.JuPedSim,
            var ending when path.Length > 0 && (ending == "" || Directory.Exists(path)) => ReplayFormat.Pictures,
            _ => throw new InputException(
                Flag,
                $"'{path}' names no format.",
                "End it in .html, .gif, .txt (PedPy) or .sqlite (JuPedSim), or in / for a folder of PNGs."),
        });
        if (string.Equals(System.IO.Path.GetFileName(path), ResultFileNames.Report, StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(Flag, $"'{path}' is the name of a study's report.", "Choose another, such as replay.html.");
        }

        return new FileInfo(path) is { Exists: true } file && (target.Format == ReplayFormat.Pictures || !target.MayReplace(file))
            ? throw new InputException(Flag, $"'{path}' exists, and is no replay.", "Choose another name, or remove it.")
            : target;
    }

    /// <summary>Writes it, and returns how many steps apart its frames are.</summary>
    /// <param name="replay">The run.</param>
    /// <param name="every">The steps between frames; null for as few as the format's size allows.</param>
    /// <param name="warn">Told what other tools will not read in it.</param>
    /// <param name="cancellation">Ends the writing, and leaves an earlier file as it was.</param>
    public int Write(Replay replay, int? every, Action<string> warn, CancellationToken cancellation)
    {
        switch (Format)
        {
            case ReplayFormat.Player:
                every ??= Recording.StepsPerFrame(replay.Result);
                var page = PlayerPage.Render(replay, every.Value, cancellation);
                ExportFile.Write(Path, output => output.Write(Encoding.UTF8.GetBytes(page)));
                return every.Value;
            case ReplayFormat.Pictures:
                every ??= PngFrames.StepsPerFrame(replay.Result);
                PngFrames.Write(replay, Path, every.Value, cancellation);
                return every.Value;
            case ReplayFormat.Animation:
                every ??= AnimatedPicture.StepsPerFrame(replay.Result);
                ExportFile.Write(Path, output => AnimatedPicture.Write(replay, output, every.Value, cancellation));
                return every.Value;
            case ReplayFormat.PedPy:
                ExportFile.Write(Path, output => PedPyText.Write(replay, output, cancellation));
                return 1;
            default:
                string? objection = null;
                ExportFile.Write(Path, output => objection = JuPedSimDatabase.Write(replay, output, cancellation));
                if (objection is not null)
                {
                    warn($"PedPy cannot load the walkable area of '{Path}': {objection}. The trajectories load all the same; "
                        + "give PedPy a WalkableArea of your own, such as one polygon of the table 'geometry'.");
                }

                return 1;
        }
    }

    private bool MayReplace(FileInfo file)
    {
        if (file.Length == 0)
        {
            return true;
        }

        var start = new byte[1 << 16];
        using var stream = file.OpenRead();
        var text = Encoding.Latin1.GetString(start, 0, stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
        return Format switch
        {
            ReplayFormat.PedPy => text.Split('\n', 3) is [_, PedPyText.Columns, _],
            ReplayFormat.Player => text.Contains(PlayerPage.Mark, StringComparison.Ordinal),
            ReplayFormat.Animation => text.Contains(GifWriter.Mark, StringComparison.Ordinal),
            _ => text.Contains(JuPedSimDatabase.Mark, StringComparison.Ordinal),
        };
    }
}
