using EvacCluster.Model.Geometry;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Replays.Trajectories;
using EvacCluster.Reports.Viewing;
using EvacCluster.Studies.Storage.Sqlite;
using EvacCluster.Studies.Tests.Definition;

namespace EvacCluster.Reports.Tests.Storeys;

public class StoreyViewTests
{
    [Fact]
    public void Repeats_are_shown_once_unless_something_tells_them_apart()
    {
        var look = ScenarioPicture.Draw(SmallTower.Of(8)).Look;

        Assert.Equal(["ground", "upper-1", "upper-2", "upper-3 to upper-8"], look.Excerpt!.Groups.Select(group => group.Name));
        Assert.All(look.Excerpt.Groups, group =>
            Assert.Equal(0, look.FromCells(look.ToCells(group.Floor.Max)).DistanceTo(group.Floor.Max), 6));
        Assert.False(look.Shows(look.Plan.Building!.Panels[^1].Bounds.Min));
    }

    [Fact]
    public void A_map_of_a_tower_has_the_marked_storeys_and_those_with_the_highest_values()
    {
        var scenario = SmallTower.Of(49);
        var sites = new PlanLook(scenario).Sites!;
        var values = new float[sites.Layout.Sites.Max() + 1];
        sites.Layout.Sites.ToList().ForEach(site => values[site] = sites.Panels![site].Storey);

        var look = ScenarioPicture.LookAtHighest(scenario, values, [scenario.Plan.Building!.Panels[3].Bounds.Min]);

        Assert.Equal([3, .. Enumerable.Range(39, 11)], look.Excerpt!.Groups.Select(group => group.First));
    }

    [Fact]
    public void The_whole_view_has_each_storey_above_the_last_and_each_door_on_its_stair()
    {
        var look = new PlanLook(SmallTower.Of(49));
        var (building, stack) = (look.Plan.Building!, new BuildingStack(look, new(900, 600)));
        Vector2 At(Vector2 point) => stack.At(point, look.PanelAt(point));

        Assert.All(building.Stairs[0].Doors, door =>
            Assert.InRange(At(door.OnStair.Middle).DistanceTo(At(door.OnStorey[0].Middle)), 0, 0.01));
        var names = stack.Names(apart: 11 / stack.Scale).Select(name => name.At).ToList();
        Assert.Equal(50, names.Count);
        Assert.All(names.Zip(names.Skip(1)), pair => Assert.True(pair.Second.Y < pair.First.Y || pair.Second.X > pair.First.X));
    }

    [Fact]
    public void A_way_is_marked_while_it_is_closed()
    {
        var canvas = new PlanCanvas(new PlanLook(SmallTower.Of(2, "events: [{at: 5, close: west}, {at: 9, open: west}]")));
        bool IsMarked(double seconds)
        {
            canvas.Time = seconds;
            return canvas.Render(300, 300).Pixels.Contains(Palette.Closed);
        }

        Assert.Equal([false, true, false], [IsMarked(4.9), IsMarked(5), IsMarked(9)]);
    }

    [Fact]
    public void A_storey_of_a_text_map_reaches_the_page_as_closed_rings()
    {
        var study = StudyText.Read("map: {storeys: {only: {file: bend.map}}}\npeople: 1");

        Assert.All(PlanSheet.Of(study.PointAt(0).Scenario).Shapes!.Floor.Lines, line => Assert.Equal(line[..2], line[^2..]));
    }

    [Fact]
    public void Tracks_are_unbroken_in_true_coordinates_and_come_down_to_the_street()
    {
        using var tower = new SmallTower();
        var replay = tower.Replay();

        var tracks = Trajectory.Of(replay, TestContext.Current.CancellationToken).GroupBy(position => position.Id).ToList();

        Assert.EndsWith("8 of 9 out, 1 sheltered", replay.Describe(replay.Result));
        Assert.Equal([3, 3, 3, 3, 6, 6, 6, 6, 6], tracks.Select(track => track.First().Elevation));
        Assert.Equal([0, 0, 0, 0, 0, 0, 0, 0, 6], tracks.Select(track => track.Last().Elevation));
        Assert.All(tracks.SelectMany(track => track.Zip(track.Skip(1))), move =>
        {
            Assert.InRange(move.First.At.DistanceTo(move.Second.At), 0, 1.5);
            Assert.InRange(Math.Abs(move.First.Elevation - move.Second.Elevation), 0, 0.6);
        });
    }

    [Fact]
    public void The_database_has_heights_storeys_and_an_area_that_holds_every_position()
    {
        using var tower = new SmallTower();
        var (replay, path) = (tower.Replay(), tower.Desk.PathOf("tracks.sqlite"));
        using (var file = File.Create(path))
        {
            Assert.Null(JuPedSimDatabase.Write(replay, file, TestContext.Current.CancellationToken));
        }

        using var database = new Database(path);
        using var row = database.Prepare("""
            SELECT (SELECT wkt FROM geometry), (SELECT group_concat(name) FROM storeys) || ' ' || max(pos_z) FROM trajectory_data
            """);
        Assert.True(row.Step());
        Assert.Equal("ground,upper-1,upper-2 6.0", row.Text(1));
        var area = new NetTopologySuite.IO.WKTReader().Read(row.Text(0));
        Assert.All(Trajectory.Of(replay, TestContext.Current.CancellationToken).Select(position => position.At).Distinct(), at =>
            Assert.True(area.Contains(new NetTopologySuite.Geometries.Point(at.X, at.Y))));
    }
}
