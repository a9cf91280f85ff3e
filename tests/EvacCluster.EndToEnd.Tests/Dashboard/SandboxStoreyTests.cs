using System.Text;
using EvacCluster.Coordinator.Checking;
using EvacCluster.Coordinator.Dashboard.Sandbox;
using EvacCluster.EndToEnd.Tests.Browser;
using EvacCluster.EndToEnd.Tests.Processes;
using EvacCluster.Input;
using EvacCluster.Model.Calibrated.Bounds;
using EvacCluster.Studies.Definition;
using static Microsoft.Playwright.Assertions;

namespace EvacCluster.EndToEnd.Tests.Dashboard;

public sealed class SandboxStoreyTests(Chromium chromium) : IDisposable
{
    private const string Tower = """
        map:
          storeys:
            ground: {file: plans/room.wkt, elevation: 0, exits: {street: "LINESTRING (106 51, 106 53)"}}
            upper: {file: plans/room.wkt, elevation: 3, repeat: 2, every: 3, exits: {lobby: "LINESTRING (102 54, 103 54)"}}
          stairs: {west: {door: "LINESTRING (100 51, 100 51.8)", width: 1.2}}
        exits: {lobby: {refuge: true}}
        populations:
          - {name: staff, storey: upper, people_per_storey: 5}
          - {name: chair, storey: upper-1, people: 1, uses_stairs: false}
        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_check_gives_places_in_the_users_coordinates()
    {
        var scenario = StudyReader.Load(Files()[0], []).PointAt(0).Scenario;

        var (plan, section) =
            (PlanFacts.Of(scenario), SectionFacts.Of(LeastTime.Of(scenario).Governing.Single(), scenario.Plan.Building));

        Assert.Equal((100, 50), (plan.LeftM, plan.BottomM));
        Assert.Equal(["x 102.5, y 54 on upper-1 and 1 more", "x 106, y 52 on ground"], plan.Exits.Select(exit => exit.At));
        Assert.Equal(["ground", "upper-1", "upper-2"], plan.Stairs.Single().Doors.Select(door => door.Storey));
        Assert.Equal(("ground", 100, 100), (section.Storey, section.From[0], section.To[0]));
    }

    [Fact]
    public void A_building_is_opened_as_the_point_that_evac_run_reads_and_takes_no_drawn_exit()
    {
        var draft = OpenedDraft.OfUpload(
            [.. Files().Select(path => new InputFile(Path.GetFileName(path), File.ReadAllBytes(path)))], 0).Draft;

        Assert.Equal(StudyReader.Load(Files()[0], []).PointAt(0).Id, draft.Read().PointAt(0).Id);
        Assert.Throws<InputException>(() => new WholePlan(draft).WithExit(new(new(1, 1), new(5, 1))));
    }

    [Fact]
    public void A_text_map_keeps_its_events_and_refuges()
    {
        var study = "map: {grid: \"#A#B#\\n#...#\\n#####\"}\npeople: 1\nexits: {B: {refuge: true}}\nevents: [{at: 2, close: A}]";

        var scenario = OpenedDraft.OfUpload([new("s.yaml", Encoding.UTF8.GetBytes(study))], 0).Draft.Read().PointAt(0).Scenario;

        Assert.Equal((1, new(2, "A")), (scenario.Refuges.Single(), scenario.Events.Single()));
    }

    [Fact]
    public void A_text_map_keeps_all_that_is_said_of_its_populations()
    {
        folder.Write("s.yaml", """
            map: {grid: "#A#B#\n#...#\n#...#\n#####"}
            populations:
              - {name: a, people: 1, size: 2, knows: {B: 20%}, speed: {triangular: [0.5, 1, 2], max: 1.5}}
              - {name: b, people: 1, premovement: {weibull: {shape: 2, scale: 9}}, arrival: {gamma: {shape: 3, scale: 1, max: 8}}}
            """);

        var opened = OpenedDraft.OfUpload([new("s.yaml", File.ReadAllBytes(folder.PathOf("s.yaml")))], 0).Draft.Read();

        Assert.Equal(StudyReader.Load(folder.PathOf("s.yaml"), []).PointAt(0).Data, opened.PointAt(0).Data);
    }

    [Fact]
    public async Task A_building_runs_in_the_page_and_the_sheltered_are_counted_apart()
    {
        using var evac = Tool.StartEvac(folder.Root, "sandbox", "--no-open", "--port", "0", "--threads", "1", "--data", "jobs");
        await evac.WaitUntil(() => evac.Output.EndsWith("/sandbox\n", StringComparison.Ordinal), "its address");
        await using var tab = await chromium.Open(evac.Output.Trim());
        var page = tab.Page;
        await Expect(tab.Button("Start")).ToBeEnabledAsync();

        await page.SetInputFilesAsync("#files", Files());
        await Expect(page.Locator("#storey option"))
            .ToHaveTextAsync(["The whole building", "All plans", "upper-2, 6 m", "upper-1, 3 m", "ground, 0 m"]);
        await Expect(page.Locator("#hint-storeys")).ToBeVisibleAsync();
        await tab.CheckLayout("sandbox-building");
        await page.SelectOptionAsync("#storey", "upper-1, 3 m");
        await tab.CheckLayout("sandbox-storey");
        await page.SelectOptionAsync("#speed", "Fastest");
        await tab.Button("Start").ClickAsync();

        await Expect(page.Locator("#ending")).ToHaveTextAsync("Ended: complete.");
        await Expect(page.Locator("#evacuated")).ToHaveTextAsync("10");
        await Expect(page.Locator("#sheltered")).ToHaveTextAsync("1");
    }

    private string[] Files() =>
        [folder.Write("tower.yaml", Tower), folder.Write("plans/room.wkt", "POLYGON ((100 50, 106 50, 106 54, 100 54, 100 50))")];
}
