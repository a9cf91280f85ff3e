using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.SigmaCa;

/// <summary>
/// The density of people that somebody sees in each direction. People are kept as bits, by rows and by columns, so
/// ten cells of a view are read at once and their sum is looked up.
/// </summary>
internal sealed unsafe class CrowdView
{
    private const int Stretch = 10;
    private const int Patterns = 1 << Stretch;

    private readonly int stride;
    private readonly int rows;
    private readonly int r;
    private readonly PaddedArray<byte> byRows;
    private readonly PaddedArray<byte> byColumns;
    private readonly Tables tables;

    public CrowdView(Grid grid, int r)
    {
        (stride, rows, this.r) = (grid.Stride, grid.Rows, r);

        // All r cells are read, even where the view is shorter.
        var (bytes, margin) = ((grid.CellCount / 8) + 1, (r / 8) + 8);
        (byRows, byColumns) = (new PaddedArray<byte>(bytes, margin), new PaddedArray<byte>(bytes, margin));
        tables = grid.Shared(r, () => new Tables(SumPatterns(), MirrorPatterns()));
    }

    /// <summary>Somebody comes to a free cell, or goes from their own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Flip(int cell)
    {
        var transposed = Transpose(cell);
        byRows.Start[cell >> 3] ^= (byte)(1 << (cell & 7));
        byColumns.Start[transposed >> 3] ^= (byte)(1 << (transposed & 7));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<float> Densities(int cell, Vector128<int> views, Vector128<int> reaches)
    {
        var (transposed, density, table) = (Transpose(cell), Vector128<float>.Zero, reaches * Patterns);
        var sums = tables.Densities.Start;
        var mirrored = tables.Mirrored.Start;
        for (var passed = 0; passed < r; passed += Stretch)
        {
            var people = Vector128.Create(
                PatternAt(byRows.Start, cell + passed + 1),
                PatternAt(byColumns.Start, transposed + passed + 1),
                mirrored[PatternAt(byRows.Start, cell - passed - Stretch)],
                mirrored[PatternAt(byColumns.Start, transposed - passed - Stretch)]);
            var entry = (table + (people & LowBits(views - Vector128.Create(passed)))).AsUInt32();
            density += Vector128.Create(sums[entry[0]], sums[entry[1]], sums[entry[2]], sums[entry[3]]);
            sums += (r + 1) * Patterns;
        }

        return density;
    }

    /// <summary>What somebody <paramref name="m"/> cells away adds to the density. It is above 0 up to the reach.</summary>
    private static double Share(int m, int reach)
    {
        var zSquared = 5.0 * m * m / ((reach + 1) * (reach + 1));
        return 4.4724 * (0.335 - (0.067 * zSquared)) / reach;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PatternAt(byte* line, int bit) =>
        (Unsafe.ReadUnaligned<int>(line + (bit >> 3)) >> (bit & 7)) & (Patterns - 1);

    /// <summary>
    /// 2ⁿ − 1 for n from 0 to a stretch, made as a float's exponent since lanes cannot portably shift by different counts.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> LowBits(Vector128<int> counts)
    {
        var exponent = Vector128.Clamp(counts, Vector128<int>.Zero, Vector128.Create(Stretch)) + Vector128.Create(127);
        return Vector128.ConvertToInt32Native((exponent << 23).AsSingle()) - Vector128<int>.One;
    }

    private static PaddedArray<ushort> MirrorPatterns()
    {
        var mirrored = new PaddedArray<ushort>(Patterns, 0);
        for (var pattern = 1; pattern < Patterns; pattern++)
        {
            mirrored[pattern] = (ushort)((mirrored[pattern >> 1] >> 1) | ((pattern & 1) << (Stretch - 1)));
        }

        return mirrored;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Transpose(int cell)
    {
        var (row, column) = Math.DivRem((uint)cell, (uint)stride);
        return ((int)column * rows) + (int)row;
    }

    private PaddedArray<float> SumPatterns()
    {
        var sums = new PaddedArray<float>((r + Stretch - 1) / Stretch * (r + 1) * Patterns, 0);
        for (var reach = 1; reach <= r; reach++)
        {
            for (var passed = 0; passed < reach; passed += Stretch)
            {
                var table = sums.Slice(((passed / Stretch * (r + 1)) + reach) * Patterns, 1 << Math.Min(reach - passed, Stretch));
                for (var people = 1; people < table.Length; people++)
                {
                    var nearest = passed + BitOperations.TrailingZeroCount(people) + 1;
                    table[people] = table[people & (people - 1)] + (float)Share(nearest, reach);
                }
            }
        }

        return sums;
    }

    /// <param name="Densities">By stretch of the view, then reach, then the pattern of people, nearest first.</param>
    /// <param name="Mirrored">Each pattern read backwards.</param>
    private sealed record Tables(PaddedArray<float> Densities, PaddedArray<ushort> Mirrored);
}
