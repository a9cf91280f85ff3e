using EvacCluster.Studies.Tests.Plans;
using static EvacCluster.Studies.Tests.Plans.IfcFileMaker;

namespace EvacCluster.Studies.Tests.Ifc;

/// <summary>Rooms, doors and obstacles on one storey. The areas are worked out by hand.</summary>
public sealed class FloorTests
{
    private const double Hall = 60.2;

    private readonly IfcFileMaker file = new();

    [Fact]
    public void One_used_storey_is_a_plain_plan_and_the_roof_is_named()
    {
        file.Hall();
        file.Storey("Roof", 3);
        file.Space("Terrace", Box(0, 0, 10, 6));
        var plan = file.Read();

        Assert.False(plan.Plan.HasStoreys);
        Assert.Equal(Hall, plan.FloorArea(), 0.01);
        Assert.Equal(1, PlanText.ExitWidth(plan), 0.002);
        Assert.Contains("Roof at z 3 (60 m², with 'Terrace' #", plan.Warnings());
        Assert.Matches(@"Front \(#\d+, 1 m\) on Ground at x -0.2, y 4.5", plan.Warnings());
    }

    [Fact]
    public void Columns_and_furniture_stand_in_the_way_but_rugs_and_lamps_do_not()
    {
        file.Hall();
        file.Product("IFCCOLUMN", "Column", [file.Extrusion(file.Add($"IFCCIRCLEPROFILEDEF(.AREA.,$,$,0.5)"), 0, 3)],
            axes: file.Axes(3, 3, 0));
        file.Product("IFCFURNITURE", "Desk",
            [file.Prism([(6, 1), (9, 1), (9, 2), (7, 2), (7, 4), (6, 4)], 0.7, 0.75), file.Prism(Box(6, 1, 6.1, 1.1), 0, 0.7)]);
        file.Product("IFCFURNITURE", "Rug", [file.Prism(Box(1, 1, 2, 2), 0, 0.02)]);
        file.Product("IFCFLOWTERMINAL", "Lamp", [file.Prism(Box(1, 1, 2, 2), 2.4, 2.5)]);
        file.Product("IFCBEAM", "Beam", [file.Prism(Box(0, 3, 10, 3.2), 2.6, 2.8)]);

        Assert.Equal(Hall - (Math.PI / 4) - 5, file.Read().FloorArea(), 0.02);
        Assert.Equal(Hall - (Math.PI / 4), file.Read("leave_out: furniture").FloorArea(), 0.02);
        Assert.Equal(Hall, file.Read("leave_out: [IfcColumn, desk]").FloorArea(), 0.01);
        Assert.Contains("not read: 1 IFCBEAM from line", file.Read().Warnings());
        Assert.Contains("no element or class 'sofa'", PlanText.Refusal("a.ifc", file.Text, "leave_out: sofa"));
    }

    [Fact]
    public void An_object_of_no_kind_is_an_obstacle_unless_it_stands_in_a_doorway()
    {
        file.Hall();
        file.Product("IFCBUILDINGELEMENTPROXY", "Safe", [file.Prism(Box(5, 2, 6, 3), 0, 1)]);
        file.Product("IFCBUILDINGELEMENTPROXY", "Keep clear", [file.Prism(Box(0, 3.8, 1.5, 5.2), 0, 2)]);
        var plan = file.Read();

        Assert.Equal(Hall - 1, plan.FloorArea(), 0.01);
        Assert.Matches(@"taken as obstacles: 'Safe' #\d+ on Ground at x 5.5, y 2.5", plan.Warnings());
        Assert.Contains("stand in a doorway: 'Keep clear'", plan.Warnings());
    }

    [Theory]
    [InlineData("door")]
    [InlineData("door without opening")]
    [InlineData("opening")]
    [InlineData("gap")]
    [InlineData("hatch")]
    [InlineData("blocked door")]
    [InlineData("none")]
    public void A_room_has_a_way_out_only_if_one_can_walk_through_its_wall(string way)
    {
        file.Hall(hasSpace: false);
        file.Space("Hall", Box(0, 0, 5.9, 6));
        file.Space(@"K\X2\00FC\X0\che", Box(6.1, 0, 10, 6));
        var wall = file.Wall(6, way == "gap" ? 1 : 0, 6, 6);
        _ = way switch
        {
            "door" or "blocked door" => file.Door("Inner", wall, 6, 2, 6, 3),
            "door without opening" => file.Door("Inner", null, 6, 2, 6, 3),
            "opening" or "hatch" => file.Opening(wall, Box(5, 2, 7, 3), way == "hatch" ? 0.9 : 0, 2.1),
            _ => "",
        };
        _ = way == "blocked door" ? file.Product("IFCFURNITURE", "Cupboard", [file.Prism(Box(6.15, 1.5, 6.8, 3.5), 0, 2)]) : "";
        var plan = file.Read();

        Assert.Equal(["Front"], plan.ExitNames());
        Assert.Equal(3.9 * 6, plan.RoomAreas()["Küche"], 0.01);
        if (way is "hatch" or "blocked door" or "none")
        {
            Assert.Matches(@"no way out, so nobody starts in them: 'Küche' #\d+ on Ground at x 8.05, y 3", plan.Warnings());
            return;
        }

        Assert.DoesNotContain("no way out", plan.Warnings());
        Assert.Equal(way.StartsWith("door", StringComparison.Ordinal), plan.Plan.Zones.Any(zone => zone.Name == "Inner"));
        Assert.Equal(Hall - (5 * 0.2), plan.FloorArea(), 0.02);
    }

    [Fact]
    public void A_door_to_a_corridor_without_a_space_or_to_a_shaft_is_no_exit()
    {
        file.Storey("Ground", 0);
        file.Opening(file.Slab(Box(-0.2, -0.2, 10.2, 6.2)), Box(8.1, 0, 10, 6), -1, 1);
        file.Door("Front", file.WallsAround(0, 0, 10, 6)[3], -0.1, 4, -0.1, 5);
        file.Space("Office", Box(2.1, 0, 7.9, 6));
        file.Door("Office door", file.Wall(2, 0, 2, 6), 2, 1, 2, 2);
        file.Door("Lift", file.Wall(8, 0, 8, 6), 8, 1, 8, 2);
        var plan = file.Read();

        Assert.Equal(["Front"], plan.ExitNames());
        Assert.Equal((7.7 * 6) + 0.4, plan.FloorArea(), 0.02);
        Assert.Contains("taken from the slabs and walls: 11.4 m² on Ground", plan.Warnings());
        Assert.Matches(@"taken as shut: 'Lift' #\d+ on Ground at x 8, y 1.5 \(it has no floor behind it\)", plan.Warnings());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_door_to_a_terrace_is_an_exit(bool isSpaceMarked)
    {
        var door = file.Door("Garden", file.Hall()[1], 10.1, 1, 10.1, 3);
        file.Slab(Box(10.2, 0, 14, 6));
        file.Flag(isSpaceMarked ? file.Space("Terrace", Box(10.2, 0, 14, 6)) : door, "IsExternal", true);
        _ = isSpaceMarked ? "" : file.Space("Terrace", Box(10.2, 0, 14, 6));
        var plan = file.Read();

        Assert.Equal(["Front", "Garden"], plan.ExitNames());
        Assert.Matches(@"'Terrace' #\d+ on Ground at .* \(it is outdoors\)", plan.Warnings());
    }

    [Fact]
    public void A_door_in_a_wall_of_two_leaves_is_one_exit()
    {
        file.Hall();
        file.Opening(file.Wall(-0.35, -0.2, -0.35, 6.2, 0.1), Box(-0.5, 3.95, -0.2, 5.05), 0, 2.1);
        var plan = file.Read();

        Assert.Equal(["Front"], plan.ExitNames());
        Assert.Equal(1, PlanText.ExitWidth(plan), 0.002);
    }

    [Fact]
    public void A_curtain_wall_encloses_the_floor_and_its_door_is_an_exit()
    {
        file.Storey("Ground", 0);
        file.Slab(Box(-5, -5, 15, 11));
        file.Wall(0, -0.1, 10, -0.1);
        file.Wall(10.1, -0.2, 10.1, 6.2);
        file.Wall(0, 6.1, 10, 6.1);
        file.Aggregate(
            file.Product("IFCCURTAINWALL", "Glass", []),
            file.Product("IFCPLATE", "Pane", [file.Prism(Box(-0.03, 0, 0, 1.9), 0.05, 2.8)]),
            file.Product(
                "IFCMEMBER", "Post", [file.Prism(Box(-0.1, 1.9, 0, 2), 0, 2.8), file.Prism(Box(-0.1, 3.8, 0, 3.9), 0, 2.8)]),
            file.Product("IFCPLATE", "Pane", [file.Prism(Box(-0.03, 3.9, 0, 6), 0.05, 2.8)]),
            file.Door("Glass door", null, -0.05, 2, -0.05, 3.8));
        var plan = file.Read();

        Assert.Equal(["Glass-door"], plan.ExitNames());
        Assert.Equal(60 + (1.8 * 0.1), plan.FloorArea(), 0.03);
        Assert.Equal(1.8, PlanText.ExitWidth(plan), 0.002);
    }

    [Theory]
    [InlineData("trimmed in radians")]
    [InlineData("trimmed by points")]
    [InlineData("indexed")]
    [InlineData("spline")]
    public void A_curved_room_has_its_true_area(string curve)
    {
        file.Storey("Ground", 0);
        var circle = file.Add($"IFCCIRCLE({file.Add($"IFCAXIS2PLACEMENT2D({file.Point(0, 0)},$)")},4.)");
        var onArc = file.Add($"IFCCARTESIANPOINTLIST2D(((0.,4.),(2.4,3.2),(4.,0.)))");
        var controls = $"{file.Point(0, 4)},{file.Point(4, 4)},{file.Point(4, 0)}";
        var arc = curve switch
        {
            "trimmed in radians" => file.Add(
                $"IFCTRIMMEDCURVE({circle},(IFCPARAMETERVALUE({Math.PI / 2})),(IFCPARAMETERVALUE(0.)),.F.,.PARAMETER.)"),
            "trimmed by points" =>
                file.Add($"IFCTRIMMEDCURVE({circle},({file.Point(0, 4)}),({file.Point(4, 0)}),.F.,.CARTESIAN.)"),
            "indexed" => file.Add($"IFCINDEXEDPOLYCURVE({onArc},(IFCARCINDEX((1,2,3))),$)"),
            _ => file.Add($"IFCRATIONALBSPLINECURVEWITHKNOTS(2,({controls}),$,$,$,(3,3),(0.,1.),$,(1.,0.70711,1.))"),
        };
        var sides = file.Add($"IFCPOLYLINE(({file.Point(0, 4)},{file.Point(0, 0)},{file.Point(4, 0)}))");
        string Part(string line, char sense) => file.Add($"IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.{sense}.,{line})");
        var outline = file.Add($"IFCCOMPOSITECURVE(({Part(sides, 'T')},{Part(arc, 'F')}),.F.)");
        file.Space("Apse", file.Extrusion(
            file.Add($"IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{outline},({file.Polyline(Box(1, 1, 2, 2))}))"), 0, 3));
        file.Door("Front", null, 1, -0.1, 2, -0.1);
        var plan = file.Read();

        Assert.Equal((4 * Math.PI) - 1, plan.RoomAreas()["Apse"], 0.1);
        Assert.Equal(["Front"], plan.ExitNames());
    }

    [Fact]
    public void What_cannot_be_read_is_named_with_its_line_and_place()
    {
        file.Hall();
        var column =
            file.Product("IFCCOLUMN", "Baluster", [file.Add($"IFCREVOLVEDAREASOLID($,$,$,$)")], axes: file.Axes(3, 2, 0));
        file.Product("IFCWALL", "Lost", ["#99999"]);
        var (plan, line) = (file.Read(), file.Text.Split('\n').Index()
            .First(row => row.Item.StartsWith($"{column}=", StringComparison.Ordinal)));

        Assert.Contains($"a.ifc:{line.Index + 1}: warning: These shapes cannot be read", plan.Warnings());
        Assert.Contains($"'Baluster' {column} at x 3, y 2, z 0 (IFCREVOLVEDAREASOLID is not supported)", plan.Warnings());
        Assert.Contains("refers to #99999, which the file does not hold", plan.Warnings());
    }

    [Fact]
    public void A_model_without_an_outer_door_asks_for_an_exit_and_takes_one()
    {
        file.Hall();

        Assert.Contains("No exit is found", file.Read("leave_out: IfcDoor").Warnings());
        Assert.Equal(2, PlanText.ExitWidth(file.Read("leave_out: IfcDoor, exits: {side: 'LINESTRING (10 1, 10 3)'}")), 0.002);
        Assert.Equal(["main"], file.Read("exits: {main: Front}").ExitNames());
        Assert.Contains("no door 'Back'", PlanText.Refusal("a.ifc", file.Text, "exits: {main: Back}"));
    }
}
