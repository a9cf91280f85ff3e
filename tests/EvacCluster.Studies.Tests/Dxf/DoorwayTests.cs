using EvacCluster.Input;
using EvacCluster.Plans.Dxf;
using EvacCluster.Studies.Definition;
using static EvacCluster.Studies.Tests.Dxf.DxfPlans;
using static EvacCluster.Studies.Tests.Plans.PlanText;

namespace EvacCluster.Studies.Tests.Dxf;

/// <summary>People pass where a door opens, and nowhere beside it.</summary>
public sealed class DoorwayTests
{
    private const string Doors = "layers: {walls: WALL, doors: DOOR}";
    private const string Marked = "layers: {walls: WALL, doors: DOOR, exits: EXIT}";

    [Theory]
    [InlineData(1.8, 4)]
    [InlineData(0.95, 8)]
    public void Open_leaves_that_reach_across_a_corridor_are_doors_in_its_sides(double corridor, double second)
    {
        var drawing = Corridor(corridor);
        Door(drawing, 4, 3.1, 0.9, 0.9);
        Door(drawing, second, 3.1 + corridor, 0.9, -0.9);
        var plan = Read(drawing, Doors);

        Assert.Equal((true, true), (IsFloor(plan, 4.45, 3.05), IsFloor(plan, second + 0.45, 3.15 + corridor)));
        Assert.DoesNotContain("no way", WarningsOf(plan));
    }

    [Fact]
    public void A_door_across_a_corridor_cuts_no_wall()
    {
        var drawing = Corridor(1.8).Insert("DOOR", "leaf", 4, 3.1, 41, 0.9, 42, -0.9, 50, 90)
            .Insert("DOOR", "leaf", 4, 4.9, 41, 0.9, 42, 0.9, 50, 270);

        Assert.DoesNotContain("was cut", WarningsOf(Read(drawing, Doors)));
    }

    [Theory]
    [InlineData("DOOR", 2, 4)]
    [InlineData("DOOR", 5, 10)]
    [InlineData("GLAZ", 2, 4)]
    [InlineData("GLAZ", 5, 10)]
    public void A_door_among_panels_is_as_wide_as_its_leaf(string layer, double hinge, double end)
    {
        var drawing = Door(Hall(end), hinge, -0.1, 0.9, 0.9).Box(layer, hinge + 0.9, -0.15, end, -0.1);
        var proposal = Proposal(hinge > 2 ? drawing.Box(layer, 2, -0.15, hinge, -0.1) : drawing);

        Assert.Equal(0.9, Assert.Single(proposal.Exits).Length, 3);
        Assert.Equal(96 + (0.9 * 0.3), proposal.Floor!.Parts.Sum(part => part.Area), 2);
    }

    [Fact]
    public void A_bare_stretch_beside_a_leaf_stays_open_and_is_pointed_out() => Assert.Contains(
        "much wider than the leaves in them, and count with their whole width: 3.0 m",
        WarningsOf(Read(Door(Door(Hall(5), 2, 0, 0.9, 0.9), 3.8, 0, -0.9, 0.9), Doors)));

    [Fact]
    public void Too_many_corners_are_refused_before_the_floor_is_looked_for()
    {
        var drawing = new DxfWriter().Block("post", post => post.Box("0", 0, 0, 0.2, 0.2))
            .Insert("W", "post", 0, 0, 70, 230, 71, 230, 44, 1, 45, 1);

        Assert.Matches("(?s)over 200,000 corners.*'map.within'", Refusal(drawing));
        Assert.Contains("'map.within'", Proposal(drawing).Failure);
    }

    [Fact]
    public void A_door_in_a_glass_partition_is_open()
    {
        var drawing = Door(Hall(10).Box("WALL", -0.3, -5, 12.3, 8.3), 5, -0.1, 0.9, 0.9)
            .Box("GLAZ", 2, -0.15, 5, -0.1).Box("GLAZ", 5.9, -0.15, 10, -0.1);
        var plan = Read(drawing, "layers: {walls: WALL, doors: DOOR, windows: GLAZ}");

        Assert.Equal((true, false), (IsFloor(plan, 5.5, -0.2), IsFloor(plan, 7, -0.2)));
        Assert.DoesNotContain("no way", WarningsOf(plan));
    }

    [Fact]
    public void An_arrow_a_box_or_a_long_line_marks_its_door_and_does_not_widen_it()
    {
        static DxfWriter Drawing() => Door(Hall(3), 2, 0, 1, 1);
        DxfWriter[] marked =
        [
            Drawing().Line("EXIT", 2.5, 2, 2.5, -1).Line("EXIT", 2.5, -1, 2.2, -0.6).Box("EXIT", 2.6, 0.1, 3.4, 0.4),
            Drawing().Box("EXIT", 1.5, -0.5, 3.5, 1),
            Drawing().Line("EXIT", 1.5, 0, 3.5, 0),
        ];

        Assert.All(marked.Select(drawing => Read(drawing, Marked)), plan =>
        {
            Assert.Equal((1, 1), (plan.Plan.Exits.Count, Math.Round(ExitWidth(plan), 3)));
            Assert.Contains("were given its place and width: 'exit-1', 1.0 m at x 2.5, y -0.3", WarningsOf(plan));
        });
        Assert.Contains(
            "wider than their doorways", WarningsOf(Read(Drawing(), $"{Doors}, exits: {{A: 'LINESTRING (1.5 0, 3.5 0)'}}")));
        Assert.Contains(
            "no exits, and stay shut: 1.0 m at x 2.5",
            WarningsOf(Read(Drawing(), $"{Doors}, exits: {{A: 'LINESTRING (0 4, 0 5)'}}")));
    }

    [Fact]
    public void The_open_end_of_a_very_thick_wall_is_pointed_out()
    {
        var drawing = Door(Leaves().Box("WALL", 0, 0, 9, 8), 4, 4, 1, 1);
        Array.ForEach([3.2, 4], y => drawing.Line("WALL", 0, y, 4, y).Line("WALL", 5, y, 9, y));

        Assert.Contains("two walls with floor between them: 0.8 m at x 4, y 3.6", WarningsOf(Read(drawing, Doors)));
    }

    [Fact]
    public void Lines_that_overshoot_at_a_corner_leave_no_gap_to_report()
    {
        var drawing = new DxfWriter().Box("W", 0, 0, 9, 6).Line("W", -0.32, -0.3, 9.3, -0.3).Line("W", -0.32, 0, 0, 0)
            .Add("LWPOLYLINE", "W", DxfWriter.Points(10, -0.3, -0.28, -0.3, 6.3, 9.3, 6.3, 9.3, -0.3));

        Assert.DoesNotContain("were closed", WarningsOf(Read(drawing)));
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData(", outside: 'POINT (6 1)'", 0)]
    public void A_drawn_stairwell_that_counts_as_floor_is_pointed_out(string outside, int warnings)
    {
        using var folder = new ScratchFolder();
        folder.Write("a.dxf", $"{Door(Hall(3).Box("WALL", -0.3, -5, 12.3, 8.3), 2, 0, 1, 1)}");
        var study = StudyReader.Load(
            folder.Write("s.yaml", $$$"""
                people: 20
                map:
                  storeys: {floor: {file: a.dxf, {{{Doors}}}{{{outside}}}, elevation: 0, repeat: 2, every: 3}}
                  stairs: {east: {door: "LINESTRING (2 0, 3 0)", width: 1.2, exit: {width: 1} }}
                """),
            []);

        Assert.Equal(warnings, study.Warnings.Count(warning => warning.Cause.Contains("both sides", StringComparison.Ordinal)));
    }

    [Fact]
    public void Every_outer_door_is_offered()
    {
        var drawing = Leaves().Box("WALL", 0, 0, 60, 5);
        Enumerable.Range(0, 28).ToList().ForEach(door => Door(drawing, 1 + (2 * door), 0, 1, 1));

        Assert.NotNull(Proposal(drawing).Map["exits"]!.AsTable("")["exit-28"]);
    }

    [Fact]
    public void Hatching_is_guessed_for_walls_that_have_no_other_lines_and_a_unit_without_proof_is_said_to_be()
    {
        var proposal = Proposal(new DxfWriter().Box("A-WALL-PATT", 0, 0, 9, 6));

        Assert.Equal("{walls: [A-WALL-PATT]}", $"{proposal.Map["layers"]}");
        Assert.EndsWith("Check that the walls span 9 m by 6 m.", proposal.UnitCaveat);
    }

    private static MapProposal Proposal(DxfWriter drawing) =>
        ((LayerQuestion)Assert.Throws<InputException>(() => Read(drawing, "")).Problems[0]).Proposal.Value;

    /// <summary>Its block is shut along x, and drawn open along y.</summary>
    private static DxfWriter Leaves() =>
        new DxfWriter().Block("leaf", leaf => leaf.Line("0", 0, 0, 0, 1).Add("ARC", "0", 10, 0, 20, 0, 40, 1, 50, 0, 51, 90));

    private static DxfWriter Door(DxfWriter drawing, double x, double y, double along, double opens) =>
        drawing.Insert("DOOR", "leaf", x, y, 41, along, 42, opens);

    private static DxfWriter Corridor(double width) =>
        Leaves().Box("WALL", 0, 0, 12, 8).Box("WALL", 0, 3, 12, 3.1).Box("WALL", 0, 3.1 + width, 12, 3.2 + width);

    /// <summary>12 × 8 m within walls of 0.3 m, with an opening in the lower one from x = 2.</summary>
    private static DxfWriter Hall(double end) => Leaves().Outline(
        "WALL", 2, 0, 0, 0, 0, 8, 12, 8, 12, 0, end, 0, end, -0.3, 12.3, -0.3, 12.3, 8.3, -0.3, 8.3, -0.3, -0.3, 2, -0.3);
}
