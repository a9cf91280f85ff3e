using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Protocol.Codecs;

/// <summary>The true shapes of a plan. Its exits and zones have the order and the names of the plan's regions.</summary>
internal static class BuildingCodec
{
    public static StoreyShapes Encode(FloorPlan storey) => new()
    {
        Floor = Encode(storey.Floor),
        Partitions = { Flatten(storey.Partitions) },
        Exits = { storey.Exits.Select(exit => Encode(exit.Shape)) },
        Zones = { storey.Zones.Select(zone => Encode(zone.Shape, zone.IsDoorway)) },
        People = { Flatten(storey.People) },
    };

    public static FloorPlan Decode(StoreyShapes data, PlanData plan) =>
        data.Floor is null || data.Exits.Count != plan.Exits.Count || data.Zones.Count != plan.Zones.Count
            ? throw new InvalidDataException("The plan is damaged: its shapes do not fit its exits and zones.")
            : new(Decode(data.Floor))
            {
                Partitions = Lines(data.Partitions),
                Exits = [.. data.Exits.Zip(plan.Exits, (shape, exit) => new ExitShape(exit.Name, Decode(shape)))],
                Zones =
                    [.. data.Zones.Zip(plan.Zones, (shape, zone) => new ZoneShape(zone.Name, Decode(shape), shape.IsDoorway))],
                People = Points(data.People),
            };

    public static IEnumerable<double> Flatten(IEnumerable<Vector2> points) =>
        points.SelectMany(point => new[] { point.X, point.Y });

    public static IEnumerable<double> Flatten(IEnumerable<Segment> lines) =>
        Flatten(lines.SelectMany(line => new[] { line.From, line.To }));

    public static Segment[] Lines(IReadOnlyList<double> coordinates) => coordinates.Count % 4 == 0
        ? [.. Points(coordinates).Chunk(2).Select(ends => new Segment(ends[0], ends[1]))]
        : throw new InvalidDataException("The plan is damaged: a line has only one end.");

    public static Vector2[] Points(IReadOnlyList<double> coordinates) =>
        coordinates.Count % 2 == 0 && coordinates.All(coordinate => Math.Abs(coordinate) <= Building.Furthest)
            ? [.. coordinates.Chunk(2).Select(pair => new Vector2(pair[0], pair[1]))]
            : throw new InvalidDataException("The message is damaged: a point has no usable coordinates.");

    private static ShapeData Encode(Shape shape, bool isDoorway = false) => new()
    {
        IsArea = shape.IsArea,
        IsDoorway = isDoorway,
        Lines = { shape.Lines.Select(line => new LineData { Coordinates = { Flatten(line) } }) },
    };

    private static Shape Decode(ShapeData data) => data.Lines.Count > 0 && data.Lines.All(line => line.Coordinates.Count > 0)
        ? new([.. data.Lines.Select(line => Points(line.Coordinates))], data.IsArea)
        : throw new InvalidDataException("The plan is damaged: a shape is empty.");
}
