using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Updating;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.SigmaCa;

/// <summary>
/// The density of people that somebody sees in each direction. People are kept by rows and by columns, so
/// ten cells of a view are read at once and their sum is looked up.
/// </summary>
internal sealed unsafe class CrowdView
{
    private const int Stretch = 10;
    private const byte Somebody = byte.MaxValue;
    private const int Patterns = 1 << Stretch;

    // The lengths that a byte of SightLines can hold.
    private const int Lengths = 256;

    private readonly SightLines[] sights;
    private readonly int r;
    private readonly PaddedArray<byte> byRows;
    private readonly PaddedArray<byte> byColumns;
    private readonly Tables tables;

    public CrowdView(Grid grid, SightLines[] sights, int r)
    {
        (this.sights, this.r) = (sights, r);

        // All r cells are read, even where the view is shorter.
        var margin = r + Vector128<byte>.Count;
        (byRows, byColumns) = (new PaddedArray<byte>(grid.CellCount, margin), new PaddedArray<byte>(grid.CellCount, margin));
        tables = grid.Shared(r, () => new Tables(SumPatterns(), ListLookups()));
    }

    /// <summary>Somebody comes to a free cell, or goes from their own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Flip(int cell)
    {
        byRows[cell] ^= Somebody;
        byColumns[sights[cell].Transposed] ^= Somebody;
    }

    [MethodImpl(Compile.HotLoop)]
    public void Follow(ReadOnlySpan<Move> moves)
    {
        var rows = byRows.Start;
        var columns = byColumns.Start;
        fixed (SightLines* sight = sights)
        {
            foreach (ref readonly var move in moves)
            {
                nint from = move.From, to = move.To;
                rows[from] = columns[sight[from].Transposed] = 0;
                rows[to] = columns[sight[to].Transposed] = Somebody;
            }
        }
    }

    /// <summary>For each of the cells, the densities in the four directions.</summary>
    [MethodImpl(Compile.HotLoop)]
    public void Measure(ReadOnlySpan<int> cells, Span<Vector128<float>> densities)
    {
        densities[..cells.Length].Clear();
        for (var passed = 0; passed < r; passed += Stretch)
        {
            AddStretch(cells, densities, passed);
        }
    }

    /// <summary>What somebody <paramref name="m"/> cells away adds to the density. It is above 0 up to the reach.</summary>
    private static double Share(int m, int reach)
    {
        var zSquared = 5.0 * m * m / ((reach + 1) * (reach + 1));
        return 4.4724 * (0.335 - (0.067 * zSquared)) / reach;
    }

    /// <summary>A bit for each of the cells after one, nearest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint After(byte* cell) => Vector128.Load(cell + 1).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Before(byte* cell) =>
        Vector128.Shuffle(Vector128.Load(cell - 16), Vector128.Create((byte)15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0))
            .ExtractMostSignificantBits();

    [MethodImpl(Compile.HotLoop)]
    private void AddStretch(ReadOnlySpan<int> cells, Span<Vector128<float>> densities, nint passed)
    {
        var sums = tables.Densities.Start + (passed / Stretch * (r + 1) * Patterns);
        var lookup = tables.Lookups.Start + (passed / Stretch);
        var rows = byRows.Start;
        var columns = byColumns.Start;
        fixed (SightLines* all = sights)
        fixed (Vector128<float>* first = densities)
        fixed (int* firstCell = cells)
        {
            Vector128<float>* density = first, end = first + cells.Length;
            for (var next = firstCell; density < end; next++, density++)
            {
                nint cell = *next;
                var sight = all + cell;
                byte* inRow = rows + cell, inColumn = columns + sight->Transposed;
                *density += Vector128.Create(
                    sums[lookup->Entry(sight, 0, After(inRow + passed))],
                    sums[lookup->Entry(sight, 1, After(inColumn + passed))],
                    sums[lookup->Entry(sight, 2, Before(inRow - passed))],
                    sums[lookup->Entry(sight, 3, Before(inColumn - passed))]);
            }
        }
    }

    private PaddedArray<Lookup> ListLookups()
    {
        var lookups = new PaddedArray<Lookup>((r + Stretch - 1) / Stretch, 0);
        for (var passed = 0; passed < r; passed += Stretch)
        {
            var lookup = lookups.Start + (passed / Stretch);
            for (var length = 0; length < Lengths; length++)
            {
                lookup->InView[length] = (1u << Math.Clamp(Math.Min(length, r) - passed, 0, Stretch)) - 1;
                lookup->TableOfReach[length] = (uint)Math.Min(length, r) * Patterns;
            }
        }

        return lookups;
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
    /// <param name="Lookups">By stretch.</param>
    private sealed record Tables(PaddedArray<float> Densities, PaddedArray<Lookup> Lookups);

    /// <summary>Small tables for one stretch, which lie together so that one register reaches them all.</summary>
    private struct Lookup
    {
        /// <summary>For each length of view, the bits of the stretch that it covers.</summary>
        public fixed uint InView[Lengths];

        public fixed uint TableOfReach[Lengths];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly nuint Entry(SightLines* sight, int direction, uint people) =>
            TableOfReach[((byte*)&sight->Reaches)[direction]] + (people & InView[((byte*)&sight->Views)[direction]]);
    }
}
