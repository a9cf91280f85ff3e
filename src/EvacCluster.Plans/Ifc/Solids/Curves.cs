using EvacCluster.Plans.Ifc.Step;

namespace EvacCluster.Plans.Ifc.Solids;

/// <summary>Turns curves into their corners, in the file's unit.</summary>
internal sealed class Curves(double metresPerUnit, double radiansPerUnit, Effort effort)
{
    // In metres: how far a chord may stray from its arc.
    private const double Sag = 0.003;

    public Vector3[] Read(StepEntity curve)
    {
        var corners = effort.Inside(curve, () => curve.Type switch
        {
            "IFCPOLYLINE" => [.. curve[0].Entities.Select(Placements.Vector)],
            "IFCINDEXEDPOLYCURVE" => Indexed(curve),
            "IFCCOMPOSITECURVE" or "IFC2DCOMPOSITECURVE" =>
                [.. curve[0].Entities.SelectMany(part => InSense(Read(part[2].Entity), part[1].Choice != "F"))],
            "IFCTRIMMEDCURVE" => Trimmed(curve),
            "IFCCIRCLE" or "IFCELLIPSE" => Arc(Conic(curve), 0, Math.Tau),
            "IFCBSPLINECURVEWITHKNOTS" or "IFCRATIONALBSPLINECURVEWITHKNOTS" => Splines.Read(curve, effort),
            _ => throw curve.Unsupported(),
        });
        effort.Spend(corners.Length, curve);
        return corners;
    }

    /// <summary>An IfcOrientedEdge, from its start to its end.</summary>
    public Vector3[] Edge(StepEntity oriented)
    {
        var edge = oriented[2].Entity;
        var (from, to) = (Placements.Vector(edge[0].Entity[0].Entity), Placements.Vector(edge[1].Entity[0].Entity));
        var (curve, isForward) = (edge[2].OptionalEntity, edge[3].Choice != "F");
        Vector3[] corners = curve?.Type switch
        {
            "IFCCIRCLE" or "IFCELLIPSE" when Conic(curve) is var conic =>
                Arc(conic, AngleOf(from, conic), AngleOf(to, conic), isForward),
            null or "IFCLINE" => [from, to],
            _ => InSense(Read(curve), isForward) is [var first, .., var last] whole
                && ((first - from).Length + (last - to).Length) * metresPerUnit < Sag
                ? whole
                : [from, to],
        };
        effort.Spend(corners.Length, edge);
        return InSense(corners, oriented[3].Choice != "F");
    }

    public Vector3[] Ellipse(double xRadius, double yRadius) =>
        Arc(Frame.Same with { X = Vector3.AlongX * xRadius, Y = Vector3.AlongY * yRadius }, 0, Math.Tau);

    private static Vector3[] InSense(Vector3[] corners, bool isForward) => isForward ? corners : [.. Enumerable.Reverse(corners)];

    // The frame in which the curve is the unit circle.
    private static Frame Conic(StepEntity curve)
    {
        var axes = Placements.Axes(curve[0]);
        return axes with { X = axes.X * curve[1].Number, Y = axes.Y * curve[curve.Type == "IFCCIRCLE" ? 1 : 2].Number };
    }

    private static double AngleOf(Vector3 point, Frame conic) => Math.Atan2(
        (point - conic.Origin).Dot(conic.Y) / conic.Y.Dot(conic.Y), (point - conic.Origin).Dot(conic.X) / conic.X.Dot(conic.X));

    private Vector3[] Indexed(StepEntity curve)
    {
        var points = Placements.Points(curve[0].Entity);
        effort.Spend(points.Length, curve);
        Vector3[] Part(StepValue part) => (part.Type, part.Items.Select(index => index.Pick(points)).ToArray()) switch
        {
            ("IFCARCINDEX", [var from, var via, var to]) => ArcThrough(from, via, to),
            var (_, line) => line,
        };
        return curve[1].Items is [_, ..] parts ? [.. parts.SelectMany(Part)] : points;
    }

    private Vector3[] ArcThrough(Vector3 from, Vector3 via, Vector3 to)
    {
        var (one, other) = (via - from, to - from);
        var normal = one.Cross(other);
        if (normal.Length <= 1e-9 * other.Dot(other))
        {
            return [from, via, to];
        }

        var toCentre = ((normal.Cross(one) * other.Dot(other)) + (other.Cross(normal) * one.Dot(one)))
            * (0.5 / normal.Dot(normal));
        var circle = Frame.Square(from + toCentre, normal, toCentre * -1) * Frame.Scaled(toCentre.Length);
        return Arc(circle, 0, AngleOf(to, circle), isForward: true);
    }

    private Vector3[] Trimmed(StepEntity curve)
    {
        // An end is a point, a parameter or both. Points are preferred, since programs disagree on the unit of angles.
        (Vector3? Point, double Parameter) End(int index) =>
            curve[index].Items is not [var first, ..] ends ? throw curve.Fault("lacks an end")
            : ends.FindIndex(end => end.IsReference) is >= 0 and var point ? (Placements.Vector(ends[point].Entity), 0)
            : (null, first.Number);

        var (basis, from, to) = (curve[0].Entity, End(1), End(2));
        switch (basis.Type)
        {
            case "IFCLINE":
                var (origin, vector) = (Placements.Vector(basis[0].Entity), basis[1].Entity);
                var step = Placements.Vector(vector[0].Entity).Unit() * vector[1].Number;
                return [from.Point ?? origin + (step * from.Parameter), to.Point ?? origin + (step * to.Parameter)];
            case "IFCCIRCLE" or "IFCELLIPSE":
                var conic = Conic(basis);
                var isBeyondATurn = Math.Max(Math.Abs(from.Parameter), Math.Abs(to.Parameter)) * radiansPerUnit > 2.01 * Math.Tau;
                var unit = isBeyondATurn ? Math.PI / 180 : radiansPerUnit;
                return Arc(
                    conic,
                    from.Point is { } start ? AngleOf(start, conic) : from.Parameter * unit,
                    to.Point is { } end ? AngleOf(end, conic) : to.Parameter * unit,
                    curve[3].Choice != "F");
            default:
                throw curve.Fault($"trims an {basis.Type}, which is not supported");
        }
    }

    private Vector3[] Arc(Frame conic, double from, double to, bool isForward)
    {
        var sweep = (isForward ? to - from : from - to) % Math.Tau;
        return Arc(conic, from, (sweep > 1e-9 ? sweep : sweep + Math.Tau) * (isForward ? 1 : -1));
    }

    private Vector3[] Arc(Frame conic, double from, double sweep)
    {
        var radius = Math.Max(conic.X.Length, conic.Y.Length) * metresPerUnit;
        var wanted = Math.Abs(sweep) / Math.Clamp(Math.Sqrt(8 * Sag / radius), Math.Tau / 360, Math.Tau / 8);
        var chords = wanted > 1 ? (int)Math.Ceiling(wanted - 1e-6) : 1;
        return [.. Enumerable.Range(0, chords + 1).Select(corner => Math.SinCos(from + (sweep * corner / chords)))
            .Select(angle => conic.Place(new Vector3(angle.Cos, angle.Sin, 0)))];
    }
}
