namespace EvacCluster.Plans.Ifc.Solids;

/// <summary>A system of coordinates within another. Its axes may be scaled or mirrored.</summary>
internal readonly record struct Frame(Vector3 Origin, Vector3 X, Vector3 Y, Vector3 Z)
{
    public static readonly Frame Same = Scaled(1);

    /// <summary>Whether what is level stays level, and what is vertical stays vertical.</summary>
    public bool IsUpright => Z.IsVertical && X.Cross(Y).IsVertical;

    /// <summary>The frame that places by <paramref name="inner"/> first.</summary>
    public static Frame operator *(Frame outer, Frame inner) =>
        new(outer.Place(inner.Origin), outer.Turn(inner.X), outer.Turn(inner.Y), outer.Turn(inner.Z));

    public static Frame Scaled(double factor) =>
        new(default, Vector3.AlongX * factor, Vector3.AlongY * factor, Vector3.Up * factor);

    /// <summary>Right-handed, with the x axis as near to the given one as is square to z.</summary>
    public static Frame Square(Vector3 origin, Vector3 z, Vector3 x)
    {
        z = z.Length > 0 ? z.Unit() : Vector3.Up;
        x = z.Cross(x).Length > 1e-9 ? x : z.Cross(Vector3.AlongX).Length > 1e-9 ? Vector3.AlongX : Vector3.AlongY;
        var y = z.Cross(x).Unit();
        return new Frame(origin, y.Cross(z), y, z);
    }

    public Vector3 Place(Vector3 point) => Origin + Turn(point);

    public Vector3[] Place(Vector3[] points)
    {
        var placed = new Vector3[points.Length];
        for (var index = 0; index < points.Length; index++)
        {
            placed[index] = Place(points[index]);
        }

        return placed;
    }

    public Vector3 Turn(Vector3 direction) => (X * direction.X) + (Y * direction.Y) + (Z * direction.Z);
}
