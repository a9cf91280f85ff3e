using System.Text.RegularExpressions;
using EvacCluster.Protocol;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Viewing;

namespace EvacCluster.Reports.Replays.Output;

/// <summary>A replay as frame-000000.png, frame-000001.png and so on, with people coloured by the exit that they take.</summary>
internal static partial class PngFrames
{
    private const int MostFrames = 1000;
    private const int LongestSide = 960;

    public static int StepsPerFrame(ReplicationResult result) => Math.Max(1, (result.Steps + MostFrames - 1) / MostFrames);

    public static void Write(Replay replay, string folder, int every, CancellationToken cancellation)
    {
        // The frames of a longer, earlier replay would pass for the end of this one.
        foreach (var stale in Directory.CreateDirectory(folder).GetFiles().Where(file => FrameName().IsMatch(file.Name)))
        {
            stale.Delete();
        }

        var stack = replay.Scenario.Plan.HasStoreys ? new StackPainter(new(replay.Scenario), LongestSide, LongestSide) : null;
        foreach (var (frame, canvas) in Canvases(replay, replay.Start(), every, cancellation).Index())
        {
            var plan = canvas.Render(LongestSide, LongestSide);
            var whole = stack is null ? plan : Bitmap.Beside(stack.Render(canvas), plan, Palette.Outside);
            File.WriteAllBytes(Path.Combine(folder, $"frame-{frame:D6}.png"), whole.ToPng());
        }
    }

    /// <summary>Runs the playback to its end. While a picture is looked at, the playback stands at its step.</summary>
    public static IEnumerable<PlanCanvas> Canvases(Replay replay, Playback playback, int every, CancellationToken cancellation)
    {
        var look = new PlanLook(replay.Scenario);
        var surfaces = AnimationPalette.Surfaces;
        var zones = (surfaces[AnimationPalette.Zone].Colour, surfaces[AnimationPalette.Door].Colour);
        var (background, colours) = (new PlanCanvas(look, zones), ColoursOfPeople(replay));
        var smoke = replay.Scenario.Smoke is null ? null : new SmokeLook(look);
        foreach (var _ in playback.Frames(every, cancellation))
        {
            var canvas = background.Copy();
            canvas.Time = playback.Step * replay.Scenario.StepSeconds;
            smoke?.PaintSoot(canvas, canvas.Time.Value);
            foreach (var cell in replay.Scenario.Fire is null ? [] : playback.Burning())
            {
                canvas.Fill(cell, Palette.Fire);
            }

            foreach (var death in playback.Departures.Where(departure => departure.Died))
            {
                canvas.Dot(death.Position ?? look.CentreOf(death.Cell), Palette.Wall);
            }

            foreach (var sharers in playback.People().GroupBy(person => person.Position ?? look.CentreOf(person.Cell)))
            {
                // A shared cell darkens with its count, up to the six at which it is packed.
                canvas.Tint(sharers.First().Cell, Palette.Wall, Math.Min(sharers.Count() - 1, 5) * 0.12);
                canvas.Dot(sharers.Key, colours[sharers.First().Id]);
            }

            yield return canvas;
        }
    }

    private static Colour[] ColoursOfPeople(Replay replay)
    {
        var colours = new Colour[replay.Result.People];
        Array.Fill(colours, replay.Result.Evacuated + replay.Result.Sheltered > 0 ? AnimationPalette.Unassigned : Palette.Person);
        foreach (var (id, _, _, exit) in replay.Departures.Where(departure => departure.Exit >= 0))
        {
            colours[id] = AnimationPalette.People[Array.IndexOf(replay.Scenario.OpenExits, exit) % AnimationPalette.People.Count];
        }

        return colours;
    }

    [GeneratedRegex(@"^frame-\d{6,}\.png$")]
    private static partial Regex FrameName();
}
