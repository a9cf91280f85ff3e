using System.Runtime.CompilerServices;

namespace EvacCluster.Model.Geometry;

/// <summary>A straight line between two points.</summary>
internal readonly record struct Segment(Vector2 From, Vector2 To)
{
    public Vector2 Along => To - From;

    public double Length => Along.Length;

    public Vector2 Middle => At(0.5);

    public Segment Reversed => new(To, From);

    /// <summary>The point at a share of the way from <see cref="From"/> to <see cref="To"/>.</summary>
    public Vector2 At(double share) => From + (Along * share);

    public Segment Part(double from, double to) => new(At(from), At(to));

    public Segment Shifted(Vector2 by) => new(From + by, To + by);

    public Segment Mapped(Func<Vector2, Vector2> map) => new(map(From), map(To));

    /// <summary>The segment with each end moved outwards by a length, or inwards by a negative one.</summary>
    public Segment Extended(double by) => new(From - (Along.Unit * by), To + (Along.Unit * by));

    /// <summary>The share of the way at which a point lies beside the line. It may be below 0 or above 1.</summary>
    public double ShareAt(Vector2 point) => Along.Dot(Along) is > 0 and var square ? (point - From).Dot(Along) / square : 0;

    public Vector2 NearestTo(Vector2 point) => At(Math.Clamp(ShareAt(point), 0, 1));

    public double DistanceTo(Vector2 point) => NearestTo(point).DistanceTo(point);

    public double DistanceTo(Segment other) => Crosses(other)
        ? 0
        : Math.Min(
            Math.Min(DistanceTo(other.From), DistanceTo(other.To)), Math.Min(other.DistanceTo(From), other.DistanceTo(To)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasOnLeft(Vector2 point) => Along.Cross(point - From) > 0;

    /// <summary>
    /// A point on a line counts as lying to its right. So a path that passes from one side of a chain of segments to the other
    /// crosses an odd number of them, even through a corner.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Crosses(Segment other) =>
        HasOnLeft(other.From) != HasOnLeft(other.To) && other.HasOnLeft(From) != other.HasOnLeft(To);

    /// <summary>Whether the two cross, or come within the tolerance of each other.</summary>
    public bool Touches(Segment other, double tolerance)
    {
        var (along, margin) = (Along, tolerance * (Math.Abs(Along.X) + Math.Abs(Along.Y)));
        var (first, second) = (along.Cross(other.From - From), along.Cross(other.To - From));
        if ((first > margin && second > margin) || (first < -margin && second < -margin))
        {
            return false;
        }

        (along, margin) = (other.Along, tolerance * (Math.Abs(other.Along.X) + Math.Abs(other.Along.Y)));
        (first, second) = (along.Cross(From - other.From), along.Cross(To - other.From));
        return !((first > margin && second > margin) || (first < -margin && second < -margin)) && DistanceTo(other) <= tolerance;
    }

    /// <summary>The share of the way at which the line through the other segment meets the line through this one.</summary>
    public double ShareAtLineOf(Segment other) => (other.From - From).Cross(other.Along) / Along.Cross(other.Along);

    /// <summary>A record would print <see cref="Reversed"/> too, and so never end.</summary>
    public override string ToString() => $"{From} to {To}";
}
