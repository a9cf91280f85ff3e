using System.IO.Compression;
using System.Text.Json;
using EvacCluster.Model;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Viewing;
using EvacCluster.Studies;

namespace EvacCluster.Reports.Replays.Player;

/// <summary>A replay as one page that needs no other file.</summary>
internal static class PlayerPage
{
    /// <summary>Tells an earlier replay from any other page.</summary>
    public const string Mark = """<main class="viewer" id="evac-replay">""";

    public static string Render(Replay replay, int every, CancellationToken cancellation)
    {
        var (scenario, result) = (replay.Scenario, replay.Result);
        var (frames, stepsPerTrail) = Recording.Of(replay, every, cancellation);
        var setting = Pack(new
        {
            Plan = PlanSheet.Of(scenario),
            Palette = AnimationPalette.ForPages,
            scenario.StepSeconds,
            result.People,
            Ending = StatusNames.Of(result.Status),
            Groups = scenario.Populations.Select(population => population.Name),
            Field = Layers.StaticField(replay.Start().Simulation),
            Smoke = SmokeFilm.Of(scenario, result.Steps * scenario.StepSeconds),
        });
        var body = Html.Of($"""
            {Html.Trusted(Mark)}
            <header>
            <div class="brand">EvacCluster replay</div>
            <h1>{replay.Study.Name}</h1>
            <p class="muted">Replication {result.Replication} of {replay.PointLabel}: {replay.Describe(result)}.</p>
            {Notices(replay, every)}
            </header>
            {Assets.Read("player.html")}
            <footer class="muted">
            {Footnotes(replay, every, stepsPerTrail).Select(note => Html.Of($"<p>{note}</p>"))}
            </footer>
            </main>
            <script type="application/gzip" id="setting">{Html.Trusted(Convert.ToBase64String(setting))}</script>
            <script type="application/gzip" id="frames">{Html.Trusted(Convert.ToBase64String(frames))}</script>
            """);
        return Page.SelfContained($"{replay.Study.Name}: replay", Assets.Read("viewer.css"), body, Assets.Script("player.js"))
            .ToString();
    }

    private static IEnumerable<Html> Notices(Replay replay, int every)
    {
        if (replay.Caveat is { } caveat)
        {
            yield return Html.Of($"""<p class="notice bad">{caveat}</p>""");
        }

        if (every > 1)
        {
            yield return Html.Of($"""<p class="notice">Thinned: one frame for every {every:N0} steps.</p>""");
        }
    }

    private static IEnumerable<string> Footnotes(Replay replay, int every, int stepsPerTrail)
    {
        var model = replay.Scenario.Model;
        yield return $"Model {model.Name}, revision {model.Revision}; point id {replay.Point.Id}; seed {replay.Result.Seed}."
            + (replay.EndsAsStored ? " Run again from that seed, it ended exactly as stored." : "");
        if (!model.IsCalibrated)
        {
            yield return "This model's seconds are not calibrated to real people. "
                + $"For a real building, use '{ModelCatalog.DefaultName}'.";
        }

        yield return "The static field is shown as it was at the start."
            + (stepsPerTrail > every ? $" The trail is kept for one step in {stepsPerTrail:N0}." : "");
        yield return "Keys: space plays and pauses, ← and → step (ten frames with Shift), Home and End jump, + and − zoom.";
    }

    private static byte[] Pack(object value)
    {
        var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            JsonSerializer.Serialize(zip, value, JsonSerializerOptions.Web);
        }

        return packed.ToArray();
    }
}
