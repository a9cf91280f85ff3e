using EvacCluster.EndToEnd.Tests.Browser;
using EvacCluster.Protocol;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Replays.Player;
using EvacCluster.Reports.Viewing;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace EvacCluster.EndToEnd.Tests.Replays;

public sealed class PlayerTests(Chromium chromium, ReplayStudy study)
{
    [Fact]
    public async Task It_plays_steps_and_seeks_to_the_positions_of_the_trajectories()
    {
        var replay = await study.Replay("trail");
        await using var tab = await chromium.Open(study.Write(replay, ".html"));
        var (page, step, positions) = (tab.Page, tab.Page.Locator("#step"), study.Inside(replay));
        await Expect(page.Locator("h1")).ToHaveTextAsync(ReplayStudy.Name);

        await page.SelectOptionAsync("#speed", "500");
        await tab.Button("Play").ClickAsync();
        await Expect(page.Locator("#ending")).ToHaveTextAsync("Ended: complete");
        await Expect(step).ToHaveTextAsync($"{replay.Stored!.Steps}");
        await Expect(page.Locator("#people-legend b"))
            .ToHaveTextAsync(replay.Stored.ExitCounts.Select(count => $"{count} of {count} out"));

        foreach (var frame in new[] { 15, 3, 9 })
        {
            await page.FillAsync("#slider", $"{frame}");
            Assert.Equal(
                positions.Where(position => position.Frame == frame).Select(position => (position.Column, position.Row)).Order(),
                await PlanOn(page).CellsOf(AnimationPalette.People[0].Hex, AnimationPalette.People[1].Hex));
        }

        await tab.Button("Step").ClickAsync();
        await Expect(page.Locator("#time")).ToHaveTextAsync("3.0 s");
        await tab.Button("Back").ClickAsync();
        await page.Keyboard.PressAsync("ArrowLeft");
        await Expect(step).ToHaveTextAsync("8");

        var bare = (await PlanOn(page).CellsOf(Palette.Floor.Hex)).Count;
        foreach (var layer in new[] { "Static field", "Trail" })
        {
            await page.SelectOptionAsync("#layer", layer);
            Assert.InRange((await PlanOn(page).CellsOf(Palette.Floor.Hex)).Count, 0, bare - 5);
        }

        await page.SelectOptionAsync("#speed", "0.25");
        await page.Locator("h1").ClickAsync();
        await page.Keyboard.PressAsync("Home");
        await page.Keyboard.PressAsync("Space");
        await Expect(step).Not.ToHaveTextAsync("0");
        await tab.Button("Pause").ClickAsync();
        await Expect(tab.Button("Play")).ToBeVisibleAsync();
        await tab.CheckLayout("player");

        var walls = await PlanOn(page).CellsOf(Palette.Wall.Hex);
        await tab.Button("Zoom in").ClickAsync();
        Assert.NotEqual(walls, await PlanOn(page).CellsOf(Palette.Wall.Hex));
    }

    [Fact]
    public async Task A_thinned_fire_says_so_and_ends_with_the_stored_deaths()
    {
        var replay = await study.Replay("fire", "worst");
        await using var tab = await chromium.Open(study.Write(replay, ".html", every: 4));
        await Expect(tab.Page.Locator(".notice")).ToContainTextAsync("every 4 steps");

        await Expect(tab.Button("Play")).ToBeEnabledAsync();
        var burningAtFirst = Assert.Single(await PlanOn(tab.Page).CellsOf(Palette.Fire.Hex));
        await tab.Page.Keyboard.PressAsync("End");

        await Expect(tab.Page.Locator("#ending")).ToHaveTextAsync("Ended: fatal");
        await Expect(tab.Page.Locator("#deaths")).ToHaveTextAsync($"{replay.Stored!.Deaths}");
        await Expect(tab.Page.Locator("#step")).ToHaveTextAsync($"{replay.Stored.Steps}");
        var burning = await PlanOn(tab.Page).CellsOf(Palette.Fire.Hex);
        Assert.Contains(burningAtFirst, burning);
        Assert.True(burning.Count > 5);
    }

    [Fact]
    public async Task People_are_coloured_by_group_and_counted_in_shared_cells()
    {
        await using var tab = await chromium.Open(study.Write(await study.Replay("groups"), ".html"));
        await tab.Page.SelectOptionAsync("#colouring", "Group");
        await Expect(tab.Page.Locator("#people-legend span")).ToHaveTextAsync([ReplayStudy.Population, "others"]);
        Assert.Equal(10, (await PlanOn(tab.Page).CellsOf(Palette.Person.Hex)).Count);

        var metro = await study.Replay("metro");
        await tab.Page.AddInitScriptAsync("""
            window.written = [];
            const fillText = CanvasRenderingContext2D.prototype.fillText;
            CanvasRenderingContext2D.prototype.fillText =
                function (...given) { written.push(given[0]); fillText.apply(this, given); };
            """);
        await tab.Page.GotoAsync(new Uri(study.Write(metro, ".html")).AbsoluteUri);
        await Expect(tab.Button("Play")).ToBeEnabledAsync();
        var written = await tab.Page.EvaluateAsync<string[]>("written");
        var crowds = study.Positions(metro).Where(position => position.Frame == 0).CountBy(position => position.Row).ToList();
        Assert.Equal(2, crowds.Count);
        Assert.All(crowds, crowd => Assert.Contains($"{crowd.Value}", written));
    }

    [Theory]
    [InlineData(3000, 15_000_000, 1)]
    [InlineData(3000, 100_000_000, 4)]
    [InlineData(100_000, 100_000, 5)]
    public void Only_very_large_or_very_long_runs_are_thinned(int steps, long personSteps, int every) =>
        Assert.Equal(every, Recording.StepsPerFrame(new ReplicationResult { Steps = steps, PersonSteps = personSteps }));

    private static PlanOnScreen PlanOn(IPage page) => new(page, ReplayStudy.Map[0].Length, ReplayStudy.Map.Length);
}
