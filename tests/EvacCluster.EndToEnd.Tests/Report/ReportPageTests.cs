using System.Xml.Linq;
using EvacCluster.EndToEnd.Tests.Browser;
using EvacCluster.EndToEnd.Tests.Processes;
using static Microsoft.Playwright.Assertions;

namespace EvacCluster.EndToEnd.Tests.Report;

public sealed class ReportPageTests(Chromium chromium) : IDisposable
{
    private const string Room = "map: {grid: \"A......\\n.......\\n.......\\n......B\"}\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task It_opens_with_the_governing_case_and_its_figures_save_as_SVG()
    {
        await using var tab = await Report(
            Room + "people: 10\nreplications: 80\nsweep: {open_exits: [A, A+B], people: [10, 14, 18]}");
        string[] TimesOf(string point) => File.ReadLines(folder.PathOf("out/summary.csv"))
            .Select(line => line.Split(',')).Single(row => row[0] == point && row[5] == "time_s");
        var (governing, best) = (TimesOf("2"), TimesOf("3"));

        await Expect(tab.Page.Locator("#answer h2")).ToHaveTextAsync("Governing case: open_exits A, people 18");
        var shown = (await tab.Page.Locator(".card .value").AllInnerTextsAsync())
            .Select(text => Number(text.Split(' ')[0])).ToList();
        Assert.Equal(
            [Number(governing[17]), Number(governing[11]), 18, Number(best[17]), Number(best[11]), 10],
            shown,
            (expected, actual) => Math.Abs(expected - actual) <= 0.05);
        var titles = string.Join('\n', await tab.Page.Locator("figure h3").AllInnerTextsAsync());
        string[] wanted =
            ["by people", "by open_exits", "by people and open_exits", "Distribution",
                "Egress", "exits", "Convergence", "Plan", "Density"];
        Assert.All(wanted, title => Assert.Contains(title, titles));

        foreach (var button in new[] { tab.Button("Save SVG").First, tab.Button("Save SVG").Last })
        {
            var download = await tab.Page.RunAndWaitForDownloadAsync(() => button.ClickAsync());
            var svg = XDocument.Load(await download.PathAsync()).Root!;
            Assert.Equal("{http://www.w3.org/2000/svg}svg", svg.Name.ToString());
            Assert.Matches(@"persons/m²|\d m", svg.Value);
        }

        await tab.CheckLayout("report");
    }

    [Fact]
    public async Task Names_stay_text()
    {
        const string Name = "<script>alert(1)</script>";
        await using var tab = await Report(Room + $$"""
            name: "{{Name}}"
            populations: [{name: "{{Name}}", people: 5}]
            replications: 3
            cases: {"{{Name}}": {}, "=1+1 \a ^{x} 出口 🔥": {open_exits: A}, "\"><img src=x onerror=alert(2)>": {open_exits: B} }
            """);

        await Expect(tab.Page.Locator("h1")).ToHaveTextAsync(Name);
        await Expect(tab.Page.Locator("svg text", new() { HasText = Name }).First).ToBeVisibleAsync();
        await Expect(tab.Page.Locator("script, img")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task Long_names_are_whole_and_inside_their_figures()
    {
        const string Long = "A fire in the yard, so that only the street door can be used by anybody at all";
        await using var tab = await Report(Room + $$"""
            populations: [{name: those-who-are-in-treatment, people: 6}]
            time_limit: 4
            replications: 3
            cases: {"{{Long}}": {open_exits: A}, WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW: {}, usual: {} }
            sweep: {populations.those-who-are-in-treatment.premovement: [0, 1, 2]}
            """);

        var clipped = await tab.Page.EvaluateAsync<string[]>("""
            [...document.querySelectorAll("svg text")].filter((text) => {
              const [inner, outer] = [text.getBoundingClientRect(), text.closest("svg").getBoundingClientRect()];
              return text.textContent.includes("…") || inner.left < outer.left - 1 || inner.right > outer.right + 1
                || inner.top < outer.top - 1 || inner.bottom > outer.bottom + 1;
            }).map((text) => text.textContent)
            """);

        Assert.Empty(clipped);
        Assert.Contains(Long, string.Join(' ', await tab.Page.Locator("#sweep svg text").AllTextContentsAsync()));
        await tab.CheckLayout("report-long");
    }

    [Fact]
    public async Task A_point_whose_people_die_never_looks_best()
    {
        await using var tab = await Report(Room + """
            model: attraction
            people: 20
            replications: 20
            cases:
              burning: {fire: {origin: random, spread: 0.5}}
              cut-short: {max_steps: 2}
              slow: {open_exits: A}
            """);

        await Expect(tab.Page.Locator("td.name")).ToHaveTextAsync(["slow", "cut-short", "burning"]);
        await Expect(tab.Page.Locator(".notice.bad")).ToContainTextAsync("20 had deaths and 20 did not finish");
    }

    [Fact]
    public async Task A_short_fixed_duration_never_looks_fast()
    {
        await using var tab = await Report(Room + """
            model: floor-field
            people: 20
            replications: 5
            cases: {glimpse: {duration_steps: 2}, whole: {} }
            """);

        await Expect(tab.Page.Locator("td.name")).ToHaveTextAsync(["whole", "glimpse"]);
        await Expect(tab.Page.Locator("#points tbody tr").Last.Locator("td").Nth(4)).ToHaveTextAsync("–");
    }

    [Fact]
    public async Task A_fixed_duration_opens_with_what_its_zone_measured()
    {
        await using var tab = await Report("""
            map: {grid: "A1111...\n.1111..."}
            people: 8
            duration_steps: 10
            zones: {1: {measure: true}}
            replications: 3
            """);

        await Expect(tab.Page.Locator(".card .label").First).ToHaveTextAsync("zone_1_density");
    }

    [Fact]
    public async Task Ten_thousand_points_stay_readable()
    {
        await using var tab = await Report(Room + """
            model: floor-field
            people: 8
            replications: 2
            sweep: {ks: {from: 1, to: 5, count: 100}, friction: {from: 0, to: 0.8, count: 100} }
            """);

        await Expect(tab.Page.Locator("#points td.name").Nth(19)).ToBeVisibleAsync();
        await Expect(tab.Page.Locator("figure h3", new() { HasText = "Mean time by friction and ks" })).ToBeVisibleAsync();
        Assert.InRange(new FileInfo(folder.PathOf("out/report.html")).Length, 1, 5_000_000);
        await tab.CheckLayout("report-large");
    }

    private static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);

    private async Task<BrowserTab> Report(string study)
    {
        await Tool.EvacSucceeds(folder.Root, "run", folder.Write("study.yaml", study), "--out", "out");
        return await chromium.Open(folder.PathOf("out/report.html"));
    }
}
