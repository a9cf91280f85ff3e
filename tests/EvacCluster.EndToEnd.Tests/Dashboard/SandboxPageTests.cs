using EvacCluster.EndToEnd.Tests.Browser;
using EvacCluster.EndToEnd.Tests.Processes;
using EvacCluster.Reports.Pictures;
using static Microsoft.Playwright.Assertions;

namespace EvacCluster.EndToEnd.Tests.Dashboard;

public sealed class SandboxPageTests(Chromium chromium)
{
    private const int Columns = 20;
    private const int Rows = 12;

    [Fact]
    public async Task A_painted_room_is_saved_and_submitted_as_it_was_shown()
    {
        const string Name = "../x <script>alert(1)</script> =1+1 \"ä\": 🔥";
        using var folder = new ScratchFolder();
        using var evac = Tool.StartEvac(folder.Root, "sandbox", "--no-open", "--port", "0", "--threads", "1", "--data", "jobs");
        await evac.WaitUntil(() => evac.Output.EndsWith("/sandbox\n", StringComparison.Ordinal), "its address");
        await using var tab = await chromium.Open(evac.Output.Trim());
        var (page, plan) = (tab.Page, await NewRoom(tab));

        await plan.Drag((12, 1), (12, 7));
        await tab.Button("Exit").ClickAsync();
        await plan.Drag((3, 11), (4, 11));
        await tab.Button("Person").ClickAsync();
        await plan.Drag((10, 2), (14, 2));
        await page.SelectOptionAsync("#model", "floor-field");
        await Expect(tab.Button("Fire")).ToBeDisabledAsync();
        await page.FillAsync("[name=ks]", "many");
        await Expect(page.Locator("#messages .bad")).ToContainTextAsync("'ks' must be a number");
        await Expect(tab.Button("Start")).ToBeDisabledAsync();
        await page.FillAsync("#people", "20");
        await page.FillAsync("#seed", "77");
        await page.FillAsync("[name=ks]", "2.5");
        await tab.Button("Step").ClickAsync();
        await Expect(page.Locator("#time")).ToHaveTextAsync("0.3 s");
        await Expect(page.Locator("#inside")).ToHaveTextAsync("24");
        await page.SelectOptionAsync("#speed", "Fastest");
        await tab.Button("Start").ClickAsync();
        await Expect(page.Locator("#ending")).ToHaveTextAsync("Ended: complete.");

        await page.FillAsync("#name", Name);
        await page.FillAsync("#replications", "5");
        var download = await page.RunAndWaitForDownloadAsync(() => tab.Button("Save study").ClickAsync());
        Assert.DoesNotContain('/', download.SuggestedFilename);
        await download.SaveAsAsync(folder.PathOf("saved.yaml"));
        Assert.Contains("    #.........@@#@@....#\n", File.ReadAllText(folder.PathOf("saved.yaml")));
        await Tool.EvacSucceeds(folder.Root, "run", "saved.yaml", "--out", "out", "--no-report");
        var first = Csv.Read(folder.PathOf("out/replications.csv"))[0];
        await Expect(page.Locator("#step")).ToHaveTextAsync(first["steps"]);
        await Expect(page.Locator("#people-legend b")).ToHaveTextAsync([first["exit_A"], first["exit_B"]]);

        await tab.Button("Submit").ClickAsync();
        var dashboard = await page.Context.RunAndWaitForPageAsync(() => page.GetByText("Watch it on the dashboard").ClickAsync());
        await Expect(dashboard.Locator(".job.complete .name")).ToHaveTextAsync(Name);
        await Expect(dashboard.Locator("#points .runs")).ToHaveTextAsync("5");
        Assert.Equal(File.ReadAllText(folder.PathOf("out/replications.csv")),
            File.ReadAllText(folder.PathOf("jobs/1/results/replications.csv")));
    }

    [Fact]
    public async Task Fire_and_exits_are_painted_into_a_run_and_last_until_reset()
    {
        await using var server = await StagedDashboard.Start();
        await using var tab = await chromium.Open($"{server.Address}sandbox");
        var (page, plan) = (tab.Page, await NewRoom(tab));
        await page.FillAsync("#people", "120");
        await page.SelectOptionAsync("#speed", "0.5");
        await tab.Button("Start").ClickAsync();
        await Expect(page.Locator("#step")).Not.ToHaveTextAsync("0");

        await tab.Button("Fire").ClickAsync();
        await plan.Drag((18, 1), (18, 10));
        await Expect(page.Locator("#deaths")).Not.ToHaveTextAsync("0");
        await tab.Button("Stop").ClickAsync();
        await tab.Button("Exit").ClickAsync();
        await plan.Drag((0, 2), (0, 9));
        await page.SelectOptionAsync("#layer", "Static field");
        await tab.CheckLayout("sandbox");
        await page.SelectOptionAsync("#speed", "Fastest");
        await tab.Button("Start").ClickAsync();

        await Expect(page.Locator("#ending")).ToHaveTextAsync("Ended: people died.");
        await Expect(page.Locator("#messages")).ToContainTextAsync("not saved");
        Assert.InRange(
            int.Parse(await page.Locator("#people-legend li:has-text('New exits') b").InnerTextAsync(), null), 30, 119);
        await tab.Button("Reset").ClickAsync();
        await Expect(page.Locator("#inside")).ToHaveTextAsync("120");
        Assert.Empty(await plan.CellsOf(Palette.Fire.Hex));
        Assert.Contains((0, 5), await plan.CellsOf(Palette.Wall.Hex));
    }

    [Fact]
    public async Task Examples_and_files_open_and_a_stroke_can_be_undone()
    {
        using var folder = new ScratchFolder();
        await using var server = await StagedDashboard.Start();
        await using var tab = await chromium.Open($"{server.Address}sandbox");
        var (page, plan) = (tab.Page, await NewRoom(tab));

        await plan.Drag((19, 1), (19, 10));
        await Expect(page.Locator("#ending")).ToHaveTextAsync("It cannot run: see below.");
        await tab.Button("Undo").ClickAsync();
        await Expect(tab.Button("Start")).ToBeEnabledAsync();

        await page.SelectOptionAsync("#example", "cinema-fire");
        await Expect(page.Locator("#model")).ToHaveValueAsync("attraction");
        await page.SelectOptionAsync("#point", "two-exits");
        await Expect(page.Locator("#people-legend span")).ToHaveTextAsync(["Exit C", "Exit D"]);

        await page.SetInputFilesAsync("#files", folder.Write("<b>bad.map", "####\n#@?A\n####"));
        await Expect(page.Locator("#messages .bad")).ToContainTextAsync("<b>bad.map:2");
        await page.SetInputFilesAsync("#files", folder.Write("=1+1.csv", "#,#,#,#\n#,@,@,Q\n#,#,#,#"));
        await Expect(page.Locator("#people-legend span")).ToHaveTextAsync(["Exit Q"]);
        await Expect(page.Locator("#name")).ToHaveValueAsync("=1+1");
        await Expect(page.Locator("#inside")).ToHaveTextAsync("2");
    }

    private static async Task<PlanOnScreen> NewRoom(BrowserTab tab)
    {
        await Expect(tab.Button("Start")).ToBeEnabledAsync();
        await tab.Page.FillAsync("#room-width", $"{Columns}");
        await tab.Page.FillAsync("#room-height", $"{Rows}");
        await tab.Button("New room").ClickAsync();
        await Expect(tab.Page.Locator("#inside")).ToHaveTextAsync("23");
        return new PlanOnScreen(tab.Page, Columns, Rows);
    }
}
