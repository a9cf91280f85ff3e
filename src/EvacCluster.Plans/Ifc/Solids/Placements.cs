using EvacCluster.Plans.Ifc.Step;

namespace EvacCluster.Plans.Ifc.Solids;

/// <summary>Reads points, directions and frames, and follows an element's placement up to the world, in metres.</summary>
internal sealed class Placements(double metresPerUnit)
{
    private const int Deepest = 200;

    private readonly Dictionary<long, Frame> known = [];

    /// <summary>Of an IfcCartesianPoint or an IfcDirection.</summary>
    public static Vector3 Vector(StepEntity entity) => Coordinates(entity[0]) ?? throw entity.Fault("is no point or direction");

    /// <summary>Of an IfcCartesianPointList, flat or not.</summary>
    public static Vector3[] Points(StepEntity list) =>
        [.. list[0].Items.Select(item => Coordinates(item) ?? throw list.Fault("holds something that is no point"))];

    /// <summary>Of an IfcAxis2Placement, which may be unset.</summary>
    public static Frame Axes(StepValue value) => value.OptionalEntity switch
    {
        null => Frame.Same,
        { Type: "IFCAXIS2PLACEMENT3D" } axes =>
            Frame.Square(Vector(axes[0].Entity), Direction(axes[1], Vector3.Up), Direction(axes[2], Vector3.AlongX)),
        { Type: "IFCAXIS2PLACEMENT2D" } axes =>
            Frame.Square(Vector(axes[0].Entity), Vector3.Up, Direction(axes[1], Vector3.AlongX)),
        var other => throw other.Unsupported(),
    };

    /// <summary>Of an IfcCartesianTransformationOperator, which may mirror and stretch.</summary>
    public static Frame Operator(StepEntity entity)
    {
        var isFlat = entity.Type.Contains("2D", StringComparison.Ordinal);
        var frame = Frame.Square(
            Vector(entity[2].Entity),
            isFlat ? Vector3.Up : Direction(entity[4], Vector3.Up),
            Direction(entity[0], Vector3.AlongX));
        var mirror = Direction(entity[1], frame.Y).Dot(frame.Y) < 0 ? -1 : 1;
        var scale = entity[3].OptionalNumber ?? 1;
        return new Frame(
            frame.Origin,
            frame.X * scale,
            frame.Y * (mirror * (entity[isFlat ? 4 : 5].OptionalNumber ?? scale)),
            frame.Z * (entity[6].OptionalNumber ?? scale));
    }

    /// <summary>The frame of a wall, a storey or any other product.</summary>
    public Frame Of(StepEntity product) => Follow(product[5].OptionalEntity, 0);

    private static Vector3? Coordinates(StepValue list) => list.Items switch
    {
        [var x, var y] => new Vector3(x.Number, y.Number, 0),
        [var x, var y, var z] => new Vector3(x.Number, y.Number, z.Number),
        _ => null,
    };

    private static Vector3 Direction(StepValue value, Vector3 unset) => value.IsSet ? Vector(value.Entity) : unset;

    private Frame Follow(StepEntity? placement, int depth)
    {
        if (placement is null)
        {
            return Frame.Scaled(metresPerUnit);
        }

        if (!known.TryGetValue(placement.Id, out var frame))
        {
            known[placement.Id] = frame =
                placement.Type != "IFCLOCALPLACEMENT" ? throw placement.Unsupported()
                : depth > Deepest ? throw placement.Fault("is placed relative to itself")
                : Follow(placement[0].OptionalEntity, depth + 1) * Axes(placement[1]);
        }

        return frame;
    }
}
