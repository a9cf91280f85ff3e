using static EvacCluster.Studies.Tests.Plans.FileMaker;
using static EvacCluster.Studies.Tests.Plans.PlanText;

namespace EvacCluster.Studies.Tests.Plans;

public sealed class SheetTests
{
    private const string Codes = "2,3,3,2,2\n2,0,1,0,2\n2,4,0,0,3\n2,2,2,2,2";
    private const string Room = "#AA##\n#.@.#\n#>..B\n#####";
    private const string Preset = "legend: floorfieldmodel";

    public static TheoryData<string> Spellings =>
    [
        Codes,
        Codes.Replace(',', ';').Replace("\n", "\r\n"),
        Codes.Replace(',', '\t'),
        Codes.Replace(",", "  ") + " \n",
        Codes.Replace(",", ", "),
        Codes.Replace("0", ""),
        Codes.Replace("\n", ",,\n") + "\n,,,,\n",
        ",,,\n," + Codes.Replace("\n", "\n,"),
        Codes.Replace(",", ""),
        Codes.Replace(',', ';').Replace("2", "2,0").Replace("1", "1,00"),
        Codes.Replace("2", "\"2\"").Replace("1", "\"1,0\"").Replace("3", "3.0"),
        Codes.Replace(',', ' ').Replace("2", "2.000000000000000000e+00"),
    ];

    [Theory]
    [MemberData(nameof(Spellings))]
    public void Every_spelling_of_a_table_gives_the_same_plan(string text)
    {
        var read = Read("a.csv", text, Preset);
        Assert.Equal(Room, Draw(read.Plan));
        Assert.Empty(read.Warnings);
    }

    [Theory]
    [InlineData("Ground floor; east wing,,,,\n\n" + Codes, "taken for a title")]
    [InlineData("Floor,2\n" + Codes + "\n2 = wall", "taken for a title")]
    [InlineData("0,1,2,3,4\n" + Codes, "numbers the columns")]
    [InlineData("2,3,3,2,2\n,,,,\n2,0,1,0,2\n2,4,0,0,3\n2,2,2,2,2", "Empty rows")]
    public void What_surrounds_the_plan_is_left_out_with_a_warning(string text, string warning)
    {
        var read = Read("a.csv", text, Preset);
        Assert.Equal(Room, Draw(read.Plan));
        Assert.Contains(warning, WarningsOf(read));
    }

    [Fact]
    public void The_index_of_a_data_frame_is_left_out()
    {
        var read = Read("a.csv", ",0,1,2,3,4\n0,2,2,3,2,2\n1,2,0,0,0,2\n2,2,0,0,0,2\n3,2,0,0,0,2\n4,2,2,2,2,2", Preset);
        Assert.Equal("##A##\n#...#\n#...#\n#...#\n#####", Draw(read.Plan));
    }

    [Theory]
    [InlineData(Codes, "", "nothing says what they stand for")]
    [InlineData("1,1,2\n1,3,1", "", "nothing says what they stand for")]
    [InlineData("2,2,2,2\n2,7,0,3\n2,2,2,2", Preset, "a.csv:2: error: '7' in column 2 is not in the legend")]
    [InlineData("2,2,wal,2,2\n2,0,0,0,3\n2,2,2,2,2", Preset, "a.csv:1: error: 'wal' in column 3")]
    [InlineData("2,2,2\n2,\"0,3\n2,2,2", Preset, "a.csv:2: error: A quotation mark is not closed")]
    [InlineData("1,1,1\n1,5,2", "legend: {1: wall, 2: exit}", "'5' in column 2 is not in the legend")]
    [InlineData(Codes, "legend: {1: wal}", "Did you mean 'wall'?")]
    [InlineData(
        "hall\n4 3\n1 1\n1 1 1 1\n1 2 3\n1 1 1 1",
        "",
        "a.csv:5: error: The header promises 3 rows of 4 cells, but this row has 3")]
    public void A_table_is_never_guessed_at(string text, string options, string error) =>
        Assert.Contains(error, Refusal("a.csv", text, options));

    [Fact]
    public void Symbols_need_no_legend() => Assert.Equal("#A#\n#1#\n###", Draw(Read("a.csv", "#;a;#\n#;1.0;#\n#;#;#").Plan));

    [Fact]
    public void A_metro_plan_is_known_by_its_header_and_may_end_in_notes()
    {
        var read = Read("a.txt", "quai\n5 3\n1 1\n1 1 1 1 1 \n1 2 0 3 1\n1 1 1 1 1\n\nLegend :\n0 = floor\n", cellSize: 1);
        Assert.Equal("#####\n#>.A#\n#####", Draw(read.Plan));
        Assert.Contains("'Legend :' was taken for a title", Assert.Single(read.Warnings).Cause);
    }

    [Fact]
    public void Exits_past_Z_go_on_with_two_letters()
    {
        var wall = string.Concat(Enumerable.Repeat("3,2,", 28));
        var exits = Read("a.csv", $"{wall}\n{wall.Replace('3', '0').Replace('2', '0')}", Preset).Plan.Exits;
        Assert.Equal([("Z", 50), ("AA", 52), ("AB", 54)], exits.Skip(25).Select(exit => (exit.Name, exit.Cells[0])));
    }

    [Fact]
    public void The_sheets_of_the_rooms_legend_are_one_building()
    {
        var book = Workbook(
            ("West", Sheet("0,0,0,0,0\n101,1,91,2,0\n0,0,0,0,0")),
            ("East", Sheet("0,0,0,0,0\n0,1,92,2,101\n0,0,0,0,0")));
        var read = Read("a.xlsx", book, "legend: rooms");
        Assert.Equal("#####\nA1.2B\n#####", Draw(read.Plan));
        Assert.Empty(read.Warnings);
        Assert.Equal("#####\n#1.2A\n#####", Draw(Read("a.xlsx", book, "legend: rooms, sheet: east").Plan));
        Assert.Equal("#####\n.1A2#\n#####", Draw(Read("a.xlsx", book, "legend: rooms, sheet: 1, exit_code: 91").Plan));
        Assert.Contains("Several sheets hold a plan: 'West', 'East'", Refusal("a.xlsx", book, Preset));
    }

    [Fact]
    public void A_workbook_may_have_notes_and_merged_walls()
    {
        var plan = Sheet("2,3,3,2,2\n2,,1,,2\n2,4,,,3\n2", "<mergeCells><mergeCell ref='A4:E4'/></mergeCells>");
        var read = Read("a.xlsx", Workbook(("Read me", Sheet("Drawn in May")), ("Plan", plan)), Preset);
        Assert.Equal(Room, Draw(read.Plan));
        Assert.Contains("'Read me'", WarningsOf(read));
    }

    [Fact]
    public void A_cell_with_an_error_is_reported()
    {
        var plan = Sheet("2,3,2\n2,7,2\n2,2,2").Replace("><v>7</v>", " t=\"e\"><v>#REF!</v>");
        Assert.Contains("cells with errors", WarningsOf(Read("a.xlsx", Workbook(("Plan", plan)), Preset)));
    }

    [Theory]
    [InlineData("<f8")]
    [InlineData(">f4")]
    [InlineData("<i4")]
    [InlineData(">i8")]
    [InlineData("|u1")]
    public void NumPy_arrays_of_any_number_type_and_order_are_read(string type)
    {
        byte[] Bytes(int code) => type[1..] switch
        {
            "f8" => BitConverter.GetBytes((double)code),
            "f4" => BitConverter.GetBytes((float)code),
            _ => BitConverter.GetBytes((long)code)[..(type[2] - '0')],
        };
        IEnumerable<byte> Data(params int[] codes) =>
            codes.SelectMany(code => type[0] == '>' ? Enumerable.Reverse(Bytes(code)) : Bytes(code));
        Assert.Equal("#A#\n.@#", Draw(Read("a.npy", Npy(type, "(2, 3)", Data(2, 3, 2, 0, 1, 2))).Plan));
        Assert.Equal("#A#\n.@#", Draw(Read("a.npy", Npy(type, "(2, 3)", Data(2, 0, 3, 1, 2, 2), columnsFirst: true)).Plan));
    }
}
