using EvacCluster.Model.Scenarios;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using static EvacCluster.Studies.Tests.TruePlans.Sketch;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.TruePlans;

/// <summary>Rule 6: areas and counts are true.</summary>
public sealed class CountingRuleTests
{
    [Theory]
    [MemberData(nameof(CapacityRuleTests.Kinds), MemberType = typeof(CapacityRuleTests))]
    public void A_density_counts_the_drawn_area_of_any_zone(PassageKind kind) => ForSeeds(3, 600 + (int)kind, random =>
    {
        var (building, density) = (Passage.Of(kind, random.Next(), random.Between(0.7, 2)).ToSketch(), random.Between(1, 3));
        var half = 0.03 * Math.Pow(100, random.NextDouble());
        var zone = AffineTransformation.RotationInstance(random.Between(-0.2, 0.2)).Transform(Box(-12, -half, 20, half));
        var sketch = (building with { Zones = [("strip", zone)], Settings = "" })
            .With($"populations: [{{name: all, zone: strip, density: {density}}}]").Anywhere(random);
        var people = density * zone.Intersection(building.Floor).Area;
        AssertWithin(people - 1, sketch.Read().HeadCount, people + 1, "The head count", sketch);
    });

    [Theory]
    [InlineData(PassageKind.Straight)]
    [InlineData(PassageKind.LinedWithDoorways)]
    [InlineData(PassageKind.SeatRows)]
    public void Each_person_who_crosses_a_zone_is_counted_once(PassageKind kind) => ForSeeds(3, 610 + (int)kind, random =>
    {
        var (building, at) = (Passage.Of(kind, random.Next(), random.Between(0.8, 2)).ToSketch(), random.Between(0.6, 1.6));
        var line = Box(at, -4, at + (0.01 * Math.Pow(100, random.NextDouble())), 4);
        var sketch = (building with { Zones = [.. building.Zones, ("line", line)] })
            .With($"zones: {{line: {{measure: true}}}}").Anywhere(random);
        var scenario = sketch.Read();
        var (crossings, simulation) = (new Dictionary<int, double>(), scenario.Model.CreateObservable(scenario));

        // The flow is the people less one over the time from the first to the last, which the tracks give.
        var (zone, people) = (sketch.Zones[1].Shape, new List<PersonState>());
        var (corners, exit) = (zone.Coordinates, sketch.Exits[0].Shape.Centroid.Coordinate);
        var farSide = new LineSegment(corners[2], corners[3]);
        for (simulation.Start(1); simulation.IsRunning; people.Clear())
        {
            simulation.Step();
            simulation.CapturePeople(people);
            foreach (var person in people.Where(person =>
                farSide.OrientationIndex(new Coordinate(person.Position!.Value.X, person.Position.Value.Y))
                != farSide.OrientationIndex(exit)))
            {
                crossings[person.Id] = simulation.Tally.Steps * scenario.StepSeconds;
            }
        }

        var run = simulation.Outcome();
        var counted = (Metric(scenario, run, "zone_line_flow") * (crossings.Values.Max() - crossings.Values.Min())) + 1;
        Assert.Equal(scenario.HeadCount, run.ExitCounts.Sum());
        AssertWithin(scenario.HeadCount - 1, counted, scenario.HeadCount + 1, "The people counted", sketch);
    });
}
