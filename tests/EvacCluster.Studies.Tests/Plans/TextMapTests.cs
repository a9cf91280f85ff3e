using System.Text;
using EvacCluster.Input;
using static EvacCluster.Studies.Tests.Plans.PlanText;

namespace EvacCluster.Studies.Tests.Plans;

public sealed class TextMapTests
{
    private const string Room = "##AA#\n#..@#\n#.1.#\n#####";

    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Checkout.PathOf("examples/maps"), "*.map").Select(path => Path.GetFileNameWithoutExtension(path))];

    [Theory]
    [MemberData(nameof(Examples))]
    public void A_clean_map_is_read_as_drawn_and_without_warnings(string name)
    {
        var read = Read("a.map", Checkout.Map(name));
        Assert.Equal(Draw(Model.Plans.TextMap.Parse(Checkout.Map(name))), Draw(read.Plan));
        Assert.Empty(read.Warnings);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void Every_Unicode_encoding_gives_the_same_text(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        var warnings = new List<Problem>();
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes("name: Hörsaal\n")];
        Assert.Equal("name: Hörsaal\n", TextDecoder.Decode(new InputFile("a", bytes), warnings));
        Assert.Empty(warnings);
    }

    [Fact]
    public void An_exit_drawn_round_a_building_is_no_title()
    {
        const string Ring = "AAAAAA\nA####A\nA...#A\nA####A\nAAAAAA";

        Assert.Equal(Draw(Model.Plans.TextMap.Parse(Ring)), Draw(Read("a.map", Ring).Plan));
        Assert.Equal(5, Read("a.map", "B\n" + Ring).Plan.Height);
    }

    [Fact]
    public void A_code_page_is_assumed_only_with_a_warning_that_shows_the_result()
    {
        var warnings = new List<Problem>();
        Assert.Equal(
            "a\nname: Café €",
            TextDecoder.Decode(new InputFile("s.yaml", [.. "a\nname: Caf"u8, 0xE9, 0x20, 0x80]), warnings));
        Assert.StartsWith(
            "s.yaml:2: warning: The file is not UTF-8, so it was read as Windows-1252, which gives 'Café'",
            Assert.Single(warnings).ToString());
    }

    [Theory]
    [InlineData("##aa#\r\n#..@#\r\n#.1.#\r\n#####\r\n")]
    [InlineData("##AA#\r#..@#\r#.1.#\r#####")]
    [InlineData("\n\n##AA#  \n#..@#\t\n#.1.#\n#####\n \n")]
    [InlineData("\t##AA#\n\t#..@#\n\t#.1.#\n\t#####")]
    [InlineData("  ##AA#\n  #\u00A0 @#\n  #.1.#\u200B\n  #####")]
    [InlineData("#\t#\tA\tA\t#\n#\t\t.\t@\t#\n#\t.\t1\t.\t#\n#\t#\t#\t#\t#")]
    [InlineData("# # A A #\n# . . @ #\n# . 1 . #\n# # # # #")]
    public void Harmless_differences_change_nothing(string text)
    {
        var read = Read("a.map", text);
        Assert.Equal(Room, Draw(read.Plan));
        Assert.Empty(read.Warnings);
    }

    [Theory]
    [InlineData("Ground floor")]
    [InlineData("HALL")]
    [InlineData("Room")]
    [InlineData("B2")]
    [InlineData("2024")]
    [InlineData("# The hall")]
    [InlineData("#Hall")]
    [InlineData("#### Hall ####")]
    [InlineData("Hörsaal 1, Nord")]
    [InlineData("-----")]
    [InlineData("```")]
    [InlineData("Hall\n====\n")]
    [InlineData("Title\nA = exit, # = wall")]
    public void A_title_or_a_note_is_left_out_with_a_warning(string title)
    {
        foreach (var text in new[] { $"{title}\n{Room}", $"{Room}\n{title}" })
        {
            var read = Read("a.map", text);
            Assert.Equal(Room, Draw(read.Plan));
            Assert.Contains("taken for a title", WarningsOf(read));
        }
    }

    [Theory]
    [InlineData("AAAA\n#..#\n####")]
    [InlineData(" AB\n#..#\n####")]
    [InlineData("A..1..B")]
    [InlineData("1111\n1111\nAAAA")]
    [InlineData("#AAAABBBBCCCC#\n#............#\n##############")]
    public void A_row_of_exits_is_no_title(string map) => Assert.Equal(map, Draw(Read("a.map", map).Plan));

    [Theory]
    [InlineData("##AA#\n\n#..@#\n#####", "a.map:2: warning: Empty rows inside the plan were left out")]
    [InlineData("##AA#\n#...#\n#.#\n#...#\n#####", "a.map:2: warning: The floor at row 2, column 4 borders on blanks")]
    [InlineData("##AA###\n#.LAB.#\n#######", "a.map:2: warning: Each letter of 'LAB' is an exit")]
    public void What_is_doubtful_gets_a_warning(string map, string warning) =>
        Assert.Contains(warning, WarningsOf(Read("a.map", map)));

    [Theory]
    [InlineData("Title\n##AA#\n#\t@#\n#####", "a.map:3: error: There is a tab in column 2")]
    [InlineData("##AA######\n#.Office.#\n##########", "a.map:2: error: 'Office' looks like a label")]
    [InlineData("\n##?A#\n#...#\n#####", "a.map:2: error: '?' in column 3 is no map symbol")]
    [InlineData("Just words\nand more words", "holds no drawing")]
    [InlineData(" \n", "holds no drawing")]
    [InlineData("#A#\0", "not a text file")]
    public void What_cannot_be_read_is_refused_by_its_line(string map, string error) =>
        Assert.Contains(error, Refusal("a.map", map));

    [Fact]
    public void A_legend_gives_other_symbols_their_meaning() =>
        Assert.Equal("##A#\n#.@#\n####", Draw(Read("a.txt", "##_#\n#.p#\n####", "legend: {_: exit, P: person}").Plan));

    [Fact]
    public void An_option_of_another_format_is_refused() =>
        Assert.Contains("'map.scale' does not apply", Refusal("a.map", Room, "scale: 0.1"));
}
