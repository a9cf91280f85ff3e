using System.Text;
using EvacCluster.Input;
using EvacCluster.Plans.Dxf;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Tests.Plans;
using static EvacCluster.Studies.Tests.Dxf.DxfPlans;
using static EvacCluster.Studies.Tests.TruePlans.Trials;

namespace EvacCluster.Studies.Tests.Dxf;

/// <summary>Files that are foreign, damaged or too much end in a message that says what to do.</summary>
public sealed class BadDrawingTests
{
    private static readonly string[] Oddities =
        ["0", "-1", "1", "2", "0.2", "1e-9", "1e-300", "90", "360", "3e4", "1e9", "1e308", "-1e308", "NaN", "", "é", "EOF",
            "ENDSEC", "BLOCK"];

    [Theory]
    [InlineData("a.dwg", "AC1032\0\0\0", "ASCII DXF")]
    [InlineData("a.dxf", "AC1032\0\0\0", "This is a DWG file")]
    [InlineData("a.dxf", "AutoCAD Binary DXF\r\n\u001a\0", "This is a binary DXF file")]
    [InlineData("a.ifczip", "PK\u0003\u0004", "Unzip it")]
    [InlineData("a.ifc", "PK\u0003\u0004", "This is a zipped IFC file")]
    [InlineData("a.ifc", "<?xml version='1.0'?>", "Export it as a plain .ifc file")]
    [InlineData("a.dxf", "Dear architect,", "a.dxf:1: error: This is no DXF file")]
    [InlineData("a.dxf", "", "no section ENTITIES")]
    [InlineData("a.dxf", "0\nSECTION\n2\nENTITIES\n0\nLINE\n10\n", "a.dxf:7: error: The DXF file is cut short")]
    public void A_file_that_is_no_whole_ASCII_DXF_is_told_what_to_do(string name, string content, string message) =>
        Assert.Contains(message, PlanText.Refusal(name, content));

    [Fact]
    public void Blocks_that_contain_themselves_or_multiply_are_refused()
    {
        static DxfWriter Nested(int levels, int copies) => Enumerable.Range(1, levels).Aggregate(
            new DxfWriter().Block("b0", block => block.Line("W", 0, 0, 1, 1)),
            (drawing, level) => drawing.Block($"b{level}", block => block.Insert("0", $"b{level - 1}", 0, 0, 70, copies)))
            .Insert("W", $"b{levels}", 0, 0);
        var ring = new DxfWriter().Block("a", block => block.Insert("0", "b", 0, 0))
            .Block("b", block => block.Insert("0", "A", 0, 0));

        Assert.Contains("The block 'a' contains itself, by way of 'b'.", Refusal(ring.Insert("W", "a", 0, 0)));
        Assert.Contains("With the block 'b7', the drawing multiplies to over 50 million corners", Refusal(Nested(30, 10)));
        Assert.Contains("nested deeper than the limit of 64", Refusal(Nested(5000, 1)));
    }

    [Fact]
    public void A_misspelt_layer_gets_the_near_name() =>
        Assert.Contains("Did you mean 'A-WALL'?", Refusal(new DxfWriter().Box("x|A-WALL", 0, 0, 5, 4), "layers: {walls: A-WAL}"));

    [Fact]
    public void A_large_drawing_travels_packed_in_its_bundle()
    {
        using var folder = new ScratchFolder();
        var padding = string.Concat(Enumerable.Repeat($"999\n{new string('x', 1000)}\n", CadFile.PackedFrom / 1000));
        var path = folder.Write("a.dxf", padding + new DxfWriter().Box("walkablearea", 0, 0, 5, 4).Line("exits", 0, 1, 0, 2));

        var study = StudyReader.Load(path, ["people=5"]);

        Assert.InRange(study.Bundle.CalculateSize(), 1, CadFile.PackedFrom / 10);
        Assert.Equal(study.PointAt(0).Id, StudyReader.Read(study.Bundle).PointAt(0).Id);
    }

    [Fact(Timeout = 600_000)]
    public Task A_damaged_drawing_gives_a_plan_or_an_input_error() => Task.Run(() => ForSeeds(150, 1890, random =>
    {
        TestContext.Current.CancellationToken.ThrowIfCancellationRequested();
        var (drawing, options) = random.Next(5) == 0
            ? new DrawnOffice(random, isThin: false).Draw((WallStyle)random.Next(6), (SymbolStyle)random.Next(3))
            : (Medley(random), "unit: m, layers: {walls: W, doors: D, furniture: F, exits: E, zones: Z}");
        var lines = $"{drawing}".Split('\n').ToList();
        for (var change = random.Next(4); change > 0; change--)
        {
            var (at, other) = (2 * random.Next((lines.Count / 2) - 1), 2 * random.Next((lines.Count / 2) - 1));
            lines[at + 1] = random.Next(3) == 0 ? lines[other + 1] : Oddities[random.Next(Oddities.Length)];
            lines[at] = random.Next(6) == 0 ? lines[other] : lines[at];
            lines.RemoveRange(other, random.Next(12) == 0 ? random.Next(1, 3) : 0);
        }

        var content = Encoding.UTF8.GetBytes(string.Join('\n', lines));
        var failure = Record.Exception(() => PlanText.Read("a.dxf", content, random.Next(8) == 0 ? "" : options));
        Assert.True(failure is null or InputException, $"{failure}");
        if ((failure as InputException)?.Problems[0] is LayerQuestion question)
        {
            Assert.NotNull(question.Proposal.Value.Map["layers"]);
        }
    }));

    // Some kinds of entity across one another, and a scribble on the layer of each role.
    private static DxfWriter Medley(Random random)
    {
        var drawing = random.GetItems([.. EntityTests.Kinds.Values], 3).Aggregate(new DxfWriter(), (all, kind) => kind.Draw(all));
        foreach (var layer in "WWDDFFEZ".Select(letter => $"{letter}"))
        {
            double[] xy = [.. Enumerable.Range(0, 2 * random.Next(2, 6)).Select(_ => random.Next(-10, 25) / 5.0)];
            drawing.Add("LWPOLYLINE", layer, [70, random.Next(2), .. DxfWriter.Points(10, xy), 42, random.Next(3) * 0.4]);
        }

        return drawing;
    }
}
