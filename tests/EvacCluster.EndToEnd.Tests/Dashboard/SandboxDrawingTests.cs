using System.IO.Compression;
using EvacCluster.EndToEnd.Tests.Browser;
using EvacCluster.Studies.Definition;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace EvacCluster.EndToEnd.Tests.Dashboard;

public sealed class SandboxDrawingTests(Chromium chromium)
{
    // In millimetres: a hall of 10 × 6 m with walls of 0.2 m, a door of 1.1 m in its left wall, and a column on a layer of its
    // own. The comments make the file large enough to travel packed.
    private static readonly string Hall = string.Concat(Enumerable.Repeat($"999\n{new string('x', 1000)}\n", 1100))
        + new DxfWriter { UnitCode = 4 }
            .Outline(
                "A-WALL", 0, 1000, 0, 0, 10_000, 0, 10_000, 6000, 0, 6000, 0, 2100, -200, 2100, -200, 6200, 10_200, 6200, 10_200,
                -200, -200, -200, -200, 1000)
            .Add("ARC", "A-DOOR", 10, 0, 20, 1000, 40, 1100, 50, 0, 51, 90).Line("A-DOOR", 0, 1000, 1100, 1000)
            .Box("<b>S-17", 4000, 2000, 5000, 3000).Box("A-FURN", 7000, 1000, 9000, 2000);

    [Fact]
    public async Task Layers_are_ticked_and_exits_and_stairs_clicked_into_a_study_of_true_shapes()
    {
        using var folder = new ScratchFolder();
        await using var server = await StagedDashboard.Start();
        await using var tab = await chromium.Open($"{server.Address}sandbox");
        var (page, status) = (tab.Page, tab.Page.Locator("#drawing-status"));
        await Expect(tab.Button("Start")).ToBeEnabledAsync();

        await page.SetInputFilesAsync("#files", folder.Write("hall.dxf", Hall));
        await Expect(status).ToContainTextAsync("58 m² of floor");
        await page.GetByRole(AriaRole.Checkbox, new() { Name = "A-FURN" }).UncheckAsync();
        await page.GetByRole(AriaRole.Checkbox, new() { Name = "<b>S-17" }).CheckAsync();
        await Expect(status).ToContainTextAsync("59 m² of floor");
        await Click(page, -0.1, 1.3);
        await Expect(status).ToContainTextAsync("1 exit and");
        await page.FillAsync("#drawing-width", "1.4");
        await Click(page, 6, 5.9);
        await Expect(status).ToContainTextAsync("2 exits and");
        await tab.CheckLayout("sandbox-drawing");
        await tab.Button("Use this plan").ClickAsync();
        await Expect(page.Locator("#people-legend span")).ToHaveTextAsync(["Exit way-out-1", "Exit way-out-2"]);

        var storey = (await Saved(tab, folder, "one")).Sheet;
        Assert.Equal([1.1, 1.4], storey.Exits.Select(exit => Math.Round(exit.Shape.Segments.Single().Length, 2)));
        Assert.Contains(new(4, 3), storey.Floor.Corners);
        Assert.Equal(Hall, File.ReadAllText(folder.PathOf("one/hall.dxf")));

        await tab.Button("Layers, exits and stairs…").ClickAsync();
        await Click(page, 6, 6);
        await Expect(status).ToContainTextAsync("1 exit and");
        await page.GetByLabel("Stair door").CheckAsync();
        await Click(page, 9.9, 4);
        await Expect(status).ToContainTextAsync("1 stair clicked");
        await page.FillAsync("#drawing-repeats", "2");
        await page.RunAndWaitForResponseAsync(() => tab.Button("Use this plan").ClickAsync(), "**/start");
        await tab.CheckLayout("sandbox-drawing-used");

        var building = await Saved(tab, folder, "three");
        Assert.Equal([0, 3.2, 6.4], building.Storeys.Select(each => each.Elevation));
        Assert.Equal(3, Assert.Single(building.Stairs).Doors.Count);
        Assert.Equal(["stair-1", "way-out-1"], building.Sheet.Exits.Select(exit => exit.Name).Order());

        // JuPedSim's layers need no ticking.
        var known = new DxfWriter().Box("jps-walkablearea", 0, 0, 6, 4).Box("jps-exits", 0, 1, 0.5, 2);
        await page.SetInputFilesAsync("#files", folder.Write("known.dxf", $"{known}"));
        await Expect(page.Locator("#people-legend span")).ToHaveTextAsync(["Exit exit-1"]);
        await Expect(tab.Button("Layers, exits and stairs…")).ToBeHiddenAsync();
    }

    private static async Task<Model.Buildings.Building> Saved(BrowserTab tab, ScratchFolder folder, string name)
    {
        var download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.Button("Save study").ClickAsync());
        await ZipFile.ExtractToDirectoryAsync(await download.PathAsync(), folder.PathOf(name));
        return StudyReader.Load(folder.PathOf($"{name}/sandbox.yaml"), []).PointAt(0).Scenario.Plan.Building!;
    }

    // In metres, measured from the outer walls as they are shown.
    private static async Task Click(IPage page, double x, double y)
    {
        var walls = page.Locator("#drawing-sheet .layers path[stroke='#2b2f36']").First;
        await page.EvaluateAsync("scrollTo(0, 0)");
        var box = (await walls.BoundingBoxAsync())!;
        await page.Mouse.ClickAsync(
            (float)(box.X + (box.Width * (x + 0.2) / 10.4)), (float)(box.Y + (box.Height * (6.2 - y) / 6.4)));
    }
}
