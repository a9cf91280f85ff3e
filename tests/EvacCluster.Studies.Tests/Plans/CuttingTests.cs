using EvacCluster.Model.Fields;
using EvacCluster.Model.Plans;
using EvacCluster.Plans;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO;
using Location = EvacCluster.Input.Location;

namespace EvacCluster.Studies.Tests.Plans;

/// <summary>
/// Properties of cutting on seeded random geometry, judged by NetTopologySuite and not by the cutter's own tests of sides.
/// </summary>
public sealed class CuttingTests
{
    private const double Cell = 0.4;

    private static readonly int Cases = int.TryParse(Environment.GetEnvironmentVariable("EVAC_FUZZ_FACTOR"), out var factor)
        ? 100 * factor
        : 100;

    [Fact]
    public void No_move_crosses_a_wall_however_thin_or_slanted() => ForSeeds(random =>
    {
        var walls = Enumerable.Range(0, random.Next(1, 9))
            .Select(_ =>
                Turn(random, 10)
                    .Transform(Areas.Box(0, 0, Between(random, 0.5, 9), Math.Pow(10, Between(random, -3, -0.3)))));
        var area = walls.Aggregate(Areas.Box(0, 0, 10, 10), (floor, wall) => floor.Difference(wall));
        AssertNoLeak(Cut(area, random).Plan, area);
    });

    [Fact]
    public void A_doorway_of_60_cm_stays_open_and_keeps_its_width() => ForSeeds(random =>
    {
        var (width, wall) = (random.Next(2) == 0 ? 0.6 : Between(random, 0.6, 2.3), Math.Pow(10, Between(random, -2, 0.5)));
        var building = Areas.Box(-4, -3, 0, 3).Union(Areas.Box(wall, -3, wall + 4, 3)).Union(Areas.Box(-1, 0, wall + 1, width));
        var plan = AssertJoined(building, (-3, 0), (wall + 3, 0), random);
        Assert.Contains(PlanText.GatesOf(plan), gate => Math.Abs(gate.Width - width) < 0.002);
        Assert.Contains(plan.Plan.Zones, zone => zone.Name == "door-1");
    });

    [Fact]
    public void A_winding_corridor_of_60_cm_between_thin_walls_stays_open() => ForSeeds(random =>
    {
        // The corridor crosses two halls, from which only its walls part it.
        var (path, heading) = (new List<Coordinate> { new(-1, 0), new(1, 0) }, 0.0);
        for (var leg = 0; leg < 3; leg++)
        {
            heading = Math.Clamp(heading + Between(random, -1.5, 1.5), -1.2, 1.2);
            path.Add(new(path[^1].X + (2.5 * Math.Cos(heading)), path[^1].Y + (2.5 * Math.Sin(heading))));
        }

        var (end, wall) = (new Coordinate(path[^1].X + 2, path[^1].Y), Between(random, 0.01, 0.3));
        var line = new LineString([.. path, end]);
        var halls = Areas.Box(wall, -10, end.X - 1 - wall, 10).Difference(line.Buffer(0.302 + wall));
        var building = halls.Union(line.Buffer(0.302))
            .Union(Areas.Box(-3, -10, 0, 10))
            .Union(Areas.Box(end.X - 1, -10, end.X + 2, 10));
        AssertJoined(building, (-2, 0), (end.X + 1, 0), random);
    });

    [Fact]
    public void Wherever_a_disc_of_60_cm_gets_among_scattered_walls_people_get_too() => ForSeeds(random =>
    {
        var walls = Enumerable.Range(0, random.Next(3, 9))
            .Select(_ => Turn(random, 10).Transform(Areas.Box(0, 0, Between(random, 0.3, 6), Between(random, 0.02, 0.5))));
        var area = walls.Aggregate(Areas.Box(0, 0, 10, 10), (floor, wall) => floor.Difference(wall));
        var plan = Cut(area, random).Plan;
        var rooms = PolygonExtracter.GetPolygons(area.Buffer(-0.8)).Select(room => room.InteriorPoint).ToList();
        foreach (var reach in PolygonExtracter.GetPolygons(area.Buffer(-0.301)))
        {
            var cells = rooms.Where(reach.Contains).Select(room => CellAt(plan, room.Coordinate)).ToList();
            Assert.All(cells.Skip(1), cell => Assert.True(AreJoined(plan, cells[0], cell)));
        }
    });

    [Fact]
    public void A_crack_is_no_way_through() => ForSeeds(random =>
    {
        var (turn, wall) = (Turn(random, 1), Between(random, 0.05, 1.5));
        var plan = Cut(
            turn.Transform(
                Areas.Box(-4, -3, 0, 3)
                    .Union(Areas.Box(wall, -3, wall + 4, 3))
                    .Union(Areas.Box(-1, 0, wall + 1, Between(random, 0.01, 0.29)))),
            random).Plan;
        Assert.False(AreJoined(plan, CellAt(plan, Moved(turn, (-3, 0))), CellAt(plan, Moved(turn, (wall + 3, 0)))));
    });

    [Fact]
    public void A_tiny_exit_works_keeps_its_width_and_does_not_serve_the_room_behind_its_wall() => ForSeeds(random =>
    {
        var (turn, width, depth) = (Turn(random, 1), Between(random, 0.1, 1.5), Between(random, 0.02, 0.1));
        var exit = random.Next(4) switch
        {
            0 => new LineString([new(0, 0), new(0, width)]),
            1 => Areas.Box(-depth, 0, 0, width),
            2 => Areas.Box(0, 0, depth / 2, width),
            _ => Areas.Box(-depth, 0, depth / 2, width),
        };
        var read = Cut(turn.Transform(Areas.Box(-4, -3, 0, 3).Union(Areas.Box(0.12, -3, 4, 3))), random, turn.Transform(exit));
        Assert.Equal(width, PlanText.ExitWidth(read), 0.002);
        Assert.All(read.Plan.Exits[0].Cells, cell =>
            Assert.True(AreJoined(read.Plan, cell, CellAt(read.Plan, Moved(turn, (-3, 0))))));
    });

    [Fact]
    public void Moving_the_whole_drawing_changes_no_cell()
    {
        var building = new WKTReader().Read("POLYGON ((0 0, 9 0, 9 5, 0 5, 0 0), (3 0.6, 3.2 0.6, 3.2 4.2, 3 4.2, 3 0.6))");
        string Moved(double x, double y) =>
            PlanText.Draw(
                PlanText.Read("a.wkt", AffineTransformation.TranslationInstance(x, y).Transform(building).AsText()).Plan);
        Assert.Equal(Moved(0, 0), Moved(0.13, -0.27));
        Assert.Equal(Moved(0, 0), Moved(691_234.56, 5_334_567.89));
    }

    private static void ForSeeds(Action<Random> property)
    {
        var failures = Enumerable.Range(0, Cases)
            .Select(seed => (seed, Failure: Record.Exception(() => property(new Random(seed)))))
            .Where(run => run.Failure is not null)
            .ToList();
        Assert.True(
            failures.Count == 0,
            $"{failures.Count} seeds fail: {string.Join(", ", failures.Take(20).Select(run => run.seed))}\n"
            + $"{failures.FirstOrDefault().Failure}");
    }

    private static double Between(Random random, double low, double high) => low + ((high - low) * random.NextDouble());

    // Square and diagonal walls are both the commonest and the hardest.
    private static AffineTransformation Turn(Random random, double reach) => AffineTransformation
        .RotationInstance(random.Next(3) == 0 ? random.Next(8) * Math.PI / 4 : Between(random, 0, Math.Tau))
        .Translate(Between(random, 0, reach), Between(random, 0, reach));

    private static Coordinate Moved(AffineTransformation turn, (double X, double Y) point) =>
        turn.Transform(new Coordinate(point.X, point.Y), new Coordinate());

    private static ImportedPlan Cut(Geometry area, Random random, Geometry? exit = null)
    {
        var drawing = new Drawing(DrawnShape.Of(area));
        drawing.Exits.AddRange(exit is null ? [] : [new DrawnExit("A", DrawnShape.Of(exit))]);
        var corner = new Coordinate(
            area.EnvelopeInternal.MinX - Between(random, 0, Cell),
            area.EnvelopeInternal.MinY - Between(random, 0, Cell));
        return DrawingCutter.Cut(drawing, new PlanSource(new Location("test"), new([], default), Cell), corner);
    }

    private static ImportedPlan AssertJoined(Geometry building, (double, double) from, (double, double) to, Random random)
    {
        var turn = Turn(random, 1);
        var read = Cut(turn.Transform(building), random);
        AssertNoLeak(read.Plan, turn.Transform(building));
        Assert.True(
            AreJoined(read.Plan, CellAt(read.Plan, Moved(turn, from)), CellAt(read.Plan, Moved(turn, to))),
            PlanText.Draw(read.Plan));
        return read;
    }

    private static void AssertNoLeak(Plan plan, Geometry area)
    {
        var walkable = PreparedGeometryFactory.Prepare(area.Buffer(2e-5));
        Coordinate Centre(int cell) => new(plan.CentreOf(cell, Cell).X, plan.CentreOf(cell, Cell).Y);
        var moves = from cell in Enumerable.Range(0, plan.Cells.Length)
                    where plan.Cells[cell] >= CellKind.Floor
                    from next in new[] { cell + 1, cell + plan.Width }
                    where plan.Cells[next] >= CellKind.Floor
                    select (From: cell, To: next, Side: next == cell + 1 ? plan.Width : 1);
        bool IsWalk(params int[] cells) => walkable.Covers(new LineString([.. cells.Select(Centre)]));

        // A move may graze a corner that a step to the side gets round.
        Assert.DoesNotContain(moves, move => !IsWalk(move.From, move.To)
            && !new[] { move.Side, -move.Side }.Any(side => IsWalk(move.From, move.From + side, move.To + side, move.To)));
    }

    private static int CellAt(Plan plan, Coordinate point) =>
        ((plan.Height - 1 - (int)((point.Y - plan.Placement!.Bottom) / Cell)) * plan.Width)
        + (int)((point.X - plan.Placement.Left) / Cell);

    private static bool AreJoined(Plan plan, int from, int to)
    {
        var grid = Grid.Of(plan, [.. Enumerable.Range(0, plan.Exits.Count)]);
        return double.IsFinite(StaticField.Compute(grid, grid.Solid, [grid.FromPlan(from)], Distance.Walking)[grid.FromPlan(to)]);
    }
}
