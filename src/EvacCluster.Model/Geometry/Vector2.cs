namespace EvacCluster.Model.Geometry;

/// <summary>
/// A point or a direction in metres, with y upwards. It uses only IEEE arithmetic and square roots, so every machine gets the
/// same bits.
/// </summary>
internal readonly record struct Vector2(double X, double Y)
{
    /// <summary>Unit vectors all round, under 15° apart.</summary>
    public static IReadOnlyList<Vector2> Compass { get; } =
    [
        .. Enumerable.Range(-4, 8)
            .SelectMany(side => new Vector2[] { new(4, side), new(-side, 4), new(-4, -side), new(side, -4) })
            .Select(direction => direction.Unit),
    ];

    public double Length => Math.Sqrt(Dot(this));

    public Vector2 Unit => Length > 0 ? this * (1 / Length) : this;

    /// <summary>This vector, turned by a right angle to the left.</summary>
    public Vector2 Left => new(-Y, X);

    public static Vector2 operator +(Vector2 one, Vector2 other) => new(one.X + other.X, one.Y + other.Y);

    public static Vector2 operator -(Vector2 one, Vector2 other) => new(one.X - other.X, one.Y - other.Y);

    public static Vector2 operator *(Vector2 vector, double factor) => new(vector.X * factor, vector.Y * factor);

    public double Dot(Vector2 other) => (X * other.X) + (Y * other.Y);

    /// <summary>Positive if the other vector points to the left of this one.</summary>
    public double Cross(Vector2 other) => (X * other.Y) - (Y * other.X);

    public double DistanceTo(Vector2 other) => (other - this).Length;

    /// <summary>To a micrometre, as all shapes are.</summary>
    public Vector2 Rounded() => new(Math.Round(X, 6) + 0.0, Math.Round(Y, 6) + 0.0);

    /// <summary>The point as messages name it.</summary>
    public string Describe() => FormattableString.Invariant($"x {Math.Round(X, 2) + 0.0:0.##}, y {Math.Round(Y, 2) + 0.0:0.##}");

    /// <summary>A record would print <see cref="Unit"/> too, and so never end.</summary>
    public override string ToString() => Describe();
}
