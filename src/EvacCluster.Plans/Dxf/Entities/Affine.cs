using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Dxf.Entities;

/// <summary>A frame in the plane: where its two axes point, and where its origin lies.</summary>
internal readonly record struct Affine(Vector2 X, Vector2 Y, Vector2 Origin)
{
    public static Affine Identity { get; } = Scaling(1);

    /// <summary>The length of its longer axis.</summary>
    public double Scale => Math.Sqrt(Math.Max(X.Dot(X), Y.Dot(Y)));

    public static Affine Scaling(double factor) => new(new(factor, 0), new(0, factor), default);

    /// <summary>The unit vector at an angle. The series gives the same bits on every machine, and right angles exactly.</summary>
    public static Vector2 Direction(double degrees)
    {
        var quarters = Math.Round(degrees % 360 / 90);
        var angle = ((degrees % 360) - (90 * quarters)) * (Math.PI / 180);
        var (cosine, sine) = (1.0, 1.0);
        for (var power = 18; power > 0; power -= 2)
        {
            cosine = 1 - (cosine * angle * angle / (power * (power - 1)));
            sine = 1 - (sine * angle * angle / (power * (power + 1)));
        }

        var near = new Vector2(cosine, sine * angle);
        return ((int)quarters & 3) switch { 0 => near, 1 => near.Left, 2 => near * -1, _ => near.Left * -1 };
    }

    public Vector2 Of(Vector2 point) => Origin + Turned(point);

    /// <summary>A frame that is given within this one.</summary>
    public Affine Of(Affine inner) => new(Turned(inner.X), Turned(inner.Y), Of(inner.Origin));

    private Vector2 Turned(Vector2 vector) => (X * vector.X) + (Y * vector.Y);
}
