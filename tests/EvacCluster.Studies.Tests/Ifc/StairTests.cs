using EvacCluster.Model.Buildings;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Plans;
using EvacCluster.Studies.Tests.Plans;
using static EvacCluster.Studies.Tests.Plans.IfcFileMaker;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.Ifc;

/// <summary>Stairs between a hall and the loft 3 m above it. A flight of n risers is n × √(riser² + 0.28²) long.</summary>
public sealed class StairTests
{
    private const double Up = Math.PI / 2;

    private readonly IfcFileMaker file = new();

    public static TheoryData<SolidStyle> Styles => [.. Enum.GetValues<SolidStyle>()];

    [Theory]
    [MemberData(nameof(Styles))]
    public void A_stair_with_a_landing_is_measured_alike_in_any_style_unit_and_place(SolidStyle style)
    {
        var model = new IfcFileMaker(style, new[] { 1, 0.001, 0.3048 }[(int)style % 3], 0.9 * (int)style, 400_000, 5_600_000);
        var hasSpaces = (int)style % 2 == 0;
        model.Hall(hasSpaces);
        HalfTurn(model);
        model.Loft(Box(6.56, 0, 10, 2.5), hasSpaces);
        var plan = model.Read();
        var stair = Assert.Single(StairsOf(plan));

        Assert.Equal(["Ground", "First-floor"], plan.StoreyNames());
        Assert.Equal(("Main", 1.2, 0.167, 0.28), (stair.Name, stair.Width, stair.Riser, stair.Tread));
        Assert.Equal(2, stair.Flights.Count());

        // Around the landing: 1.2 m of half a turn, and the well of 0.1 m.
        Assert.Equal((18 * double.Hypot(3 / 18.0, 0.28)) + (Math.PI * 0.6) + 0.1, stair.Length, 0.1);
        Runs(plan.With(30), 1);
    }

    [Fact]
    public void A_straight_stair_takes_the_time_of_the_same_building_in_WKT()
    {
        file.Hall();
        file.Stair("Main", file.Flight(2, 0.5, 0, 1, 0, 3, 17));
        file.Loft(Box(2, 0, 6.48, 1));
        var drawn = IfcPlans.Drawn(
            """
            storeys:
              ground: {file: ground.wkt, elevation: 0, exits: {Front: 'LINESTRING (-0.2 4, -0.2 5)'}}
              loft: {file: loft.wkt, elevation: 3}
            stairs:
              Main: {from: {ground: 'LINESTRING (2 0, 2 1)'}, to: {loft: 'LINESTRING (6.48 0, 6.48 1)'},
                  riser: 0.176, tread: 0.28}
            """,
            ("ground.wkt", "POLYGON ((0 0, 2 0, 2 1, 5.08 1, 5.08 0, 10 0, 10 6, 0 6, 0 5, -0.2 5, -0.2 4, 0 4, 0 0))"),
            ("loft.wkt", "POLYGON ((0 0, 2 0, 2 1, 6.48 1, 6.48 0, 10 0, 10 6, 0 6, 0 0))"));

        AssertWithin(0.97, MeanSeconds(file.Read().With(100)) / MeanSeconds(drawn.With(100)), 1.03, "The ratio of the times");
    }

    [Fact]
    public void A_solid_stair_in_one_piece_is_read_from_its_steps()
    {
        file.Hall();
        (double, double)[] side =
            [.. Enumerable.Range(0, 16).SelectMany(step =>
                new[] { (step * 0.3, step * 0.1875), (step * 0.3, (step + 1) * 0.1875) }), (4.8, 3), (4.8, 2.8), (0.3, 0)];
        var upright =
            file.Add($"IFCAXIS2PLACEMENT3D({file.Point(2, 1.1, 0)},{file.Direction(0, -1, 0)},{file.Direction(1, 0, 0)})");
        var profile = file.Add($"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{file.Polyline(side)})");
        file.Product(
            "IFCSTAIR", "Concrete", [file.Add($"IFCEXTRUDEDAREASOLID({profile},{upright},{file.Direction(0, 0, 1)},1.1)")]);
        file.Loft(hole: null);
        var stair = Assert.Single(StairsOf(file.Read()));

        Assert.Equal((1.1, 0.3), (stair.Width, stair.Tread));
        Assert.Equal(16 * double.Hypot(0.1875, 0.3), stair.Length, 0.02);
    }

    [Fact]
    public void A_spiral_stair_is_followed_around_its_newel()
    {
        file.Hall();
        (double, double) At(double radius, int step) =>
            (5 + (radius * Math.Cos(step * Math.PI / 8)), 3 + (radius * Math.Sin(step * Math.PI / 8)));
        file.Product("IFCSTAIR", "Spiral", [.. Enumerable.Range(0, 16).Select(step => file.Prism(
            [At(0.15, step), At(1.15, step), At(1.15, step + 1), At(0.15, step + 1)], ((step + 1) * 3 / 17.0) - 0.05,
                (step + 1) * 3 / 17.0))]);
        file.Loft([(5, 3), (5, 4.2), (3.8, 4.2), (3.8, 1.8), (6.2, 1.8), (6.2, 3)]);
        var stair = Assert.Single(StairsOf(file.Read()));

        Assert.Equal(1, stair.Width, 0.03);
        Assert.Equal(17 * double.Hypot(3 / 17.0, 2 * 0.65 * Math.Sin(Math.PI / 16)), stair.Length, 0.1);
    }

    [Fact]
    public void Flights_that_are_stairs_of_their_own_are_joined_by_a_plain_slab()
    {
        file.Hall();
        file.Flight(6.56, 0.6, 0, 1.2, 0, 1.5, 9);
        file.Slab(Box(8.8, 0, 10, 1.2), 1.5);
        file.Flight(9.4, 1.2, Up, 1.2, 1.5, 3, 9);
        file.Loft([(8.8, 1.2), (6.56, 1.2), (6.56, 0), (10, 0), (10, 3.44), (8.8, 3.44)]);

        Assert.Equal((18 * double.Hypot(3 / 18.0, 0.28)) + (Math.PI * 0.3), Assert.Single(StairsOf(file.Read())).Length, 0.05);
    }

    [Fact]
    public void A_landing_where_flights_fork_is_a_storey_so_that_the_shared_flight_counts_once()
    {
        file.Hall();
        file.Stair(
            "Grand",
            file.Flight(5.56, 3, 0, 2, 0, 1.5, 9),
            file.Slab(Box(7.8, 0.8, 10, 5.2), 1.5, "LANDING"),
            file.Flight(7.8, 1.3, 2 * Up, 1, 1.5, 3, 9),
            file.Flight(7.8, 4.7, 2 * Up, 1, 1.5, 3, 9));
        file.Loft(Box(5.56, 0, 10, 6));
        var plan = file.Read();

        Assert.Equal(["Ground", "Ground-up-150cm", "First-floor"], plan.StoreyNames());
        Assert.Equal([1, 1, 2], StairsOf(plan).Select(stair => stair.Width).Order());
    }

    [Fact]
    public void A_door_on_a_half_landing_is_an_exit()
    {
        file.Door("Yard", file.Hall()[1], 10.1, 0.8, 10.1, 1.7, sill: 1.5);
        HalfTurn(file);
        file.Loft(Box(6.56, 0, 10, 2.5));
        var plan = file.Read();

        Assert.Equal(["Front", "Yard"], plan.ExitNames());
        Assert.Equal(2, StairsOf(plan).Count);
    }

    [Fact]
    public void An_upper_door_is_an_exit_only_by_an_outer_stair_or_by_the_study()
    {
        file.Hall();
        file.Stair("Escape", file.Flight(2, 6.8, 0, 1, 0, 3, 17), file.Slab(Box(6.48, 6.2, 8, 7.3), 3, "LANDING"));
        var walls = file.Loft(hole: null);
        file.Door("Fire door", walls[2], 6.8, 6.1, 7.7, 6.1);
        var balcony = file.Door("Balcony", walls[0], 2, -0.1, 3, -0.1);
        var plan = file.Read();

        Assert.Single(StairsOf(plan));
        Assert.Equal(["Escape-exit", "Front"], plan.ExitNames());
        Assert.Contains($"are no exits: 'Balcony' {balcony} on First-floor at x 2.5, y -0.1.", plan.Warnings());
        Assert.Equal(["Escape-exit", "Front", "bridge"], file.Read($"exits: {{bridge: '{balcony}'}}").ExitNames());
    }

    [Fact]
    public void A_ramp_joins_split_levels_and_two_steps_are_level_floor()
    {
        file.Storey("Ground", 0);
        file.Door("Front", file.WallsAround(0, 0, 19, 4, 4)[3], -0.1, 1, -0.1, 2);
        file.Space("Low", Box(0, 0, 4, 4));
        file.Space("High", file.Prism(Box(13, 0, 16, 4), 0.75, 4));
        file.Space("Dais", file.Prism(Box(16.56, 0, 19, 4), 1.15, 4));
        file.Slab(Box(0, 0, 4, 4));
        file.Slab(Box(13, 0, 16, 4), 0.75);
        double[][] Slope(double down) => [[4, 0, -down], [13, 0, 0.75 - down], [13, 1.5, 0.75 - down], [4, 1.5, -down]];
        file.Product("IFCRAMP", "Ramp", [file.Solid(Slope(0.2), Slope(0))]);
        file.Stair("Steps", file.Flight(16, 2, 0, 1.5, 0.75, 1.15, 3));
        var plan = file.Read();
        var ramp = Assert.Single(StairsOf(plan));

        Assert.Equal((1.5, false), (ramp.Width, ramp.HasSteps));
        Assert.Equal(9, ramp.Length, 0.1);
        Assert.Contains("walked as level floor: 'Steps'", plan.Warnings());
    }

    [Fact]
    public void A_stair_that_ends_in_the_air_is_named_and_so_is_the_storey_without_one()
    {
        file.Hall();
        file.Stair("Short", file.Flight(2, 0.5, 0, 1, 0, 1.8, 10));
        file.Loft(Box(2, 0, 6.48, 1));
        var warnings = file.Read().Warnings();

        Assert.Matches(@"'Short' #\d+ at x 4.54, y 0.5, z 1.8 \(no floor is at the height of its head\)", warnings);
        Assert.Contains("no stair or exit serves them: First-floor at z 3", warnings);
    }

    [Fact]
    public void One_storey_alone_has_its_stairs_as_exits()
    {
        file.Hall();
        HalfTurn(file);
        file.Loft(Box(6.56, 0, 10, 2.5));
        var (loft, ground) = (file.Read("storey: first floor"), file.Read("storey: Ground"));

        Assert.False(loft.Plan.HasStoreys);
        Assert.Equal(["Main"], loft.ExitNames());
        Assert.Equal(60 - (3.44 * 2.5), loft.FloorArea(), 0.1);
        Assert.Equal(["Front"], ground.ExitNames());
        Assert.False(file.Read("leave_out: First-floor").Plan.HasStoreys);
        Assert.Contains("Did you mean 'Ground'?", PlanText.Refusal("a.ifc", file.Text, "storey: Grund"));
        Assert.Equal(
            4, file.Read("zones: {desks: 'POLYGON ((1 1, 3 1, 3 3, 1 3, 1 1)) on First-floor'}").RoomAreas()["desks"], 0.001);
    }

    private static void HalfTurn(IfcFileMaker file) => file.Stair(
        "Main",
        file.Flight(6.56, 0.6, 0, 1.2, 0, 1.5, 9),
        file.Slab(Box(8.8, 0, 10, 2.5), 1.5, "LANDING"),
        file.Flight(8.8, 1.9, 2 * Up, 1.2, 1.5, 3, 9));

    // All floor must have a way out.
    private static IReadOnlyList<Stair> StairsOf(ImportedPlan plan)
    {
        Assert.True(plan.Plan.HasStoreys, plan.Warnings());
        Assert.DoesNotMatch("no way out|left out", plan.Warnings());
        Assert.Empty(Terrain.SitesOf(plan.With(1)).Reach.CutOff);
        return plan.Plan.Building!.Stairs;
    }
}
