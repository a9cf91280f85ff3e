using EvacCluster.Input;
using EvacCluster.Model;
using EvacCluster.Model.Scenarios;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using static EvacCluster.Studies.Tests.TruePlans.Sketch;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.TruePlans;

/// <summary>Rule 7: nobody crosses a wall of any thickness, and no gap of 0.3 m or more is closed.</summary>
public sealed class WallRuleTests
{
    // In metres. A gap of exactly 0.3 m must leave something of the shrunken floor.
    private const double HalfBody = 0.15 - 1e-6;

    [Fact]
    public void Among_scattered_walls_people_get_out_from_wherever_a_body_can() => ForSeeds(40, 700, random =>
    {
        AffineTransformation Somewhere() => AffineTransformation.RotationInstance(random.Between(0, Math.Tau))
            .Translate(random.Between(0, 7), random.Between(0, 7));
        var (room, exit) = (Box(0, 0, 7, 7), Line(7, 3, 7, 4.2));
        var walls = Enumerable.Range(0, random.Next(4, 14))
            .Select(_ => Somewhere().Transform(Box(0, 0, random.Between(0.3, 4), 0.001 * Math.Pow(600, random.NextDouble()))));
        var floor = walls.Where(wall => wall.Distance(exit) > 0.4).Aggregate(room, (left, wall) => left.Difference(wall));
        floor = PolygonExtracter.GetPolygons(floor).MinBy(exit.Distance)!;
        var slits = Enumerable.Range(0, 6).Select(_ => (LineString)Somewhere().Transform(Line(0, 0, random.Between(0.5, 3), 0)))
            .Where(slit => floor.Contains(slit) && slit.Distance(exit) > 0.4);
        AssertAllGetOut(new Sketch(floor) { Slits = [.. slits], Exits = [("out", exit)] }, random);
    });

    [Fact]
    public void A_winding_way_of_30_cm_stays_open() => ForSeeds(20, 701, random =>
    {
        var (path, width) =
            (new List<Coordinate> { new(-1, 0), new(0.5, 0) }, random.Next(2) == 0 ? 0.3 : random.Between(0.3, 0.4));
        for (var leg = 0; leg < 3; leg++)
        {
            var (heading, length) = (random.Between(-0.8, 0.8), random.Between(0.5, 1.5));
            path.Add(new(path[^1].X + (length * Math.Cos(heading)), path[^1].Y + (length * Math.Sin(heading))));
        }

        var (x, y) = (path[^1].X + 0.5, path[^1].Y);
        var way = new LineString([.. path, new(x + 1, y)]).Buffer(
            width / 2, new BufferParameters { JoinStyle = JoinStyle.Mitre });
        var floor = Box(-3, -2, 0, 2).Union(way).Union(Box(x, y - 2, x + 2, y + 2));
        AssertAllGetOut(new Sketch(floor) { Exits = [("out", Line(x + 2, y, x + 2, y + 1))] }, random);
    });

    [Theory]
    [MemberData(nameof(CapacityRuleTests.Kinds), MemberType = typeof(CapacityRuleTests))]
    public void Nobody_crosses_a_wall_of_a_passage(PassageKind kind) => ForSeeds(2, 710 + (int)kind, random =>
    {
        var width = kind is PassageKind.ExitBehindDoorway or PassageKind.SlitWithDoorway ? 0.3 : random.Between(0.7, 1.5);
        AssertTracksStayOnFloor(Passage.Of(kind, random.Next(), width).ToSketch().Anywhere(random));
    });

    // People stand all over the part of the floor that a body can reach from the exit.
    private static void AssertAllGetOut(Sketch sketch, Random random)
    {
        var shrunken = sketch.Slits.Aggregate(
            sketch.Floor.Buffer(-HalfBody, 32), (left, slit) => left.Difference(slit.Buffer(HalfBody, 32)));
        var reached = PolygonExtracter.GetPolygons(shrunken).MinBy(sketch.Exits[0].Shape.Centroid.Distance)!;
        var (bounds, points) = (reached.EnvelopeInternal, new List<Point> { reached.InteriorPoint });
        for (var tries = 0; tries < 300; tries++)
        {
            var point = new Point(random.Between(bounds.MinX, bounds.MaxX), random.Between(bounds.MinY, bounds.MaxY));
            points.AddRange(points.TrueForAll(other => other.Distance(point) > 0.8) && reached.Contains(point) ? [point] : []);
        }

        AssertTracksStayOnFloor((sketch with { People = new MultiPoint([.. points]) }).Anywhere(random));
    }

    private static void AssertTracksStayOnFloor(Sketch sketch)
    {
        var refusal = new ProblemList();
        var scenario = refusal.Try(sketch.Read);
        Assert.True(scenario is not null, $"{string.Join('\n', refusal.All)}\n{sketch}");
        var floor = PreparedGeometryFactory.Prepare(sketch.Floor.Buffer(1e-5));
        var (simulation, people, last) =
            (scenario.Model.CreateObservable(scenario), new List<PersonState>(), new Dictionary<int, Coordinate>());
        for (simulation.Start(1); simulation.IsRunning; simulation.Step(), people.Clear())
        {
            simulation.CapturePeople(people);
            foreach (var person in people)
            {
                var at = new Coordinate(person.Position!.Value.X, person.Position.Value.Y);
                if (last.TryGetValue(person.Id, out var from) && !from.Equals2D(at) && new LineString([from, at]) is var step
                    && (!floor.Covers(step) || Array.Exists(sketch.Slits, step.Crosses)))
                {
                    Assert.Fail($"In step {simulation.Tally.Steps}, person {person.Id} crosses a wall: {step}\n{sketch}");
                }

                last[person.Id] = at;
            }
        }

        Assert.True(simulation.Outcome().Remaining == 0, $"{simulation.Outcome().Remaining} people stay inside.\n{sketch}");
    }

    [Theory]
    [InlineData(7.98, 2, 8.1, 3.2, true)]
    [InlineData(7.97, 2, 8.03, 3.2, false)]
    [InlineData(8, 5, 8, 7, false)]
    public void An_exit_that_drifts_off_its_wall_is_named(double x, double y, double toX, double toY, bool isNamed)
    {
        var room = new Sketch(Box(0, 0, 8, 6)) { Exits = [("A", Line(x, y, toX, toY))], Settings = "people: 5" };

        Assert.Equal(isNamed, ScenarioChecks.Run(room.Read()).Exists(finding => finding.Key == "exits.A"));
    }
}
