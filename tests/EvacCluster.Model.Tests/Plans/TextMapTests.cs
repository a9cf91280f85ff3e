using EvacCluster.Model.Plans;
using static EvacCluster.Model.Plans.CellKind;

namespace EvacCluster.Model.Tests.Plans;

public sealed class TextMapTests
{
    [Fact]
    public void Reads_every_symbol()
    {
        var plan = TextMap.Parse("#.%:>@*3bA");

        Assert.Equal([Wall, Floor, Furniture, Aisle, Entrance, Floor, Floor, Floor, Exit, Exit], plan.Cells);
        Assert.Equal((5, 6), (Assert.Single(plan.People), Assert.Single(plan.Fire)));
        Assert.Equal(
            [("3", 7), ("A", 9), ("B", 8)], plan.Zones.Concat(plan.Exits).Select(region => (region.Name, region.Cells.Single())));
    }

    [Fact]
    public void Both_cases_of_a_letter_are_one_exit() => Assert.Equal([0, 2], Assert.Single(TextMap.Parse("a.A").Exits).Cells);

    [Fact]
    public void Blanks_are_floor_only_where_enclosed() => Assert.Equal(
        [Outside, Wall, Outside, Wall, Floor, Exit, Outside, Wall, Outside], TextMap.Parse(" #\n# A\n #").Cells);

    [Theory]
    [InlineData("#.A\n#.#")]
    [InlineData("\r\n#.A  \r\n#.#\r\n\r\n")]
    [InlineData("#.A\r#.#\r")]
    public void Line_ends_and_surrounding_blanks_change_nothing(string text)
    {
        var plan = TextMap.Parse(text);

        Assert.Equal((3, 2), (plan.Width, plan.Height));
        Assert.Equal([Wall, Floor, Exit, Wall, Floor, Wall], plan.Cells);
    }

    [Theory]
    [InlineData(" \n", 1, "empty")]
    [InlineData("\n###\n#?A", 3, "'?' in column 2")]
    [InlineData("#\t#", 1, "A tab in column 2")]
    [InlineData("#\u00A0#", 1, "U+00A0")]
    [InlineData("#0#", 1, "'0'")]
    public void A_mistake_is_named_with_its_line(string text, int line, string cause)
    {
        var error = Assert.Throws<MapFormatException>(() => TextMap.Parse(text));

        Assert.Equal(line, error.Line);
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Too_many_cells_are_refused_before_they_are_made() => Assert.Contains(
        "16 million",
        Assert.Throws<MapFormatException>(
            () => TextMap.Parse(new string('#', 5000) + string.Concat(Enumerable.Repeat("\n#", 5000)))).Message,
        StringComparison.Ordinal);
}
