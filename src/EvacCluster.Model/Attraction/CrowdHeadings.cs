using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Attraction;

/// <summary>
/// The last moves that can be seen from each cell. A cell holds eight counts, a byte for each direction, of the moves
/// within sight along its own row, so looking round a square takes one read for each of its rows.
/// </summary>
internal sealed class CrowdHeadings
{
    /// <summary>A row of the square has at most 255 cells, so its counts fit their bytes.</summary>
    public const int MaxSight = 127;

    private readonly ulong[] alongRow;
    private readonly int stride;
    private readonly int sight;

    // Empty rows above and below the grid, as far as anybody sees.
    private readonly int margin;

    public CrowdHeadings(Grid grid, int sight)
    {
        (stride, this.sight, margin) = (grid.Stride, sight, Math.Min(sight, grid.Rows) * grid.Stride);
        alongRow = new ulong[grid.CellCount + (2 * margin)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int cell, int move) => Change(cell, 1UL << (8 * move));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int cell, int move) => Change(cell, 0 - (1UL << (8 * move)));

    /// <summary>The bit of the single commonest move in sight of a cell; 0 on a tie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint SeenFrom(int cell)
    {
        var (rows, counts) = (alongRow, Vector128<ushort>.Zero);
        for (var seen = cell; seen <= cell + (2 * margin); seen += stride)
        {
            counts += Vector128.WidenLower(Vector128.CreateScalar(rows[seen]).AsByte());
        }

        var most = Vector128.Max(counts, Vector128.Shuffle(counts, Vector128.Create((ushort)4, 5, 6, 7, 0, 1, 2, 3)));
        most = Vector128.Max(most, Vector128.Shuffle(most, Vector128.Create((ushort)2, 3, 0, 1, 6, 7, 4, 5)));
        most = Vector128.Max(most, Vector128.Shuffle(most, Vector128.Create((ushort)1, 0, 3, 2, 5, 4, 7, 6)));
        var commonest = Vector128.Equals(counts, most).ExtractMostSignificantBits();
        return commonest * (BitOperations.PopCount(commonest) == 1 ? 1u : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Change(int cell, ulong change)
    {
        // A short sight runs over the row's end only into the grid's border, from where nobody looks.
        var (before, after) = sight <= 2 * Grid.Border
            ? (sight, sight)
            : (Math.Min(sight, cell % stride), Math.Min(sight, stride - 1 - (cell % stride)));
        foreach (ref var counts in alongRow.AsSpan(margin + cell - before, before + 1 + after))
        {
            counts += change;
        }
    }
}
