using System.Globalization;
using System.Text;

namespace EvacCluster.Testing;

/// <summary>Writes DXF files for tests, pair by pair.</summary>
internal sealed class DxfWriter
{
    private readonly StringBuilder layers = new(), blocks = new(), entities = new();
    private StringBuilder? block;

    /// <summary>The header's <c>$INSUNITS</c>: 6 is metres.</summary>
    public int UnitCode { get; init; } = 6;

    /// <summary>Further pairs of the header.</summary>
    public string Header { get; init; } = "";

    /// <summary>Codes and values in turn.</summary>
    public static string Pairs(params IEnumerable<object> pairs) =>
        string.Concat(pairs.Select(part => Convert.ToString(part, CultureInfo.InvariantCulture) + "\n"));

    /// <summary>The pairs of points, given as x and y in turn.</summary>
    public static IEnumerable<object> Points(int code, params double[] xy) =>
        xy.Chunk(2).SelectMany(point => new object[] { code, point[0], code + 10, point[1] });

    public DxfWriter Add(string kind, string layer, params IEnumerable<object> pairs)
    {
        (block ?? entities).Append(Pairs([0, kind, 8, layer, .. pairs]));
        return this;
    }

    public DxfWriter Line(string layer, double x1, double y1, double x2, double y2) =>
        Add("LINE", layer, 10, x1, 20, y1, 11, x2, 21, y2);

    public DxfWriter Outline(string layer, params double[] xy) => Add("LWPOLYLINE", layer, [70, 1, .. Points(10, xy)]);

    public DxfWriter Box(string layer, double left, double bottom, double right, double top) =>
        Outline(layer, left, bottom, right, bottom, right, top, left, top);

    public DxfWriter Text(string layer, double x, double y, string text) => Add("TEXT", layer, 10, x, 20, y, 40, 0.2, 1, text);

    public DxfWriter Insert(string layer, string name, double x, double y, params IEnumerable<object> pairs) =>
        Add("INSERT", layer, [2, name, 10, x, 20, y, .. pairs]);

    public DxfWriter Layer(string name, params IEnumerable<object> pairs)
    {
        layers.Append(Pairs([0, "LAYER", 2, name, .. pairs]));
        return this;
    }

    /// <summary>What is drawn meanwhile goes into the block.</summary>
    public DxfWriter Block(string name, Action<DxfWriter> draw, params IEnumerable<object> pairs)
    {
        var outer = block;
        block = new StringBuilder(Pairs([0, "BLOCK", 2, name, .. pairs]));
        draw(this);
        blocks.Append(block).Append(Pairs(0, "ENDBLK"));
        block = outer;
        return this;
    }

    public override string ToString()
    {
        static string Section(string name, object body) => $"0\nSECTION\n2\n{name}\n{body}0\nENDSEC\n";
        return Section("HEADER", Header + Pairs(9, "$INSUNITS", 70, UnitCode))
            + Section("TABLES", Pairs(0, "TABLE", 2, "LAYER") + layers + Pairs(0, "ENDTAB"))
            + Section("BLOCKS", blocks) + Section("ENTITIES", entities) + Pairs(0, "EOF");
    }
}
