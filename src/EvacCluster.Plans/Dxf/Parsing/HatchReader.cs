using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Dxf.Entities;

namespace EvacCluster.Plans.Dxf.Parsing;

/// <summary>Reads the outlines of a HATCH. Its codes repeat with other meanings, so they are taken in their order.</summary>
internal sealed class HatchReader
{
    private const int IsPolyline = 2;
    private const int IsTextBox = 8;

    private readonly Pair[] pairs;
    private int next;

    private HatchReader(Record record) => (pairs, next) = (record.Numbers.ToArray(), record.IndexOf(91) + 1);

    /// <returns>Null if they are malformed.</returns>
    public static List<Curve>? Read(Record record)
    {
        var (reader, loops) = (new HatchReader(record), new List<Curve>());
        while (reader.SkipTo(92))
        {
            var flags = (int)reader.Take(92);
            Curve? loop = (flags & IsPolyline) != 0 ? reader.ReadPolyline() : reader.ReadEdges();
            if (loop is null)
            {
                return null;
            }

            loops.AddRange((flags & IsTextBox) == 0 ? [loop] : []);
        }

        return loops.Count > 0 ? loops : null;
    }

    private bool Has(int code) => next < pairs.Length && pairs[next].Code == code;

    private double Take(int code) => Has(code) ? pairs[next++].Value : 0;

    private Vector2 TakePoint(int code) => new(Take(code), Take(code + 10));

    private bool SkipTo(int code)
    {
        while (next < pairs.Length && !Has(code))
        {
            next++;
        }

        return Has(code);
    }

    private ReadOnlySpan<Pair> TakeAll(params int[] codes)
    {
        var first = next;
        while (next < pairs.Length && codes.Contains(pairs[next].Code))
        {
            next++;
        }

        return pairs.AsSpan(first..next);
    }

    private Polyline? ReadPolyline() =>
        PolylineReader.Vertices(TakeAll(72, 73, 93, 10, 20, 42)) is { Length: > 1 } vertices
            ? new(vertices, isClosed: true)
            : null;

    private Loop? ReadEdges()
    {
        var (count, edges) = (Take(93), new List<Curve>());
        while (edges.Count < count)
        {
            var edge = (int)Take(72) switch
            {
                1 => new Stroke(TakePoint(10), TakePoint(11)),
                2 => ReadArc(TakePoint(10), new Vector2(Take(40), 0), ratio: 1),
                3 => ReadArc(TakePoint(10), TakePoint(11), Take(40)),
                4 => ReadSpline(),
                _ => null,
            };
            if (edge is null)
            {
                return null;
            }

            edges.Add(edge);
        }

        return edges.Count > 0 ? new Loop([.. edges]) : null;
    }

    // A clockwise edge gives its angles clockwise too, so it is the mirror image of the same edge drawn anticlockwise.
    private Framed ReadArc(Vector2 centre, Vector2 major, double ratio)
    {
        Vector2 OnCircle(double degrees) =>
            Affine.Direction(degrees) is var on ? new Vector2(on.X * Math.Abs(ratio), on.Y).Unit : default;
        var (from, to, isClockwise) = (OnCircle(Take(50)), OnCircle(Take(51)), Has(73) && Take(73) == 0);
        return new Framed(Polyline.Arc(default, 1, from, to), new(major, major.Left * (isClockwise ? -ratio : ratio), centre));
    }

    private Curve? ReadSpline()
    {
        var degree = (int)Take(94);
        var all = TakeAll(73, 74, 95, 96, 40, 10, 20, 42, 97, 11, 21, 12, 22, 13, 23).ToArray();
        double[] Values(int code) => [.. all.Where(pair => pair.Code == code).Select(pair => pair.Value)];
        Vector2[] Points(int code) => [.. Values(code).Zip(Values(code + 10), (x, y) => new Vector2(x, y))];
        return Spline.Of(degree, Values(40), Points(10), Values(42), Points(11), isClosed: false);
    }
}
