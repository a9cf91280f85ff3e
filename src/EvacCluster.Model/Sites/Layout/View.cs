using System.Runtime.CompilerServices;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Sites.Layout;

/// <summary>
/// The 7 × 7 cells around a site as the bits of one number, a byte for each row. Looking in one of eight directions, a cell
/// weighs (1 − distance / reach) times the cosine to that direction, so a weighted count of people is four bit counts.
/// </summary>
internal static class View
{
    public const int Radius = 3;
    public const int Directions = 8;

    /// <summary>How many cells around the middle one are within reach.</summary>
    public const int Cells = 44;

    // In cells: 1.5 m.
    private const double Reach = 3.75;
    private const int WeightBits = 4;

    private static readonly Vector2[] Units =
        [.. new Vector2[] { new(1, 0), new(1, 1), new(0, 1), new(-1, 1), new(-1, 0), new(-1, -1), new(0, -1), new(1, -1) }
            .Select(step => step.Unit)];

    private static readonly ulong[] WeightPlanes = MakePlanes();

    // For each bit and direction.
    private static readonly double[] Weights =
        [.. Enumerable.Range(0, 64 * Directions).Select(index => Weigh(1UL << (index / Directions), index % Directions))];

    /// <summary>Adds a cell's area to the weighted sum of each direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddArea(Span<double> sums, ulong bit, double area)
    {
        var weights = Weights.AsSpan(((int)ulong.TrailingZeroCount(bit) & 63) * Directions, Directions);
        for (var direction = 0; bit != 0 && direction < Directions; direction++)
        {
            sums[direction] += weights[direction] * area;
        }
    }

    /// <summary>The direction nearest to a vector: 0 along x, and onwards to the left.</summary>
    public static int DirectionOf(Vector2 vector)
    {
        var best = 0;
        for (var direction = 1; direction < Directions; direction++)
        {
            best = Units[direction].Dot(vector) > Units[best].Dot(vector) ? direction : best;
        }

        return best;
    }

    public static ulong BitOf(int right, int up) => 1UL << ((8 * (up + Radius)) + right + Radius);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Weigh(ulong cells, int direction)
    {
        var planes = WeightPlanes.AsSpan(direction * WeightBits, WeightBits);
        return Count(cells & planes[0]) + (2 * Count(cells & planes[1]))
            + (4 * Count(cells & planes[2])) + (8 * Count(cells & planes[3]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Count(ulong bits) => (int)ulong.PopCount(bits);

    private static ulong[] MakePlanes()
    {
        var planes = new ulong[Directions * WeightBits];
        for (var cell = 0; cell < 49; cell++)
        {
            var (right, up) = ((cell % 7) - Radius, (cell / 7) - Radius);
            var offset = new Vector2(right, up);
            for (var plane = 0; plane < planes.Length; plane++)
            {
                var weight = Math.Max(0, 1 - (offset.Length / Reach)) * Math.Max(0, offset.Unit.Dot(Units[plane / WeightBits]));
                var level = (int)Math.Round(((1 << WeightBits) - 1) * weight / (1 - (1 / Reach)));
                planes[plane] |= ((level >> (plane % WeightBits)) & 1) == 1 ? BitOf(right, up) : 0;
            }
        }

        return planes;
    }
}
