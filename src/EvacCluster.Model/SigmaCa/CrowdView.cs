using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.SigmaCa;

/// <summary>
/// The density of people that somebody sees in each direction. People are kept as bits, by rows and by columns, so
/// ten cells of a view are read at once and their sum is looked up.
/// </summary>
internal sealed class CrowdView
{
    private const int Stretch = 10;
    private const int Patterns = 1 << Stretch;

    // Bits before the first cell and after the last, since a whole stretch is read even where the view is shorter.
    private const int Margin = 64;

    private static readonly ushort[] Mirrored = MirrorPatterns();

    private readonly ushort[] mirrored = Mirrored;
    private readonly int stride;
    private readonly int rows;
    private readonly int r;
    private readonly byte[] byRows;
    private readonly byte[] byColumns;

    // By stretch of the view, then reach, then the pattern of people in the stretch.
    private readonly float[] densities;

    public CrowdView(Grid grid, int r)
    {
        (stride, rows, this.r) = (grid.Stride, grid.Rows, r);
        (byRows, byColumns) = (new byte[(grid.CellCount + (2 * Margin)) / 8], new byte[(grid.CellCount + (2 * Margin)) / 8]);
        densities = grid.Shared((nameof(CrowdView), r), SumPatterns);
    }

    /// <summary>Somebody comes to a free cell, or goes from their own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Flip(int cell)
    {
        var (inRow, inColumn) = Bits(cell);
        byRows[inRow >> 3] ^= (byte)(1 << (inRow & 7));
        byColumns[inColumn >> 3] ^= (byte)(1 << (inColumn & 7));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<float> Densities(int cell, Vector128<int> views, Vector128<int> reaches)
    {
        var (inRow, inColumn) = Bits(cell);
        return Vector128.Create(
            Density(byRows, inRow, forwards: true, views[0], reaches[0]),
            Density(byColumns, inColumn, forwards: true, views[1], reaches[1]),
            Density(byRows, inRow, forwards: false, views[2], reaches[2]),
            Density(byColumns, inColumn, forwards: false, views[3], reaches[3]));
    }

    /// <summary>What somebody <paramref name="m"/> cells away adds to the density. It is above 0 up to the reach.</summary>
    private static double Share(int m, int reach)
    {
        var zSquared = 5.0 * m * m / ((reach + 1) * (reach + 1));
        return 4.4724 * (0.335 - (0.067 * zSquared)) / reach;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PatternAt(byte[] line, int bit) =>
        (int)(MemoryMarshal.Read<uint>(line.AsSpan(bit >> 3, sizeof(uint))) >> (bit & 7)) & (Patterns - 1);

    private static ushort[] MirrorPatterns()
    {
        var mirrored = new ushort[Patterns];
        for (var pattern = 1; pattern < Patterns; pattern++)
        {
            mirrored[pattern] = (ushort)((mirrored[pattern >> 1] >> 1) | ((pattern & 1) << (Stretch - 1)));
        }

        return mirrored;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int InRow, int InColumn) Bits(int cell)
    {
        var (row, column) = Math.DivRem((uint)cell, (uint)stride);
        return (Margin + cell, Margin + ((int)column * rows) + (int)row);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Density(byte[] line, int own, bool forwards, int view, int reach)
    {
        var (density, passed, table) = (0f, 0, reach * Patterns);
        do
        {
            var people = forwards ? PatternAt(line, own + passed + 1) : mirrored[PatternAt(line, own - passed - Stretch)];
            var beyondView = view - passed < Stretch ? -1 << (view - passed) : 0;
            density += densities[table + (people & ~beyondView)];
            passed += Stretch;
            table += (r + 1) * Patterns;
        }
        while (passed < view);
        return density;
    }

    private float[] SumPatterns()
    {
        var sums = new float[(r + Stretch - 1) / Stretch * (r + 1) * Patterns];
        for (var reach = 1; reach <= r; reach++)
        {
            for (var passed = 0; passed < reach; passed += Stretch)
            {
                var table = sums.AsSpan(((passed / Stretch * (r + 1)) + reach) * Patterns, 1 << Math.Min(reach - passed, Stretch));
                for (var people = 1; people < table.Length; people++)
                {
                    var nearest = passed + BitOperations.TrailingZeroCount(people) + 1;
                    table[people] = table[people & (people - 1)] + (float)Share(nearest, reach);
                }
            }
        }

        return sums;
    }
}
