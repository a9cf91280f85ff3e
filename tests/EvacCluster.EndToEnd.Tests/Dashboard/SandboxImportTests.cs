using System.IO.Compression;
using System.Text;
using EvacCluster.Coordinator.Dashboard.Sandbox;
using EvacCluster.EndToEnd.Tests.Browser;
using EvacCluster.EndToEnd.Tests.Processes;
using EvacCluster.EndToEnd.Tests.Replays;
using EvacCluster.Input;
using EvacCluster.Reports.Pictures;
using EvacCluster.Studies.Definition;
using StbImageWriteSharp;
using static Microsoft.Playwright.Assertions;

namespace EvacCluster.EndToEnd.Tests.Dashboard;

public sealed class SandboxImportTests(Chromium chromium, DrawnStudy drawn)
{
    private const string Room = "POLYGON ((0 0, 6 0, 6 4, 0 4, 0 0))";

    private static readonly Dictionary<string, byte[]> Files = new()
    {
        ["room.wkt"] = Bytes(Room),
        ["geometry.wkt"] = Bytes(Room),
        ["config.json"] = Bytes("""
            {"exits": {"e": {"coordinates": [[5.5, 1], [6, 1], [6, 2.1], [5.5, 2.1]]}},
             "distributions": {"d": {"coordinates": [[0, 0], [2, 0], [2, 3], [0, 3]], "parameters": {"number": 7, "v0": 1.1}}}}
            """),
        ["room.scenario"] = Bytes("""
            {"scenario": {"topography": {
              "attributes": {"bounds": {"x": 0, "y": 0, "width": 8, "height": 5}, "boundingBoxWidth": 0.5},
              "targets": [{"id": 1, "shape": {"type": "RECTANGLE", "x": 7, "y": 1, "width": 0.5, "height": 1.1}}],
              "sources": [{"id": 2, "targetIds": [1], "spawnNumber": 6,
                "shape": {"type": "RECTANGLE", "x": 1, "y": 1, "width": 2, "height": 2}}]}}}
            """),
        ["room.png"] = WhitePicture(),
        ["wkt.yaml"] = Bytes("""
            map: {file: room.wkt, exits: {main door: 'LINESTRING (6 1, 6 2.1)', N: 'LINESTRING (0 1, 0 2)'}}
            open_exits: [main door]
            density: 0.5
            parameters: {preset: laboratory}
            uncertain: {speed: {uniform: [1, 1.5]}}
            replications: {min: 5, max: 50, precision: 5%}
            """),
        ["jupedsim.yaml"] = Bytes("map: config.json\npeople: 9"),
        ["picture.yaml"] = Bytes("map: {file: room.png, scale: 0.13, exits: {A: 'LINESTRING (0 1, 0 2)'}}\npeople: 4"),
    };

    [Theory]
    [InlineData("wkt.yaml", "room.wkt")]
    [InlineData("jupedsim.yaml", "config.json", "geometry.wkt")]
    [InlineData("picture.yaml", "room.png")]
    [InlineData("config.json", "geometry.wkt")]
    [InlineData("room.scenario")]
    public void What_is_opened_and_saved_is_the_point_that_evac_run_reads(params string[] names)
    {
        using var folder = new ScratchFolder();
        var paths = Array.ConvertAll(names, name => folder.Write(name, Files[name]));
        var original = StudyReader.Load(paths[0], []);

        var draft = OpenedDraft.OfUpload([.. names.Select(name => new InputFile(name, Files[name]))], point: 0).Draft;
        ZipFile.ExtractToDirectory(new MemoryStream(SavedDraft.Of(draft).Content), folder.PathOf("saved"));

        Assert.NotNull(original.PointAt(0).Scenario.Plan.Building);
        Assert.All([draft.Read(), StudyReader.Load(folder.PathOf("saved/sandbox.yaml"), [])], study =>
            Assert.Equal((original.PointAt(0).Id, original.Replications), (study.PointAt(0).Id, study.Replications)));
    }

    [Fact]
    public void A_text_map_keeps_its_time_limit()
    {
        var study = Bytes("map: {grid: \"#####\\n#@..A\\n#####\"}\ntime_limit: 12.5");

        Assert.Equal(12.5, OpenedDraft.OfUpload([new("s.yaml", study)], 0).Draft.Read().PointAt(0).TimeLimit);
    }

    [Fact]
    public void A_new_exit_is_open_snaps_to_the_wall_and_is_in_the_plans_unit()
    {
        var study = Bytes("map: {file: cm.wkt, unit: cm, exits: {A: 'LINESTRING (0 100, 0 200)'}}\nopen_exits: A\npeople: 3");
        var plan = Bytes("POLYGON ((0 0, 600 0, 600 400, 0 400, 0 0))");
        var draft = OpenedDraft.OfUpload([new("s.yaml", study), new("cm.wkt", plan)], 0).Draft;
        var look = new PlanLook(draft.Read().PointAt(0).Scenario);

        draft = draft with { More = new WholePlan(draft).WithExit(new(look.ToCells(new(5.9, 1)), look.ToCells(new(6.2, 2.3)))) };

        Assert.Contains("LINESTRING (600 100, 600 230)", draft.More);
        Assert.Equal([0, 1], draft.Read().PointAt(0).Scenario.OpenExits);
        Assert.Throws<InputException>(() => new WholePlan(draft).WithExit(new(new(3, 3), new(3, 3))));
        Assert.Throws<InputException>(() => SavedDraft.Of(draft with { Files = [.. draft.Files, new("../x", [])] }));
    }

    [Fact]
    public async Task A_drawn_study_runs_and_is_submitted_with_the_results_of_evac_run()
    {
        var stored = (await drawn.Replay("arrivals")).Stored!;
        using var folder = new ScratchFolder();
        using var evac = Tool.StartEvac(folder.Root, "sandbox", "--no-open", "--port", "0", "--threads", "1", "--data", "jobs");
        await evac.WaitUntil(() => evac.Output.EndsWith("/sandbox\n", StringComparison.Ordinal), "its address");
        await using var tab = await chromium.Open(evac.Output.Trim());
        var page = tab.Page;
        await Expect(tab.Button("Start")).ToBeEnabledAsync();

        string[] names = ["study.yaml", "plans/hall.wkt", "plans/apart.wkt"];
        await page.SetInputFilesAsync("#files", names.Select(drawn.Scratch.PathOf));
        await Expect(page.Locator("#expected")).ToHaveTextAsync($"{DrawnStudy.Arrivals} to come");
        await Expect(tab.Button("Wall")).ToBeDisabledAsync();
        await tab.CheckLayout("sandbox-shapes");
        await page.SelectOptionAsync("#speed", "Fastest");
        await tab.Button("Start").ClickAsync();

        await Expect(page.Locator("#ending")).ToHaveTextAsync("Ended: complete.");
        await Expect(page.Locator("#step")).ToHaveTextAsync($"{stored.Steps}");
        var download = await page.RunAndWaitForDownloadAsync(() => tab.Button("Save study").ClickAsync());
        using var zip = ZipFile.OpenRead(await download.PathAsync());
        Assert.Contains(zip.Entries, entry => entry.FullName == "hall.wkt");
        await tab.Button("Submit").ClickAsync();
        var dashboard = await page.Context.RunAndWaitForPageAsync(() => page.GetByText("Watch it on the dashboard").ClickAsync());
        await Expect(dashboard.Locator(".job.complete")).ToBeVisibleAsync();
        static IEnumerable<(string, string, string)> Runs(string path) =>
            Csv.Read(path).Take(2).Select(row => (row["point_id"], row["steps"], row["person_steps"]));
        Assert.Equal(Runs(drawn.Scratch.PathOf("out/replications.csv")), Runs(folder.PathOf("jobs/1/results/replications.csv")));
    }

    [Fact]
    public async Task A_bare_floor_is_given_an_exit_and_a_fire_with_the_tools()
    {
        using var folder = new ScratchFolder();
        await using var server = await StagedDashboard.Start();
        await using var tab = await chromium.Open($"{server.Address}sandbox");
        var (page, plan) = (tab.Page, new PlanOnScreen(tab.Page, 17, 12));
        await Expect(tab.Button("Start")).ToBeEnabledAsync();

        await page.RunAndWaitForResponseAsync(() => page.SetInputFilesAsync("#files", folder.Write("room.wkt", Room)), "**/plan");
        await Expect(page.Locator("#ending")).ToHaveTextAsync("It cannot run: see below.");
        await tab.Button("Exit").ClickAsync();
        await plan.Drag((16, 4), (16, 7));

        await Expect(page.Locator("#people-legend span")).ToHaveTextAsync(["Exit new-1"]);
        Assert.Contains("LINESTRING (6 2.6", await page.InputValueAsync("#more"));
        await tab.Button("Fire").ClickAsync();
        await page.RunAndWaitForResponseAsync(() => plan.Drag((2, 1), (2, 10)), "**/move");
        await tab.Button("Step").ClickAsync();
        await Expect(page.Locator("#step")).ToHaveTextAsync("1");
        Assert.NotEmpty(await plan.CellsOf(Palette.Fire.Hex));
        await tab.Button("Undo").ClickAsync();
        await Expect(page.Locator("#ending")).ToHaveTextAsync("It cannot run: see below.");
    }

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] WhitePicture()
    {
        var png = new MemoryStream();
        new ImageWriter().WritePng([.. Enumerable.Repeat(byte.MaxValue, 30 * 30)], 30, 30, ColorComponents.Grey, png);
        return png.ToArray();
    }
}
