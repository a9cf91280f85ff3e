using EvacCluster.Model.Calibrated.Bounds;
using EvacCluster.Studies.Tests.TruePlans;
using static EvacCluster.Studies.Tests.Storeys.Buildings;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.Storeys;

/// <summary>The seven rules of true plans, on stairs and at the stair's own capacity.</summary>
public sealed class StairRuleTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_full_stair_carries_its_capacity_and_no_more_down_and_up(int sign) => ForSeeds(6, 900 + sign, random =>
    {
        var tower = Tower.Any(random).Anywhere(random);
        tower = tower with { Storeys = sign * tower.Storeys };

        AssertWithin(0.9, tower.SteadyFlow() / tower.Capacity, 1.03, $"The share of capacity at {tower.Width:0.00} m", tower);
        AssertWithin(
            0.99, LeastTime.Of(tower.Read()).Seconds * tower.Capacity / tower.People, 1.01, "The least time's share", tower);
    });

    [Fact]
    public void A_narrow_door_onto_the_stair_or_the_street_governs() => ForSeeds(4, 903, random =>
    {
        var (tower, width) = (Tower.Any(random).Anywhere(random) with { Storeys = 1, Width = 1.8 }, random.Between(0.6, 1.1));
        tower = random.Next(2) == 0 ? tower with { Door = width } : tower with { StreetDoor = width };

        AssertWithin(0.9, tower.SteadyFlow() / (SpecificFlow * width), 1.03, "The share of the door's capacity", tower);
    });

    [Fact]
    public void Turning_mirroring_or_shifting_a_tower_changes_nothing() => ForSeeds(2, 904, random =>
    {
        var tower = Tower.Any(random);
        double[] times = [.. Enumerable.Range(0, 3).Select(_ => MeanSeconds(tower.Anywhere(random).Read(), 4))];

        Assert.All(times, time => AssertWithin(0.96, time / times.Average(), 1.04, "The time over the mean", tower));
    });

    [Fact]
    public void A_centimetre_changes_little() => ForSeeds(3, 905, random =>
    {
        var tower = Tower.Any(random);
        var other = tower with { Width = tower.Width + 0.01, Height = tower.Height + 0.01, Door = tower.Door - 0.01 };

        AssertWithin(0.97, other.SteadyFlow() / tower.SteadyFlow(), 1.03, "The flow over that before", tower);
    });

    [Fact]
    public void The_flow_rises_with_every_five_centimetres_of_width()
    {
        double[] flows =
            [.. Enumerable.Range(16, 25).Select(step => new Tower(1, 3.5, 8, step * 0.05, 0.18, 0.28).SteadyFlow())];

        Assert.True(flows.Zip(flows.Skip(1)).All(pair => pair.Second > pair.First), string.Join(", ", flows));
    }

    [Fact]
    public void Repeats_are_the_storeys_written_out()
    {
        var writtenOut = TwoStairs.Replace(
            "upper: {file: corridor.wkt, elevation: 3.6, repeat: 2, every: 3.6}",
            "b: {file: millimetres.wkt, unit: mm, elevation: 7.2}\n    a: {file: corridor.wkt, elevation: 3.6}")
            .Replace("\"LINESTRING (0 0.5, 0 1.5)\"", Doors(0)).Replace("\"LINESTRING (30 0.5, 30 1.5)\"", Doors(30));
        static string Doors(int x) =>
            $"{{ground: 'LINESTRING ({x} 0.5, {x} 1.5)', a: 'LINESTRING ({x} 0.5, {x} 1.5)', "
            + $"b: 'LINESTRING ({x * 1000} 500, {x * 1000} 1500)'}}";

        Assert.Equal(Departures(ScenarioOf(TwoStairs + "people: 90")), Departures(ScenarioOf(writtenOut + "people: 90")));
    }

    [Fact]
    public void Text_maps_with_a_letter_for_the_door_are_their_shapes()
    {
        const string Rest = "populations: [{name: all, storey: upper, people_per_storey: 20}]";
        var lettered = ScenarioOf("""
            map:
              storeys: {ground: {file: lobby.map, elevation: 0}, upper: {file: floor.map, elevation: 3, repeat: 3, every: 3}}
              stairs: {main: {door: S, width: 1.2}}

            """ + Rest);
        var drawn = ReadBeside("""
            map:
              storeys:
                ground: {file: plan.wkt, elevation: 0, exits: {A: "LINESTRING (4 0, 4 1.2)"}}
                upper: {file: plan.wkt, elevation: 3, repeat: 3, every: 3}
              stairs: {main: {door: "LINESTRING (0 0, 0 1.2)", width: 1.2}}

            """ + Rest, new() { ["plan.wkt"] = Sketch.Box(0, 0, 4, 1.2).AsText() }).PointAt(0).Scenario;

        Assert.Equal(["A"], lettered.Plan.Exits.Select(exit => exit.Name));
        AssertWithin(0.97, MeanSeconds(lettered) / MeanSeconds(drawn), 1.03, "The time over that of the shapes");
    }

    [Fact]
    public void A_closed_stair_is_no_stair()
    {
        const string People = "populations: [{name: all, storey: upper, people_per_storey: 40}]\n";
        var without = string.Join('\n', TwoStairs.Split('\n').Where(line => !line.Contains("east"))) + People;
        var closed = TwoStairs + People + "events: [{at: 0, close: east}]";

        AssertWithin(
            0.97, MeanSeconds(ScenarioOf(closed), 8) / MeanSeconds(ScenarioOf(without), 8), 1.03, "The time over that without");
    }

    [Fact]
    public void Areas_and_counts_are_true()
    {
        var run = Run(TwoStairs + "populations: [{name: all, storey: upper, density: 0.55}]");

        Assert.Equal(66, run["pop_all_evacuated"]);
        Assert.Equal(66, run["storey_upper_1_people"] + run["storey_upper_2_people"]);
        Assert.Equal((run["west"], run["east"]), (run["stair_west_people"], run["stair_east_people"]));
        Assert.Equal(0, run["storey_ground_people"]);
        Assert.Equal(90, ScenarioOf(TwoStairs + "density: 0.5").HeadCount);
    }

    [Fact]
    public void People_change_storeys_only_by_walking_the_stair() => ForSeeds(3, 906, random =>
    {
        var tower = Tower.Any(random).Anywhere(random) with { People = 30 };
        var scenario = tower.Read();
        var door = tower.Move.Transform(Sketch.Line(0, 2, 0, 2 + tower.Door));
        foreach (var track in Tracks(scenario).Select(track => track.ConvertAll(scenario.Plan.Building!.PlaceOf)))
        {
            Assert.Equal(0, track[^1].Elevation, 0.4);
            foreach (var (from, to) in track.Zip(track.Skip(1)))
            {
                Assert.InRange(to.Elevation - from.Elevation, -0.6, 0.6);
                Assert.True(
                    from.Stair == to.Stair
                        || door.Distance(new NetTopologySuite.Geometries.Point(from.Point.X, from.Point.Y)) < 0.9,
                    $"{from} to {to}\n{tower}");
            }
        }
    });

    [Fact]
    public void The_narrowest_stair_and_doors_let_everybody_out() => ForSeeds(3, 907, random =>
        Runs((Tower.Any(random).Anywhere(random) with { Width = 0.31, Door = 0.31, StreetDoor = 0.31, People = 12 }).Read(), 2));

    // The handbook: the walk of the first, and then everybody at the flow of the stair or of the street door.
    [Fact]
    public void Towers_take_the_time_of_the_hand_calculation() => ForSeeds(5, 908, random =>
    {
        var tower = Tower.Any(random) with
        {
            Storeys = random.Next(3, 7),
            Width = random.Between(1, 1.6),
            Door = random.Between(0.9, 1.2),
            StreetDoor = random.Between(0.8, 1.5),
            People = 360,
        };
        var share = ShareOfLevel(tower.Riser, tower.Tread);
        var walk = (tower.Height * double.Hypot(1, tower.Tread / tower.Riser) / (1.19 * share)) + (4 * tower.Width / 1.19);
        var seconds = walk + (tower.People / (1.3 * Math.Min(share * (tower.Width - 0.3), tower.StreetDoor - 0.3)));
        var scenario = tower.Read("preset=sfpe");

        AssertWithin(0.95, MeanSeconds(scenario, 1) / seconds, 1.05, "The time over that by hand", tower);
        AssertWithin(0.98, HandCalculation.Of(scenario).Seconds / seconds, 1.02, "The check's time over that by hand", tower);
    });
}
