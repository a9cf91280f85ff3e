using System.Text.Json.Nodes;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Hosting;
using EvacCluster.EndToEnd.Tests.Browser;
using EvacCluster.EndToEnd.Tests.Cluster;
using EvacCluster.EndToEnd.Tests.Processes;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Replays;
using EvacCluster.Reports.Replays.Player;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;
using static EvacCluster.Testing.FdsFiles;
using static Microsoft.Playwright.Assertions;

namespace EvacCluster.EndToEnd.Tests.Running;

/// <summary>A room of 8 by 4 m. Smoke fills its western half, or in the second fire all of it.</summary>
public sealed class SmokeTests : IDisposable
{
    private readonly Testbed bed = new();
    private readonly Chromium chromium;
    private readonly string path;

    public SmokeTests(Chromium chromium)
    {
        foreach (var (name, reach) in new[] { ("half", 4), ("all", 9) })
        {
            new FdsFiles(new Mesh(0.5, 0, 8, 0, 4, 0, 3))
            {
                Times = [0, 10],
                OpenVents = [[8, 8, 1, 2, 0, 2]],
                Slices = [new(Extinction, "1/m", (x, _, _, time) => x < reach ? time / 10 : 0)],
            }.WriteTo(bed.Folder.Root, name);
        }

        (this.chromium, path) = (chromium, bed.Folder.Write("smoke.yaml", "map: half.smv\npeople: 12\nsmoke: {fds: half.smv}\n"));
    }

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose() => bed.Dispose();

    [Fact]
    public async Task The_check_says_which_slice_it_took_and_where_there_is_none()
    {
        var result = await Tool.EvacSucceeds(bed.Folder.Root, "check", path, "--json", "--set", "smoke.offset=[2.1, 0]");
        var smoke = JsonNode.Parse(result.Output)!["smoke"]!;

        Assert.Equal(
            (2, 8, 3),
            ((double)smoke["slices"]![0]!["lowest_m"]!, (double)smoke["uncovered_m2"]!, (double)smoke["first_untenable_s"]!));
        Assert.Contains("No slice of extinction covers 8 m²", result.Errors);
    }

    [Fact]
    public async Task The_terminal_says_that_a_point_fails_against_the_smoke_whatever_its_time()
    {
        var result = await Tool.EvacSucceeds(
            bed.Folder.Root, "run", path, "--no-report", "--set", "smoke.start=5", "--set", "time_limit=600",
            "--set", "replications=2");

        Assert.Contains("fail against the smoke: 1 of 1. A verdict on the time limit does not count that.", result.Output);
    }

    [Fact]
    public async Task Workers_fetch_each_fire_once_and_a_replay_needs_no_file_of_FDS()
    {
        var study = StudyReader.Load(path, ["uncertain={smoke.fds: {one_of: [half.smv, all.smv]}}", "replications=20"]);
        Array.ForEach(Directory.GetFiles(bed.Folder.Root, "*.s*"), File.Delete);
        using (var ledger = StudyLedger.Open(bed.Folder.PathOf("out"), study, Cancellation))
        {
            await using var host = await CoordinatorHost.StartAsync(new CoordinatorOptions { Threads = 2 });
            var counting = new CountingLedger(ledger);
            await host.RunAsync(new StudyRequest("smoke", counting, slotLimit: null), Cancellation);
            Assert.Equal(
                study.Bundle.Fires.Select(fire => fire.FieldHash).Append(study.PointAt(0).Data.PlanHash).Order(),
                counting.Fetched.Order());
        }

        using var stored = StoredStudy.Open(bed.Folder.PathOf("out"), Cancellation);
        var point = stored.PointAt(0);
        var half = stored.Results(point).First(run => run.Metrics[^1] == 0).Replication;
        var replay = Replay.Of(stored, "0", $"{half}", Cancellation);
        Assert.True(replay.EndsAsStored);
        Assert.True(SmokeMargin.Of(stored.Summarize(point))!.IsTooLate);

        await using var tab = await chromium.Open(bed.Folder.Write("replay.html", PlayerPage.Render(replay, 1, Cancellation)));
        var plan = new PlanOnScreen(tab.Page, replay.Scenario.Plan.Width, replay.Scenario.Plan.Height);
        await Expect(tab.Page.Locator("#layer-legend")).ToContainTextAsync("Visibility 10 m");
        await tab.Page.Keyboard.PressAsync("End");
        await Expect(tab.Page.Locator("#ending")).ToHaveTextAsync("Ended: complete");

        // Column 10 lies at x 3.8, where the nearest node is the first clear one.
        var clear = await plan.CellsOf(Palette.Floor.Hex);
        Assert.Equal((10, 20), (clear[0].Column, clear[^1].Column));
    }

    private sealed class CountingLedger(IStudyLedger inner) : IStudyLedger
    {
        public List<string> Fetched { get; } = [];

        public string Name => inner.Name;

        public LedgerProgress Progress => inner.Progress;

        public WorkRange? TakeWork() => inner.TakeWork();

        public PlanData PlanOf(string planHash) => inner.PlanOf(planHash);

        public CommitCount Commit(IReadOnlyList<CompletedBatch> batches) => inner.Commit(batches);

        public byte[] BlobOf(string hash)
        {
            Fetched.Add(hash);
            return inner.BlobOf(hash);
        }
    }
}
