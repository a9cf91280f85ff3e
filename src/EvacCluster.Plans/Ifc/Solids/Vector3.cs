using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Ifc.Solids;

/// <summary>A point or a direction in space, with z upwards.</summary>
internal readonly record struct Vector3(double X, double Y, double Z)
{
    public static readonly Vector3 AlongX = new(1, 0, 0);
    public static readonly Vector3 AlongY = new(0, 1, 0);
    public static readonly Vector3 Up = new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    /// <summary>Whether it points straight up or down.</summary>
    public bool IsVertical => Math.Abs(X) + Math.Abs(Y) <= 1e-4 * Math.Abs(Z);

    public static Vector3 operator +(Vector3 one, Vector3 other) => new(one.X + other.X, one.Y + other.Y, one.Z + other.Z);

    public static Vector3 operator -(Vector3 one, Vector3 other) => new(one.X - other.X, one.Y - other.Y, one.Z - other.Z);

    public static Vector3 operator *(Vector3 vector, double factor) =>
        new(vector.X * factor, vector.Y * factor, vector.Z * factor);

    /// <summary>The vector at right angles to a flat ring, as long as the ring's area is large.</summary>
    public static Vector3 AreaOf(Vector3[] ring)
    {
        var sum = default(Vector3);
        for (var corner = 2; corner < ring.Length; corner++)
        {
            sum += (ring[corner - 1] - ring[0]).Cross(ring[corner] - ring[0]);
        }

        return sum * 0.5;
    }

    public double Dot(Vector3 other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Vector3 Cross(Vector3 other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    public Vector3 Unit() => Length > 0 ? this * (1 / Length) : this;

    public Coordinate InPlan() => new(X, Y);
}
