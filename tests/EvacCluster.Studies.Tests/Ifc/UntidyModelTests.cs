using EvacCluster.Studies.Tests.Plans;
using static EvacCluster.Studies.Tests.Plans.IfcFileMaker;

namespace EvacCluster.Studies.Tests.Ifc;

/// <summary>Models that say one thing and draw another, or draw one thing as several.</summary>
public sealed class UntidyModelTests
{
    private readonly IfcFileMaker file = new();

    [Theory]
    [InlineData(0.3048, "6.89 m high")]
    [InlineData(3, "0.7 m high")]
    public void A_wrong_unit_that_gives_likely_widths_is_told_by_the_doors_height(double metresPerUnit, string size)
    {
        var drawn = new IfcFileMaker(metresPerUnit: metresPerUnit);
        drawn.Hall();
        var text = drawn.Text.Replace(
            FormattableString.Invariant($"MEASURE({metresPerUnit:0.0###})"), "MEASURE(1.)", StringComparison.Ordinal);

        Assert.Contains($"makes its doors {size}. Give the unit", PlanText.Refusal("a.ifc", text));
    }

    [Fact]
    public void The_leaves_of_a_double_door_are_one_exit_unless_the_study_names_both()
    {
        file.Hall();
        file.Door("Left", null, 3, -0.1, 3.9, -0.1);
        file.Door("Right", null, 4.8, -0.1, 3.9, -0.1);
        file.Door("Beyond a post", null, 4.9, -0.1, 5.8, -0.1);

        Assert.Equal(["Beyond-a-post", "Front", "Left"], file.Read().ExitNames());
        Assert.Matches(@"Left \(#\d+, 1.8 m\)", file.Read().Warnings());
        Assert.Equal(["Beyond-a-post", "Front", "main"], file.Read("exits: {main: Right}").ExitNames());
        Assert.Equal(4, file.Read("exits: {one: Left, two: Right}").ExitNames().Length);
    }

    [Theory]
    [InlineData("0.4")]
    [InlineData("1.8")]
    public void A_door_that_states_another_width_than_it_has_is_named(string stated)
    {
        file.Hall();
        var plan = PlanText.Read("a.ifc", file.Text.Replace("2.1,1.0)", $"2.1,{stated})", StringComparison.Ordinal));

        Assert.Matches($@"width that they state: 'Front' #\d+ at .* \(1 m, not {stated} m\)", plan.Warnings());
        Assert.DoesNotContain("width that they state", file.Read().Warnings());
    }

    [Fact]
    public void An_unmarked_gross_floor_area_is_no_room()
    {
        file.Hall(hasSpace: false);
        file.Space("Gross", Box(-0.2, -0.2, 10.2, 6.2));
        file.Space("West", Box(0, 0, 5, 6));
        file.Space("East", Box(5, 0, 10, 6));
        var plan = file.Read();

        Assert.Equal(["East", "West"], plan.RoomAreas().Keys.Order());
        Assert.Matches(@"'Gross' #\d+ at .* \(it sums up other spaces\)", plan.Warnings());
    }

    [Fact]
    public void A_stair_that_is_drawn_without_steps_is_named()
    {
        file.Hall();
        double[][] Slope(double down) => [[3, 0, -down], [8, 0, 3 - down], [8, 1.2, 3 - down], [3, 1.2, -down]];
        file.Product("IFCSTAIR", "Sketch", [file.Solid(Slope(0.2), Slope(0))]);
        file.Loft(Box(3, 0, 8, 1.2));

        Assert.Contains("risers and treads are guessed from it: 'Sketch'", file.Read().Warnings());
    }
}
