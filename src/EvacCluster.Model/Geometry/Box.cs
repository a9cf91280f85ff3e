using System.Runtime.CompilerServices;

namespace EvacCluster.Model.Geometry;

/// <summary>A rectangle whose sides follow the axes.</summary>
internal readonly record struct Box(Vector2 Min, Vector2 Max)
{
    public Vector2 Size => Max - Min;

    public static Box Around(Segment segment) => new Box(segment.From, segment.From).With(segment.To);

    /// <summary>The box around no points is the origin.</summary>
    public static Box Around(IEnumerable<Vector2> points) =>
        points.Aggregate((Box?)null, (box, point) => box?.With(point) ?? new Box(point, point)) ?? default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box With(Vector2 point) => new(
        new(point.X < Min.X ? point.X : Min.X, point.Y < Min.Y ? point.Y : Min.Y),
        new(point.X > Max.X ? point.X : Max.X, point.Y > Max.Y ? point.Y : Max.Y));

    public Box Grown(double by) => new(Min - new Vector2(by, by), Max + new Vector2(by, by));

    public Vector2 NearestTo(Vector2 point) => new(Math.Clamp(point.X, Min.X, Max.X), Math.Clamp(point.Y, Min.Y, Max.Y));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Overlaps(Box other) =>
        Min.X <= other.Max.X & other.Min.X <= Max.X & Min.Y <= other.Max.Y & other.Min.Y <= Max.Y;
}
