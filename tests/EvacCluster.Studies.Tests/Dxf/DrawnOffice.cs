using EvacCluster.Studies.Tests.Plans;
using EvacCluster.Studies.Tests.TruePlans;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Union;
using NetTopologySuite.Simplify;

namespace EvacCluster.Studies.Tests.Dxf;

public enum WallStyle
{
    Outlines,
    Hatches,
    LooseLines,
    OpenEnds,
    WideLines,
    ThroughDoors,
    SingleLines,
}

public enum SymbolStyle
{
    OwnLayers,
    SharedLayer,
    None,
}

/// <summary>
/// A seeded office of rooms along a corridor, turned and shifted, in any unit. It is drawn as architects draw, and its true floor
/// is worked out apart from that.
/// </summary>
internal sealed class DrawnOffice
{
    private readonly Random random;
    private readonly List<(LineSegment Axis, double Thickness)> walls = [], doors = [], windows = [];
    private readonly AffineTransformation place;
    private readonly (string Name, int Code, double Metres) unit;
    private readonly Geometry inside;
    private readonly LineSegment exit;

    /// <param name="random">Decides everything.</param>
    /// <param name="isThin">Whether its walls have no thickness.</param>
    public DrawnOffice(Random random, bool isThin)
    {
        this.random = random;
        var (outer, inner) = isThin ? (0.002, 0.002) : (random.Between(0.2, 0.55), random.Between(0.1, 0.24));
        var (rooms, roomWidth, depth, corridor) =
            (random.Next(2, 4), random.Between(3.5, 5), random.Between(3, 5), random.Between(1.6, 2.4));
        var (length, top) = (rooms * roomWidth, (2 * depth) + corridor);
        walls.AddRange(new[] { 0, top }.Select(y => (new LineSegment(-outer / 2, y, length + (outer / 2), y), outer)));
        walls.AddRange(new[] { 0, length }.Select(x => (new LineSegment(x, 0, x, top), outer)));
        foreach (var (back, front) in new[] { (0, depth), (top, top - depth) })
        {
            walls.Add((new(0, front, length, front), inner));
            for (var left = 0.0; left < length - 1; left += roomWidth)
            {
                var (door, window) = (left + random.Between(0.5, roomWidth - 1.6), left + random.Between(0.8, 1.2));
                walls.AddRange(left > 0 ? [(new(left, back, left, front), inner)] : []);
                doors.Add((new(door, front, door + random.Between(0.8, 1.1), front), inner));
                windows.Add((new(window, back, left + roomWidth - 0.8, back), outer));
            }
        }

        var width = random.Between(0.9, 1.2);
        doors.Add((new(0, (top - width) / 2, 0, (top + width) / 2), outer));
        exit = new(-outer / 2, (top - width) / 2, -outer / 2, (top + width) / 2);
        inside = GeometryFactory.Default.ToGeometry(new Envelope(0, length, 0, top));
        unit = new[] { ("m", 6, 1), ("mm", 4, 0.001), ("in", 1, 0.0254), ("cm", 5, 0.01), ("ft", 2, 0.3048) }[random.Next(5)];
        place = AffineTransformation.RotationInstance(random.Next(2) * random.Between(0, 6.28))
            .Translate(random.Between(-1, 1) * 5000, random.Between(-1, 1) * 5000).Scale(1 / unit.Metres, 1 / unit.Metres);
    }

    public double ExitWidth => exit.Length;

    public string Wkt => place.Transform(Floor).AsText();

    public string WktOptions => $"unit: {unit.Name}, exits: {{A: '{place.Transform(exit.ToGeometry(GeometryFactory.Default))}'}}";

    public Geometry Floor => inside.Difference(Bands(walls)).Union(Bands(doors, 1e-7));

    public (DxfWriter Drawing, string Options) Draw(WallStyle style, SymbolStyle symbols)
    {
        var drawing = new DxfWriter { UnitCode = unit.Code };
        DrawWalls(drawing, style, style == WallStyle.ThroughDoors ? windows : [.. doors, .. windows]);
        drawing.Add("LWPOLYLINE", "EXITS", DxfWriter.Points(10, Placed(exit.P0, exit.P1)));

        // A unit leaf and its swing, from the hinge.
        drawing.Block("B1", leaf => leaf.Box("0", 0, 0, 0.04, 1).Add("ARC", "0", 10, 0, 20, 0, 40, 1, 50, 0, 51, 90));
        var (doorLayer, windowLayer) = symbols == SymbolStyle.OwnLayers ? ("A-DOOR", "A-GLAZ") : ("OPENINGS", "OPENINGS");
        foreach (var (axis, thickness) in symbols == SymbolStyle.None ? [] : doors)
        {
            var (side, leaf) = ((random.Next(2) * 2) - 1, random.Next(2) == 0 ? axis : new LineSegment(axis.P1, axis.P0));
            var at = Placed(leaf.PointAlongOffset(0, side * thickness / 2), leaf.PointAlongOffset(1, side * thickness / 2));
            var (size, angle) = (axis.Length / unit.Metres, double.RadiansToDegrees(Math.Atan2(at[3] - at[1], at[2] - at[0])));
            drawing.Insert(doorLayer, "B1", at[0], at[1], 41, size, 42, side * size, 50, angle);
        }

        foreach (var (axis, thickness) in symbols == SymbolStyle.None ? [] : windows)
        {
            Array.ForEach([-thickness / 2, 0, thickness / 2], offset =>
                Line(drawing, windowLayer, new(axis.PointAlongOffset(0, offset), axis.PointAlongOffset(1, offset))));
        }

        var roles = symbols switch
        {
            SymbolStyle.OwnLayers => ", doors: A-DOOR, windows: A-GLAZ",
            SymbolStyle.SharedLayer => ", doors: OPENINGS",
            _ => "",
        };
        return (drawing, $"layers: {{walls: [W], exits: [EXITS]{roles}}}");
    }

    public IfcFileMaker Model(SolidStyle style, bool hasSpaces)
    {
        var at = Placed(new(0, 0), new(1, 0));
        var model = new IfcFileMaker(
            style, unit.Metres, Math.Atan2(at[3] - at[1], at[2] - at[0]), at[0] * unit.Metres, at[1] * unit.Metres);
        static (double, double)[] Corners(Envelope box) => IfcFileMaker.Box(box.MinX, box.MinY, box.MaxX, box.MaxY);
        model.Storey("Ground", 0);
        model.Slab(Corners(inside.Buffer(5).EnvelopeInternal));
        foreach (var (axis, thickness) in walls)
        {
            var wall = model.Wall(axis.P0.X, axis.P0.Y, axis.P1.X, axis.P1.Y, thickness);
            foreach (var (door, _) in doors.Where(door => axis.Distance(door.Axis.MidPoint) < 1e-6))
            {
                model.Door("Door", wall, door.P0.X, door.P0.Y, door.P1.X, door.P1.Y);
            }
        }

        foreach (var room in hasSpaces ? PolygonExtracter.GetPolygons(inside.Difference(Bands(walls))) : [])
        {
            model.Space("Room", Corners(room.EnvelopeInternal));
        }

        return model;
    }

    private static Geometry Bands(IEnumerable<(LineSegment Axis, double Thickness)> parts, double more = 0) => UnaryUnionOp.Union(
        parts.Select(part => part.Axis.ToGeometry(GeometryFactory.Default)
            .Buffer((part.Thickness / 2) + more, NetTopologySuite.Operation.Buffer.EndCapStyle.Flat)).ToList());

    private void DrawWalls(DxfWriter drawing, WallStyle style, List<(LineSegment Axis, double Thickness)> gaps)
    {
        var holes = Bands(gaps, 1e-6);
        if (style is WallStyle.WideLines or WallStyle.SingleLines)
        {
            foreach (var (axis, thickness) in walls)
            {
                foreach (var piece in LineStringExtracter.GetLines(axis.ToGeometry(GeometryFactory.Default).Difference(holes)))
                {
                    drawing.Add(
                        "LWPOLYLINE", "W", [43, thickness / unit.Metres, .. DxfWriter.Points(10, Placed(piece.Coordinates))]);
                }
            }

            return;
        }

        foreach (var ring in LinearComponentExtracter.GetLines(
            DouglasPeuckerSimplifier.Simplify(Bands(walls).Difference(holes), 1e-5)))
        {
            var corners = Placed(ring.Coordinates[..^1]);
            _ = style switch
            {
                WallStyle.Outlines or WallStyle.ThroughDoors => drawing.Outline("W", corners),
                WallStyle.Hatches =>
                    drawing.Add("HATCH", "W", [91, 1, 92, 2, 72, 0, 73, 1, .. DxfWriter.Points(10, corners), 97, 0]),
                _ => drawing,
            };
            foreach (var side in ring.Coordinates.Zip(ring.Coordinates.Skip(1), (from, to) => new LineSegment(from, to)))
            {
                double Slip() => random.Between(-0.03, 0.03) / side.Length;
                var isEnd = gaps.Exists(gap => gap.Axis.Distance(side.MidPoint) < 1e-3);
                if (style == WallStyle.LooseLines || (style == WallStyle.OpenEnds && !isEnd))
                {
                    // A line that overshot the end of its wall would truly narrow the doorway.
                    double Within(Coordinate end, double slip) =>
                        style != WallStyle.LooseLines ? 0
                        : holes.Distance(new Point(end)) < 1e-3 ? (isEnd ? slip : Math.Abs(slip))
                        : slip * (slip > 0 && side.Length > 1 ? 5 : 1);
                    Line(drawing, "W",
                        new(side.PointAlong(Within(side.P0, Slip())), side.PointAlong(1 - Within(side.P1, Slip()))));
                }
            }
        }
    }

    private void Line(DxfWriter drawing, string layer, LineSegment line)
    {
        var at = Placed(line.P0, line.P1);
        drawing.Line(layer, at[0], at[1], at[2], at[3]);
    }

    private double[] Placed(params Coordinate[] points) =>
        [.. points.Select(point => place.Transform(point, new Coordinate())).SelectMany(point => new[] { point.X, point.Y })];
}
