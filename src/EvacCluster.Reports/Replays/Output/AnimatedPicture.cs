using EvacCluster.Model.Geometry;
using EvacCluster.Protocol;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Replays.Output;

/// <summary>A replay as a looping GIF for slides: the frames of <see cref="PngFrames"/>, over a clock and a scale.</summary>
internal static class AnimatedPicture
{
    private const int MostFrames = 200;
    private const int Widest = 960;
    private const int Tallest = 720;
    private const int LeastWidth = 640;
    private const int StripHeight = 52;
    private const int Inset = 6;

    // In hundredths of a second.
    private const int ShortestFrame = 10;
    private const int LongestFrame = 50;
    private const int Pause = 150;

    public static int StepsPerFrame(ReplicationResult result) => Math.Max(1, (result.Steps + MostFrames - 1) / MostFrames);

    public static void Write(Replay replay, Stream output, int every, CancellationToken cancellation)
    {
        // A short run plays in its own time.
        var seconds = replay.Point.Metrics.Seconds(every);
        var hundredths = (int)Math.Round(100 * seconds) is var own && own <= LongestFrame && replay.Result.Steps <= MostFrames
            ? Math.Max(own, ShortestFrame)
            : ShortestFrame;
        var (gif, playback) = (new GifWriter(output), replay.Start());
        var stack = replay.Scenario.Plan.HasStoreys ? new StackPainter(new(replay.Scenario), Widest, Tallest) : null;
        foreach (var canvas in PngFrames.Canvases(replay, playback, every, cancellation))
        {
            var plan = stack?.Render(canvas) ?? canvas.Render(Widest, Tallest);
            var pixelsPerCell = stack?.Stack.Scale ?? (double)plan.Width / replay.Scenario.Plan.Width;
            var frame = WithStrip(plan, pixelsPerCell / replay.Scenario.CellSize, replay, playback, 100 * seconds / hundredths);
            gif.Add(frame, playback.Simulation.IsRunning ? hundredths : Pause);
        }

        gif.End();
    }

    private static Bitmap WithStrip(Bitmap plan, double pixelsPerMetre, Replay replay, Playback playback, double pace)
    {
        var frame = new Bitmap(Math.Max(plan.Width, LeastWidth), plan.Height + StripHeight);
        frame.Pixels.AsSpan(0, frame.Width * plan.Height).Fill(Palette.Floor);
        frame.Pixels.AsSpan(frame.Width * plan.Height).Fill(Palette.Wall);
        for (var row = 0; row < plan.Height; row++)
        {
            plan.Pixels.AsSpan(row * plan.Width, plan.Width)
                .CopyTo(frame.Pixels.AsSpan((row * frame.Width) + ((frame.Width - plan.Width) / 2)));
        }

        var (tally, upper, lower) = (playback.Simulation.Tally, plan.Height + Inset, plan.Height + Inset + 20);
        void Write(string text, int top, bool isRight = false) => Lettering.Write(
            frame, new Vector2(isRight ? frame.Width - Inset - Lettering.SizeOf(text).X : Inset, top), text, Palette.Wall);
        Write($"{replay.Point.Metrics.Seconds(playback.Step):0.0} s", upper);
        var dead = tally.Deaths > 0 ? $", {tally.Deaths} dead" : "";
        var sheltered = tally.Sheltered > 0 ? $", {tally.Sheltered} sheltered" : "";
        Write($"{tally.Evacuated - tally.Sheltered} of {tally.People} out{sheltered}{dead}", upper, isRight: true);
        Write($"speed x {pace:0.#}", lower, isRight: true);

        var metres = ScaleBar.RoundLength(0.3 * frame.Width / pixelsPerMetre);
        var length = (int)Math.Round(metres * pixelsPerMetre);
        for (var row = lower + 8; row < lower + 12; row++)
        {
            frame.Pixels.AsSpan((row * frame.Width) + Inset + 3, length).Fill(Palette.Floor);
        }

        Lettering.Write(frame, new Vector2(length + (3 * Inset), lower), $"{metres:0.#} m", Palette.Wall);
        return frame;
    }
}
