using System.Text;
using EvacCluster.Studies.Tests.Plans;
using static EvacCluster.Studies.Tests.Dxf.DxfPlans;

namespace EvacCluster.Studies.Tests.Dxf;

/// <summary>Each kind of entity encloses the area that geometry gives it, on the side where it belongs.</summary>
public sealed class EntityTests
{
    private const double Quarter = 0.41421356237309503;

    // Each has its area in m², and a point that lies within it but not within its mirror images.
    internal static readonly Dictionary<string, (Func<DxfWriter, DxfWriter> Draw, double Area, double X, double Y)> Kinds = new()
    {
        ["bulge"] = (dxf =>
            dxf.Add("LWPOLYLINE", "W", 70, 1, 10, 0, 20, 0, 10, 4, 20, 0, 42, Quarter, 10, 0, 20, 4), 4 * Math.PI, 2.7, 2.7),
        ["mirrored bulge"] = (
            dxf => dxf.Add("LWPOLYLINE", "W", 70, 1, 10, 0, 20, 0, 10, 4, 20, 0, 42, Quarter, 10, 0, 20, 4, 230, -1), 4 * Math.PI,
                -2.7, 2.7),
        ["polyline"] = (
            dxf => dxf.Add("POLYLINE", "W", 66, 1, 70, 1).Add("VERTEX", "W", 10, 0, 20, 0, 42, -1)
                .Add("VERTEX", "W", 10, 50, 20, 50, 70, 16)
                .Add("VERTEX", "W", 10, 8, 20, 0).Add("SEQEND", "W"),
            8 * Math.PI, 4, 3),
        ["arc"] = (dxf => dxf.Add("ARC", "W", 10, 0, 20, 0, 40, 4, 50, 90, 51, 0).Line("W", 0, 0, 4, 0)
            .Line("W", 0, 0, 0, 4), 12 * Math.PI, -2, -2),
        ["mirrored arc"] = (
            dxf => dxf.Add("ARC", "W", 10, 5, 20, 0, 40, 4, 50, 270, 51, 90, 230, -1)
                .Line("W", -5, -4, -5, 4), 8 * Math.PI, -8, 0),
        ["circle"] = (dxf => dxf.Add("CIRCLE", "W", 10, 9, 20, 7, 40, 4), 16 * Math.PI, 12, 7),
        ["tilted circle"] =
            (dxf => dxf.Add("CIRCLE", "W", 10, 9, 20, 0, 40, 4, 210, 0.6, 220, 0, 230, 0.8), 12.8 * Math.PI, 0, 12),
        ["ellipse"] =
            (dxf => dxf.Add("ELLIPSE", "W", 10, 9, 20, 7, 11, 0, 21, 6, 40, 0.5, 41, 0, 42, 6.2832), 18 * Math.PI, 9, 12),
        ["mirrored half ellipse"] = (
            dxf => dxf.Add("ELLIPSE", "W", 10, 0, 20, 0, 11, 6, 21, 0, 230, -1, 40, 0.5, 41, 0, 42, Math.PI)
                .Line("W", -6, 0, 6, 0),
            9 * Math.PI, 0, -2),
        ["rational spline"] = (
            dxf => dxf.Add("SPLINE", "W",
                [71, 2, .. Knots(0, 0, 0, 1, 1, 1), 41, 1, 41, Math.Sqrt(0.5), 41, 1, .. DxfWriter.Points(10, 4, 0, 4, 4, 0, 4)])
                .Line("W", 0, 0, 4, 0).Line("W", 0, 0, 0, 4),
            4 * Math.PI, 2.7, 2.7),
        ["fitted spline"] =
            (dxf => dxf.Add("SPLINE", "W", [71, 3, .. DxfWriter.Points(11, 0, 0, 4, 4, 8, 0)]).Line("W", 0, 0, 8, 0), 20, 2, 2.5),
        ["hatch of a clockwise arc"] = (
            dxf => dxf.Add("HATCH", "W", 10, 0, 20, 0, 91, 1, 92, 1, 93, 2, 72, 1, 10, -4, 20, 0, 11, 4, 21, 0, 72, 2, 10, 0, 20,
                0, 40, 4, 50, 0, 51, 180, 73, 0, 97, 0),
            8 * Math.PI, 0, -3),
        ["hatch of an ellipse and a spline"] = (
            dxf => dxf.Add("HATCH", "W", [
                91, 1, 92, 1, 93, 2, 72, 3, 10, 0, 20, 0, 11, 6, 21, 0, 40, 0.5, 50, 0, 51, 180, 73, 1,
                72, 4, 94, 2, 73, 0, 74, 0, 95, 6, 96, 3, .. Knots(0, 0, 0, 1, 1, 1), .. DxfWriter.Points(10, -6, 0, 0, -2, 6, 0),
                97, 0]),
            (9 * Math.PI) + 8, 0, 2.5),
        ["solid"] = (dxf => dxf.Add("SOLID", "W", 10, 0, 20, 0, 11, 5, 21, 0, 12, 0, 22, 4, 13, 5, 23, 4), 20, 4.5, 2),
        ["wide line"] = (dxf =>
            dxf.Add("LWPOLYLINE", "W", [70, 1, 43, 0.4, .. DxfWriter.Points(10, 0, 0, 5, 0, 5, 4, 0, 4)]), 4.6 * 3.6, 4.7, 2),
        ["multiline"] = (
            dxf => dxf.Add("MLINE", "W", [
                71, 3, 72, 4, 73, 2, .. Mitre(0, 0, 1, 0), .. Mitre(5, 0, 0, 1), .. Mitre(5, 4, -1, 0), .. Mitre(0, 4, 0, -1)]),
            4.6 * 3.6, 4.7, 2),
        ["nested blocks"] = (
            dxf => dxf.Block("inner", block => block.Box("0", 10, 10, 11, 11), 10, 10, 20, 10)
                .Block("outer", block => block.Insert("0", "INNER", 1, 0, 41, 2, 42, 3))
                .Insert("W", "outer", 20, 0, 41, 2, 42, 2, 50, 90),
            24, 15, 5.5),
        ["mirrored block"] = (
            dxf => dxf.Block("room", block => block.Box("W", 0, 0, 5, 4))
                .Insert("other", "room", 10, 0, 50, 90, 230, -1), 20, -7, 4.5),
        ["array"] = (
            dxf => dxf.Block("room", block => block.Box("0", 0, 0, 3, 2))
                .Insert("W", "room", 0, 0, 50, 90, 70, 3, 71, 2, 44, 5, 45, 4), 36, -5, 12),
    };

    public static TheoryData<string> Names => [.. Kinds.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_entity_encloses_its_area(string name)
    {
        var (draw, area, x, y) = Kinds[name];
        var plan = Read(draw(new DxfWriter()));

        Assert.InRange(AreaOf(plan) / area, 0.995, 1.001);
        Assert.True(IsFloor(plan, x, y));
    }

    [Fact]
    public void Paper_space_and_what_is_hidden_are_no_walls()
    {
        var drawing = new DxfWriter().Layer("cold", 70, 1).Layer("W-off", 62, -7).Box("W", 0, 0, 5, 4)
            .Box("W-off", 1, 1, 1.5, 1.5)
            .Add("CIRCLE", "W", 67, 1, 10, 2, 20, 2, 40, 0.3).Add("CIRCLE", "W", 60, 1, 10, 3, 20, 2, 40, 0.3)
            .Block("column", block => block.Box("W", 0, 0, 0.5, 0.5)).Insert("cold", "column", 3, 3);

        Assert.Equal(20, AreaOf(Read(drawing, "layers: {walls: 'W*'}")), 6);
        var named = Read(drawing, "layers: {walls: [W, cold]}");
        Assert.Equal(19.75, AreaOf(named), 6);
        Assert.Contains("frozen or off, and were read because they are named: 'cold'", PlanText.WarningsOf(named));
    }

    [Theory]
    [InlineData("Стены", "ANSI_1251", 1251, "AC1015")]
    [InlineData("墙", "ANSI_936", 936, "AC1018")]
    [InlineData("壁", "ANSI_932", 932, "AC1009")]
    [InlineData("Wände", "dos850", 850, "AC1009")]
    [InlineData("Wände", "ANSI_1252", 65001, "AC1015")]
    [InlineData("Ściany", "ANSI_936", 65001, "AC1027")]
    public void Names_are_read_in_the_drawings_code_page(string layer, string declared, int written, string version)
    {
        var drawing = new DxfWriter { Header = DxfWriter.Pairs(9, "$ACADVER", 1, version, 9, "$DWGCODEPAGE", 3, declared) };
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(written) ?? Encoding.UTF8;

        Assert.Equal(20, AreaOf(
            PlanText.Read("a.dxf", encoding.GetBytes($"{drawing.Box(layer, 0, 0, 5, 4)}"), $"layers: {{walls: {layer}}}")));
    }

    [Fact]
    public void Line_ends_marks_commas_and_escapes_change_nothing()
    {
        var text = "999\nA comment\n" + new DxfWriter().Box(@"W\U+00E4nde", 0, 0, 5.5, 4);
        byte[][] files =
        [
            .. new[] { text.Replace("\n", "\r\n"), text.Replace('\n', '\r'), "\uFEFF" + text, text.Replace("5.5", "5,5"),
                text[..^6] }
                .Select(Encoding.UTF8.GetBytes),
            Encoding.Unicode.GetBytes("\uFEFF" + text),
        ];

        Assert.All(files, file => Assert.Equal(22, AreaOf(PlanText.Read("a.dxf", file, "layers: {walls: wände}"))));
    }

    private static IEnumerable<object> Knots(params double[] knots) => knots.SelectMany(knot => new object[] { 40, knot });

    // A corner of an anticlockwise rectangle, with a line 0.2 m to each side.
    private static object[] Mitre(double x, double y, double alongX, double alongY) =>
    [
        11, x, 21, y, 12, alongX, 22, alongY, 13, (alongX - alongY) * Math.Sqrt(0.5), 23, (alongX + alongY) * Math.Sqrt(0.5),
        74, 2, 41, Math.Sqrt(0.08), 41, 0, 75, 0, 74, 2, 41, -Math.Sqrt(0.08), 41, 0, 75, 0,
    ];
}
