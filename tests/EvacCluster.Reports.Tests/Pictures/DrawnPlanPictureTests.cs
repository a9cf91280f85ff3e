using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies.Definition;

namespace EvacCluster.Reports.Tests.Pictures;

public sealed class DrawnPlanPictureTests
{
    // Two rooms, parted by a wall of 2 cm with a doorway at the top, and a third that nobody can enter.
    private const string Floor =
        "MULTIPOLYGON (((0 0, 3.05 0, 3.05 4, 3.07 4, 3.07 0, 6.1 0, 6.1 6, 3.07 6, 3.07 5, 3.05 5, 3.05 6, 0 6, 0 0)),"
        + " ((7 0, 9 0, 9 2, 7 2, 7 0)))";

    [Fact]
    public void The_picture_has_true_walls_exits_zones_people_and_marks()
    {
        var scenario = Read("populations: [{at: 'MULTIPOINT ((1.03 3.01))'}]");
        var colourAt = Render(scenario, [(new Segment(new(4, 3), new(5, 3)), "")]);

        Assert.Equal(Palette.Wall, colourAt(3.06, 2));
        Assert.Equal([Palette.Floor, Palette.Floor], [colourAt(2.9, 2), colourAt(3.2, 2)]);
        Assert.Equal(Palette.Exit, colourAt(6.1, 5));
        Assert.Equal([Palette.Zone, Palette.Floor], [colourAt(0.55, 0.3), colourAt(0.75, 0.3)]);
        Assert.Equal(Palette.Door, colourAt(3.06, 4.5));
        Assert.Equal(Palette.Unreachable, colourAt(8, 1));
        Assert.Equal([Palette.Person, Palette.Person], [colourAt(0.92, 3.01), colourAt(1.14, 3.01)]);
        Assert.Equal(Palette.Mark, colourAt(4.5, 3));
    }

    [Fact]
    public void A_published_model_shows_its_cells_under_the_true_walls()
    {
        var colourAt = Render(Read("model: floor-field\npeople: 5"), []);

        // The line is smoothed, so it is only nearly the colour of a wall.
        Assert.InRange(colourAt(3.06, 2).Red, Palette.Wall.Red, (Palette.Wall.Red + Palette.SolidCell.Red) / 2);
        Assert.Contains(Palette.SolidCell, new[] { colourAt(2.95, 2), colourAt(3.17, 2) });
    }

    [Fact]
    public void The_text_picture_shows_doorways_and_floor_that_is_cut_off()
    {
        var text = string.Concat(new TextPicture(Read("people: 5"), 100, 100).Rows);

        Assert.All("+?A1", symbol => Assert.Contains(symbol, text));
    }

    [Fact]
    public void Density_is_people_over_the_true_floor_in_view()
    {
        var scenario = Read("populations: [{at: 'MULTIPOINT ((2.9 0.1))', premovement: 100}]\nmax_steps: 10");
        var run = ResultCodec.Encode(0, 1, scenario.Model.Create(scenario).Run(1, TestContext.Current.CancellationToken));
        var sites = new PlanLook(scenario).Sites!;

        var maps = CrowdMaps.Measure(scenario, [run], TestContext.Current.CancellationToken)!;

        double At(double x, double y) => maps.Density[sites.Layout.SiteAt(sites.Lattice.FromPlan(new(x, y)))];
        Assert.Equal(1 / (0.65 * 0.8), At(2.9, 0.1), precision: 3);
        Assert.Equal(0, At(3.15, 0.1));
        Assert.True(maps.AreOfStoredRuns);
        run.PersonSteps++;
        Assert.False(CrowdMaps.Measure(scenario, [run], TestContext.Current.CancellationToken)!.AreOfStoredRuns);
    }

    private static Scenario Read(string settings)
    {
        using var folder = new ScratchFolder();
        folder.Write("plan.wkt", Floor);
        return StudyReader.Load(folder.Write("study.yaml", $$"""
            map:
              file: plan.wkt
              exits: {A: "LINESTRING (6.1 4.5, 6.1 5.5)"}
              zones: {corner: "POLYGON ((0 0, 0.65 0, 0.65 0.65, 0 0.65, 0 0))"}
            {{settings}}
            """), []).PointAt(0).Scenario;
    }

    private static Func<double, double, Colour> Render(Scenario scenario, (Segment, string)[] marks)
    {
        var (bitmap, place) = (ScenarioPicture.Draw(scenario, marks).Render(2000, 2000), scenario.Plan.Placement!);
        var scale = bitmap.Width / (scenario.Plan.Width * place.CellSize);
        return (x, y) => bitmap[(int)((x - place.Left) * scale), (int)(bitmap.Height - ((y - place.Bottom) * scale))];
    }
}
