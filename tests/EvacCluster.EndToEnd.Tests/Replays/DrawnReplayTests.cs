using EvacCluster.EndToEnd.Tests.Browser;
using EvacCluster.EndToEnd.Tests.Processes;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Replays;
using EvacCluster.Reports.Replays.Output;
using EvacCluster.Reports.Viewing;
using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using StbImageSharp;
using static Microsoft.Playwright.Assertions;

namespace EvacCluster.EndToEnd.Tests.Replays;

public sealed class DrawnReplayTests(Chromium chromium, DrawnStudy study)
{
    private static readonly WKTReader Wkt = new();

    [Theory]
    [InlineData("arrivals")]
    [InlineData("crowd")]
    [InlineData("long-steps")]
    [InlineData("floor-field")]
    [InlineData("attraction")]
    [InlineData("sigma-ca")]
    public async Task PedPy_would_count_every_leaver_at_their_exit_inside_the_area(string caseName)
    {
        var replay = await study.Replay(caseName);

        var (rows, area) = Read(replay);

        var floor = Wkt.Read(DrawnStudy.Floor);
        var (lineExit, areaExit) = (Wkt.Read(DrawnStudy.LineExit), Wkt.Read(DrawnStudy.AreaExit));
        Assert.True(area is Polygon { IsValid: true, IsSimple: true });
        Assert.InRange(floor.Difference(area).Area, 0, 1e-4);
        Assert.InRange(area.Difference(floor).Difference(lineExit.Union(areaExit).Buffer(0.8)).Area, 0, 1e-4);
        Assert.All(rows.Select(row => row.At).Distinct(), at => Assert.True(new Point(at).Within(area), $"{at}"));
        var tracks = rows.GroupBy(row => row.Id).ToList();
        Assert.All(tracks, track =>
            Assert.Equal(Enumerable.Range(track.First().Frame, track.Count()), track.Select(row => row.Frame)));

        // PedPy looks at every move but a track's last, and takes those that meet the line and end 0.01 mm or more from it.
        int Counted(Geometry line) => tracks.Count(track => track.Zip(track.Skip(1)).SkipLast(1).Any(move =>
            !move.First.At.Equals2D(move.Second.At) && new LineString([move.First.At, move.Second.At]).Intersects(line)
            && line.Distance(new Point(move.Second.At)) >= 1e-5));
        var startedInExit = tracks.Count(track => areaExit.Contains(new Point(track.First().At)));
        Assert.Equal(replay.Stored!.ExitCounts[1], Counted(lineExit));
        Assert.Equal(replay.Stored.ExitCounts[0] - startedInExit, Counted(areaExit.Boundary));
    }

    [Fact]
    public async Task Tracks_begin_at_given_points_or_when_people_arrive()
    {
        var starts = Read(await study.Replay("arrivals")).Rows.DistinctBy(row => row.Id).ToList();

        Assert.Equal([new(100.13, -46.07), new(103.31, -45.52)], starts.Where(row => row.Frame == 0).Select(row => row.At));
        Assert.Equal(DrawnStudy.Arrivals, starts.Count(row => row.Frame is >= 30 and <= 92));
    }

    [Fact]
    public async Task An_area_that_PedPy_cannot_load_is_warned_of()
    {
        var replay = await study.Replay("apart");

        var result = await Tool.EvacSucceeds(
            study.Scratch.Root, "replay", "out", "--point", replay.Point.Id, "--to", "apart.sqlite");

        Assert.Contains("PedPy cannot load the walkable area of 'apart.sqlite': people walk in 2 separate", result.Errors);
    }

    [Fact]
    public async Task The_player_and_the_frames_show_people_where_they_are_once_they_have_arrived()
    {
        const int Frame = 60;
        var replay = await study.Replay("arrivals");
        var (plan, rows) = (replay.Scenario.Plan, Read(replay).Rows);
        var tracks = rows.GroupBy(row => row.Id).ToList();
        var inside = tracks.SelectMany(track => track.SkipLast(2)).Where(row => row.Frame == Frame).ToList();
        var expected = tracks.Count(track => track.First().Frame > Frame);
        (double X, double Y) OnSheet(Coordinate at) =>
            ((at.X - plan.Placement!.Left) / 0.4, plan.Height - ((at.Y - plan.Placement.Bottom) / 0.4));
        await using var tab = await chromium.Open(Write(replay, ".html"));
        var screen = new PlanOnScreen(tab.Page, plan.Width, plan.Height);

        await Expect(tab.Page.Locator("#inside")).ToHaveTextAsync("2");
        await tab.Page.FillAsync("#slider", $"{Frame}");

        await Expect(tab.Page.Locator("#inside")).ToHaveTextAsync($"{inside.Count}");
        await Expect(tab.Page.Locator("#expected")).ToHaveTextAsync($"{expected} to come");
        await Expect(tab.Page.Locator("#evacuated")).ToHaveTextAsync($"{tracks.Count - inside.Count - expected}");
        Assert.NotEmpty(inside);
        var picture = ImageResult.FromMemory(
            File.ReadAllBytes(Path.Combine(Write(replay, "", Frame), "frame-000001.png")), ColorComponents.RedGreenBlue);
        foreach (var (x, y) in inside.Select(row => OnSheet(row.At)))
        {
            var at = 3 * (((int)(y * picture.Height / plan.Height) * picture.Width) + (int)(x * picture.Width / plan.Width));
            Assert.Contains(new Colour(picture.Data[at], picture.Data[at + 1], picture.Data[at + 2]), AnimationPalette.People);
            Assert.Contains(await screen.ColourAt(x, y), AnimationPalette.People.Select(colour => colour.Hex));
        }

        // On each side of the slanted wall, 10 cm from it.
        var (inner, outer) = (OnSheet(new(103.94, -46.92)), OnSheet(new(104.045, -47.06)));
        Assert.Equal([Palette.Floor.Hex, Palette.Wall.Hex],
            [await screen.ColourAt(inner.X, inner.Y), await screen.ColourAt(outer.X, outer.Y)]);
        await tab.CheckLayout("player-shapes");
    }

    private string Write(Replay replay, string ending, int? every = null)
    {
        var path = study.Scratch.PathOf(Guid.NewGuid().ToString("N") + ending);
        ReplayTarget.Of(path).Write(replay, every, Assert.Fail, CancellationToken.None);
        return path;
    }

    private (List<(int Id, int Frame, Coordinate At)> Rows, Geometry Area) Read(Replay replay)
    {
        using var database = new SqliteConnection($"Data Source={Write(replay, ".sqlite")};Pooling=False");
        database.Open();
        using var geometry = new SqliteCommand("SELECT wkt FROM geometry", database);
        using var positions = new SqliteCommand("SELECT id, frame, pos_x, pos_y FROM trajectory_data", database);
        using var reader = positions.ExecuteReader();
        return (
            [.. reader.Cast<System.Data.IDataRecord>()
                .Select(row => ((int)row.GetInt64(0), (int)row.GetInt64(1), new Coordinate(row.GetDouble(2), row.GetDouble(3))))],
            Wkt.Read((string)geometry.ExecuteScalar()!));
    }
}
