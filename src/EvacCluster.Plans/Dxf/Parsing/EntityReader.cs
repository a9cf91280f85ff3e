using EvacCluster.Input;
using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Dxf.Entities;

namespace EvacCluster.Plans.Dxf.Parsing;

/// <summary>Turns a record into what it draws, seen from above. The group codes are those of Autodesk's DXF reference.</summary>
internal static class EntityReader
{
    private const double Degrees = 180 / Math.PI;

    /// <summary>Null for what never is part of a building, such as a dimension.</summary>
    public static Content? Read(Record record) => record.Kind switch
    {
        "SEQEND" or "VERTEX" or "ATTDEF" or "VIEWPORT" or "DIMENSION" or "ARC_DIMENSION" or "LARGE_RADIAL_DIMENSION" or "LEADER"
            or "MULTILEADER" or "MLEADER" or "TOLERANCE" or "ACAD_TABLE" or "WIPEOUT" or "LIGHT" => null,
        _ when record.Fault is { } fault => NotRead(record, fault),
        "LINE" => new Stroke(record.Point(10), record.Point(11)),
        "LWPOLYLINE" => PolylineReader.Light(record),
        "CIRCLE" => OnPlane(record, Polyline.Arc(record.Point(10), record[40], new(1, 0), new(1, 0))),
        "ARC" when record[50] == record[51] => null,
        "ARC" => OnPlane(
            record, Polyline.Arc(record.Point(10), record[40], Affine.Direction(record[50]), Affine.Direction(record[51]))),
        "ELLIPSE" => Ellipse(record),
        "SPLINE" => (Content?)Spline.Of(
            (int)record[71, 3], record.All(40), record.Points(10), record.All(41), record.Points(11), record.HasFlag(1))
            ?? NotRead(record, "that is malformed"),
        "HATCH" => HatchReader.Read(record) is { } loops
            ? new Fill([.. loops.Select(loop => OnPlane(record, loop))])
            : NotRead(record, "that is malformed"),
        "SOLID" or "TRACE" => new Fill([OnPlane(record, Quadrangle(record, 10, 11, 13, 12))]),
        "3DFACE" => Quadrangle(record, 10, 11, 12, 13),
        "MLINE" => PolylineReader.Multiline(record),
        "INSERT" => Insert(record),
        "TEXT" or "MTEXT" or "ATTRIB" => Label(record),
        _ => NotRead(record),
    };

    public static Unread NotRead(Record record, string fault = "") => new(
        $"{Excerpt.Of(record.Kind)[1..^1]} {fault}".TrimEnd(), record.IndexOf(10) >= 0 ? record.Point(10) : null);

    public static double HeightOf(Record record) => record[38, record[30]] * (IsOnOwnPlane(record) ? record[230, 1] : 1);

    public static Curve OnPlane(Record record, Curve curve) => OnPlane(PlaneOf(record), curve);

    public static Curve OnPlane(Affine plane, Curve curve) => plane == Affine.Identity ? curve : new Framed(curve, plane);

    /// <summary>The entity's own plane, by the "arbitrary axis algorithm". Mirrored things have theirs upside down.</summary>
    public static Affine PlaneOf(Record record)
    {
        var (tilt, up) = Extrusion(record);
        if (tilt == default && up > 0)
        {
            return Affine.Identity;
        }

        var isNearlyLevel = Math.Max(Math.Abs(tilt.X), Math.Abs(tilt.Y)) < 1.0 / 64;
        var (x, rise) = isNearlyLevel ? (new Vector2(up, 0), -tilt.X) : (tilt.Left, 0);
        var length = Math.Sqrt(x.Dot(x) + (rise * rise));
        (x, rise) = (x * (1 / length), rise / length);
        return new(x, new((tilt.Y * rise) - (up * x.Y), (up * x.X) - (tilt.X * rise)), tilt * record[38, record[30]]);
    }

    private static bool IsOnOwnPlane(Record record) =>
        record.Kind is not ("LINE" or "ELLIPSE" or "SPLINE" or "3DFACE" or "MTEXT" or "MLINE");

    private static (Vector2 Tilt, double Up) Extrusion(Record record)
    {
        var (tilt, up) = (new Vector2(record[210], record[220]), record[230, 1]);
        var length = Math.Sqrt(tilt.Dot(tilt) + (up * up));
        return length > 0 ? (tilt * (1 / length), up / length) : (default, 1);
    }

    private static Framed Ellipse(Record record)
    {
        var (major, rise, (tilt, up)) = (record.Point(11), record[31], Extrusion(record));
        var minor = new Vector2((tilt.Y * rise) - (up * major.Y), (up * major.X) - (tilt.X * rise)) * record[40, 1];
        var (from, to) = (record[41] * Degrees, record[42, 2 * Math.PI] * Degrees);

        // A full turn is often written with few digits.
        to = Math.Abs(to - from - 360) < 0.01 ? from : to;
        return new Framed(
            Polyline.Arc(default, 1, Affine.Direction(from), Affine.Direction(to)), new(major, minor, record.Point(10)));
    }

    private static Polyline Quadrangle(Record record, params int[] codes) =>
        new([.. codes.Select(code => new Vertex(record.Point(record.IndexOf(code) < 0 ? 12 : code)))], isClosed: true);

    private static Insert Insert(Record record)
    {
        var turned = PlaneOf(record).Of(
            new Affine(Affine.Direction(record[50]), Affine.Direction(record[50]).Left, record.Point(10)));
        var (columns, rows) = (Math.Max((int)record[70], 1), Math.Max((int)record[71], 1));
        return new Insert(record.Name, turned with { X = turned.X * record[41, 1], Y = turned.Y * record[42, 1] })
        {
            Array = columns > 1 || rows > 1 ? [(turned.X * record[44], columns), (turned.Y * record[45], rows)] : null,
        };
    }

    private static Label? Label(Record record)
    {
        var isMultiline = record.Kind == "MTEXT";
        var at = !isMultiline && record[72] is 1 or 2 or 4 && record.IndexOf(11) >= 0 ? record.Point(11) : record.Point(10);
        return DxfText.Plain(record.Text) is { Length: > 0 } text
            ? new Label(text[..Math.Min(text.Length, 200)], isMultiline ? at : PlaneOf(record).Of(at), record[40])
            : null;
    }
}
