using EvacCluster.Input;
using EvacCluster.Plans.Dxf;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Tests.Plans;
using static EvacCluster.Studies.Tests.Dxf.DxfPlans;
using static EvacCluster.Studies.Tests.Plans.PlanText;

namespace EvacCluster.Studies.Tests.Dxf;

/// <summary>What the reader asks for, what it doubts, and what it says that it left out or guessed.</summary>
public sealed class DrawingTests
{
    private const string All = "layers: {walls: A-WALL, doors: A-DOOR, furniture: A-FURN, zones: AREAS}";
    private const string Street = "exits: {A: 'LINESTRING (0 1, 0 2)'}";

    [Fact]
    public void Without_layers_it_proposes_a_map_that_can_be_used_as_it_is()
    {
        var asked = Assert.Throws<InputException>(() => Read(House(), ""));
        var map = Assert.IsType<LayerQuestion>(Assert.Single(asked.Problems)).Proposal.Value.Map;

        Assert.Equal("{walls: [A-WALL], doors: [A-DOOR], furniture: [A-FURN], zones: [AREAS]}", $"{map["layers"]}");
        var plan =
            Read(House(), $"{map.Without("file", "exits")}"[1..^1] + $", exits: {{A: '{map["exits"]!.AsTable("")["A"]}'}}");
        Assert.Equal(1, ExitWidth(plan), 3);
    }

    [Fact]
    public void A_unit_that_makes_doors_3_cm_wide_is_not_believed()
    {
        var inches = new DxfWriter { UnitCode = 4 }.Block("house", block => House(block))
            .Insert("0", "house", 0, 0, 41, 30, 42, 30);

        Assert.Contains("its doors would be 3 cm wide; in inches they are 0.76 m", Refusal(inches, All));
        Assert.DoesNotContain("unit", WarningsOf(Read(inches, $"{All}, unit: in")));
        Assert.Contains("may not be in centimetres", WarningsOf(Read(inches, $"{All}, unit: cm")));
        Assert.Contains("does not say what its unit is", Refusal(new DxfWriter { UnitCode = 0 }.Box("W", 0, 0, 9, 6)));
        Assert.Contains("It is probably 'mm'", Refusal(new DxfWriter().Box("W", 0, 0, 9000, 6000)));
    }

    [Fact]
    public void Zones_take_their_names_from_texts_and_a_room_without_a_door_is_named()
    {
        var plan = Read(House(), $"{All}, {Street}");

        Assert.Equal(["Hall"], plan.Plan.Zones.Select(zone => zone.Name)
            .Where(name => !name.StartsWith("door", StringComparison.Ordinal)));
        Assert.Contains("no way to an exit: 'Store', 18 m² at x 10.5, y 3", WarningsOf(plan));
        Assert.False(IsFloor(plan, 4.5, 4.2));
        Assert.Contains("have no role and were left out: 'S-STEM-WALL' at", WarningsOf(plan));
    }

    [Fact]
    public void What_cannot_be_read_is_listed_with_its_place()
    {
        var drawing = new DxfWriter().Box("W", 0, 0, 9, 6).Add("REGION", "W").Add("LINE", "W", 10, 1, 20, 2, 11, "1.#QNAN")
            .Block("site", _ => { }, 70, 4).Insert("0", "site", 3, 4).Insert("W", "lost", 5, 6).Add("IMAGE", "other");

        Assert.Matches(
            @"left out: REGION \(line \d+\); LINE with a value that is no number at x 1, y 2 \(line \d+\); "
            + @"the external reference 'site' at x 3, y 4 \(line \d+\); the undefined block 'lost' at x 5, y 6 \(line \d+\)\.",
            WarningsOf(Read(drawing)));
    }

    [Fact]
    public void Gaps_and_openings_that_were_closed_are_listed_and_so_are_walls_around_no_floor()
    {
        var drawing = new DxfWriter().Line("W", 0, 0, 4, 0).Line("W", 4.15, 0, 9, 0).Line("W", 9, 0, 9, 6).Line("W", 9, 6, 5, 6)
            .Line("W", 3, 6, 0, 6).Line("W", 0, 6, 0, 0).Line("W", 9, 6, 20, 6).Line("W", 9, 0, 20, 0);
        var plan = Read(drawing);

        Assert.Equal(54, AreaOf(plan), 6);
        Assert.Contains("lines were closed: 0.15 m at x 4.08, y 0", WarningsOf(plan));
        Assert.Contains("no door or window in them, and were closed: 2.0 m at x 4, y 6", WarningsOf(plan));
        Assert.Matches("border on no floor: 11 m at x 14.5, y [06]; 11 m at x 14.5, y [06]", WarningsOf(plan));
        Assert.Contains("enclose no floor. They have loose ends at", Refusal(drawing, $"{Walls}, gap: 0.05"));
    }

    [Fact]
    public void An_exit_on_the_outer_face_of_a_wall_is_moved_onto_the_floor()
    {
        var drawing = new DxfWriter().Box("W", 0, 0, 9, 6).Box("W", -0.4, -0.4, 9.4, 6.4).Line("E", -0.4, 1, -0.4, 2.2)
            .Text("E", -1, 1.5, "Main").Line("E", 30, 0, 31, 0);
        var plan = Read(drawing, "layers: {walls: W, exits: E}");

        Assert.Equal((54, "Main", 1.2), (AreaOf(plan), Assert.Single(plan.Plan.Exits).Name, Math.Round(ExitWidth(plan), 3)));
        Assert.Contains("'Main' by 0.4 m", WarningsOf(plan));
        Assert.Contains("were left out: 'exit-2' at x 30.5, y 0", WarningsOf(plan));
    }

    [Fact]
    public void On_one_layer_a_swing_is_no_wall_and_the_paper_within_a_frame_is_pointed_out()
    {
        var drawing = new DxfWriter().Add("LWPOLYLINE", "W", DxfWriter.Points(10, 0, 1, 0, 0, 9, 0, 9, 6, 0, 6, 0, 2))
            .Add("ARC", "W", 10, 0, 20, 1, 40, 1, 50, 0, 51, 90).Line("W", 0, 1, 1, 1).Box("W", -5, -5, 15, 10);
        var plan = Read(drawing, $"{Walls}, {Street}");

        Assert.Contains("taken for the swings of doors, which are no walls: at x 0, y 1", WarningsOf(plan));
        Assert.Contains("only a single line parts them from the outside: 246 m²", WarningsOf(plan));
        Assert.Equal(54, AreaOf(Read(drawing, $"{Walls}, {Street}, outside: 'POINT (-4 -4)'")), 6);
    }

    [Fact]
    public void On_a_layer_of_doors_a_line_on_a_wall_opens_it_and_three_lines_in_a_gap_are_a_window()
    {
        var drawing = new DxfWriter().Box("W", 0, 0, 12, 6).Box("W", 4, 0, 4.2, 6).Line("DOORS", 4.1, 2, 4.1, 3)
            .Box("W", 8, 0, 8.2, 2).Box("W", 8, 4, 8.2, 6).Box("DOORS", 8, 2, 8.2, 4).Line("DOORS", 8.1, 2, 8.1, 4);
        var plan = Read(drawing, $"layers: {{walls: W, doors: DOORS}}, {Street}");

        Assert.Equal((true, false, false), (IsFloor(plan, 4.1, 2.5), IsFloor(plan, 4.1, 3.1), IsFloor(plan, 8.1, 3)));
        Assert.Contains("as wide as the leaf was cut: at x 4.1, y 2.5.", WarningsOf(plan));
        Assert.Contains("look like windows, and were closed: 2.0 m at x 8.1, y 3.", WarningsOf(plan));
    }

    [Fact]
    public void Within_chooses_one_of_several_plans_and_outside_leaves_out_a_courtyard()
    {
        var drawing = new DxfWriter().Box("W", 0, 0, 9, 6).Box("W", 3, 2, 6, 4).Box("W", 20, 0, 29, 6);
        const string Left = "within: 'POLYGON ((-1 -1, 10 -1, 10 7, -1 7, -1 -1))'";

        Assert.Equal(108, AreaOf(Read(drawing)), 6);
        Assert.Equal(48, AreaOf(Read(drawing, $"{Walls}, {Left}, outside: 'POINT (4 3)'")), 6);
    }

    [Fact]
    public void The_layers_of_JuPedSim_need_no_options_and_bring_their_people()
    {
        var drawing = new DxfWriter { UnitCode = 0 }.Box("jps-walkablearea", 0, 0, 9, 6).Box("jps-obstacles", 4, -1, 5, 2)
            .Box("jps-exits", 8.5, 1, 9, 2).Box("jps-exits", 0, 5, 0.5, 6).Box("jps-distributions", 1, 1, 3, 3)
            .Add("MTEXT", "jps-parameters", 10, 2, 20, 2, 1, @"{\fArial|b0;number=7}\Pv0=1.1")
            .Line("jps-journeys", 2, 2, 8.7, 1.5);
        var plan = Read(drawing, "");

        Assert.Equal(52, AreaOf(plan), 6);
        Assert.Equal([("start-1", 7, "exit-1")], plan.Populations.Select(group => (group.Zone!, group.People, group.Exit!)));
    }

    [Fact]
    public void A_drawing_is_the_plan_of_a_storey()
    {
        using var folder = new ScratchFolder();
        folder.Write("a.dxf", $"{new DxfWriter { UnitCode = 5 }.Box("W", 0, 0, 900, 600).Box("W", -30, -30, 930, 630)}");
        var study = StudyReader.Load(
            folder.Write("s.yaml", """
                people: 20
                map:
                  storeys: {floor: {file: a.dxf, layers: {walls: W}, elevation: 0, repeat: 2, every: 3}}
                  stairs: {east: {door: "LINESTRING (900 100, 900 200)", width: 1.2, exit: {width: 1}}}
                """),
            []);

        Assert.Empty(study.Warnings);
        Assert.Equal(20, TruePlans.Trials.Runs(study.PointAt(0).Scenario, 1)[0].Evacuated);
    }

    // The areas are those of the outlines less the obstacles, by ezdxf and Shapely.
    [Theory]
    [InlineData("ISO-Office.dxf", 204.9, 13)]
    [InlineData("gallery.dxf", 685.5, 0)]
    public void A_sample_of_JuPedSim_needs_no_options(string name, double area, int people)
    {
        var plan = PlanText.Read(name, Sample(name));

        Assert.Equal((area, 2), (Math.Round(AreaOf(plan), 1), plan.Plan.Exits.Count));
        Assert.Equal(people, plan.Populations.Sum(group => group.People));
    }

    [Fact]
    public void The_architects_sample_is_in_inches_and_its_foundation_is_no_wall()
    {
        var file = Sample("floorplan.dxf");
        var asked = Assert.Throws<InputException>(() => PlanText.Read("floorplan.dxf", file));
        var proposal = ((LayerQuestion)asked.Problems[0]).Proposal.Value;

        Assert.Equal(("in", "[A-WALL]"), (proposal.Unit.Name, $"{proposal.Map["layers"]!.AsTable("")["walls"]}"));
        Assert.Single(proposal.Floor!.Parts);

        // The front door is 36 inches wide.
        Assert.Contains(proposal.Exits, exit => Math.Abs(exit.Length - 0.9144) < 1e-3);
    }

    /// <summary>A hall of 9 × 6 m with an outer door and a table, and beside it a store without a door.</summary>
    private static DxfWriter House(DxfWriter? into = null) => (into ?? new DxfWriter())
        .Add("LWPOLYLINE", "house$0$A-WALL", DxfWriter.Points(10, 0, 1, 0, 0, 12, 0, 12, 6, 0, 6, 0, 2))
        .Line("house$0$A-WALL", 9, 0, 9, 6)
        .Add("ARC", "A-DOOR", 10, 0, 20, 1, 40, 1, 50, 90, 51, 180).Line("A-DOOR", 0, 1, -1, 1)
        .Box("S-STEM-WALL", -0.2, -0.2, 12.2, 6.2).Box("A-FURN", 4, 4, 6, 5).Box("AREAS", 0, 0, 9, 6)
        .Text("A-ANNO", 3, 3, "Hall").Text("A-ANNO", 10, 3, "Store");

    private static byte[] Sample(string name)
    {
        var folder = Environment.GetEnvironmentVariable("EVAC_SAMPLES");
        var path = Path.Combine(folder ?? "", "dxf", name);
        Assert.SkipUnless(folder is not null && File.Exists(path), $"Set EVAC_SAMPLES to a folder with dxf/{name}.");
        return File.ReadAllBytes(path);
    }
}
