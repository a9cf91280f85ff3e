using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Attraction;

/// <summary>The last moves that can be seen from each cell.</summary>
internal sealed unsafe class CrowdHeadings
{
    /// <summary>A row of the square has at most 255 cells, so its counts fit their bytes.</summary>
    public const int MaxSight = 127;

    // Up to here a row of the square fits a vector, and the sum of two of its columns fits four bits.
    private const int ShortSight = 3;

    private readonly nint stride;
    private readonly int sight;
    private readonly Vector256<uint> inSight;
    private readonly Vector256<uint> ownColumn;

    // For each cell, a count of four bits for each direction, of which one at most is 1.
    private readonly PaddedArray<uint> headings;

    // For each move and for staying, what it adds to the rows above, of and below a cell, from the west on.
    private readonly Vector128<uint>[] arrivals = new Vector128<uint>[3 * (Directions.All + 1)];

    // For a longer sight, each cell's counts of the moves within sight along its own row, a byte for each direction.
    // There are empty rows above and below the grid, as far as anybody sees.
    private readonly ulong[]? alongRow;
    private readonly int margin;

    public CrowdHeadings(Grid grid, int sight)
    {
        (stride, this.sight, margin) = (grid.Stride, sight, Math.Min(sight, grid.Rows) * grid.Stride);
        headings = new PaddedArray<uint>(grid.CellCount, (ShortSight * grid.Stride) + Vector256<uint>.Count);
        inSight = Vector256.LessThanOrEqual(Vector256<uint>.Indices, Vector256.Create(2 * (uint)sight));
        ownColumn = Vector256.Equals(Vector256<uint>.Indices, Vector256.Create((uint)sight));
        alongRow = sight > ShortSight ? new ulong[grid.CellCount + (2 * margin)] : null;
        for (var move = 0; move < Directions.All; move++)
        {
            arrivals[(3 * move) + Directions.Dy[move] + 1] =
                Vector128<uint>.Zero.WithElement(Directions.Dx[move] + 1, CountOf(move));
        }
    }

    /// <summary>Takes the last move of whoever stands on a cell out of everybody's sight.</summary>
    public void Remove(int cell)
    {
        if (alongRow is not null)
        {
            ChangeAlongRow(cell, 0 - InBytes(headings[cell]));
        }

        headings[cell] = 0;
    }

    /// <summary>
    /// Replaces somebody's last move by one from their cell. Like <see cref="Occupancy.Move"/>, it writes all nine cells.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Move(int from, int move)
    {
        if (alongRow is not null)
        {
            MoveAlongRows(from, move);
        }

        var west = headings.Start + from - 1;
        var row = stride;
        ref var arrival = ref arrivals.At(3 * move);
        (Vector128.Load(west - row) | arrival).Store(west - row);
        ((Vector128.Load(west) & Vector128.Create(~0u, 0, ~0u, ~0u)) | Unsafe.Add(ref arrival, 1)).Store(west);
        (Vector128.Load(west + row) | Unsafe.Add(ref arrival, 2)).Store(west + row);
    }

    /// <summary>The bit of the single commonest move of the others in sight of a cell; 0 on a tie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint SeenFrom(int cell)
    {
        var commonest = alongRow is null ? CommonestNear(cell) : CommonestFar(cell);
        return commonest & (uint)((BitOperations.PopCount(commonest) - 2) >> 31);
    }

    // The straight directions are the low halves of the four bytes, and the diagonal ones the high halves.
    private static uint CountOf(int move) => 1u << ((8 * (move % 4)) + (4 * (move / 4)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong InBytes(uint counts) => (counts | ((ulong)counts << 28)) & 0x0F0F_0F0F_0F0F_0F0F;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Widen(ulong counts) => Vector128.WidenLower(Vector128.CreateScalar(counts).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint CommonestNear(int cell)
    {
        uint* above = headings.Start + cell - sight, below = above;
        var columns = Vector256.AndNot(Vector256.Load(above), ownColumn);
        for (var rows = sight; rows > 0; rows--)
        {
            columns += Vector256.Load(above -= stride) + Vector256.Load(below += stride);
        }

        // From four sums of half bytes to two of bytes, and to one, twice over.
        columns &= inSight;
        var (four, low) = ((columns.GetLower() + columns.GetUpper()).AsInt32(), Vector128.Create(0x0F0F_0F0F));
        var (straight, diagonal) = (new Lanes128(four & low), new Lanes128((four >>> 4) & low));
        var two = Lanes128.AddWhole(Lanes128.InterleaveLow(straight, diagonal), Lanes128.InterleaveHigh(straight, diagonal));
        var counts = two.Floats.AsInt32() + Vector128.Shuffle(two.Floats.AsInt32(), Vector128.Create(2, 3, 0, 1));
        var most = Vector128.Max(counts.AsByte(), Vector128.Shuffle(counts, Vector128.Create(1, 0, 3, 2)).AsByte());
        most = Vector128.Max(
            most, Vector128.Shuffle(most, Vector128.Create((byte)2, 3, 0, 1, 6, 7, 4, 5, 2, 3, 0, 1, 6, 7, 4, 5)));
        most = Vector128.Max(
            most, Vector128.Shuffle(most, Vector128.Create((byte)1, 0, 3, 2, 5, 4, 7, 6, 1, 0, 3, 2, 5, 4, 7, 6)));
        return Vector128.Equals(counts.AsByte(), most).ExtractMostSignificantBits() & 0xFF;
    }

    [MethodImpl(Compile.HotLoop)]
    private uint CommonestFar(int cell)
    {
        var (rows, counts) = (alongRow!, Vector128<ushort>.Zero - Widen(InBytes(headings[cell])));
        for (nint seen = cell; seen <= cell + (2 * margin); seen += stride)
        {
            counts += Widen(rows[seen]);
        }

        var most = Vector128.Max(counts, Vector128.Shuffle(counts, Vector128.Create((ushort)4, 5, 6, 7, 0, 1, 2, 3)));
        most = Vector128.Max(most, Vector128.Shuffle(most, Vector128.Create((ushort)2, 3, 0, 1, 6, 7, 4, 5)));
        most = Vector128.Max(most, Vector128.Shuffle(most, Vector128.Create((ushort)1, 0, 3, 2, 5, 4, 7, 6)));
        return Vector128.Equals(counts, most).ExtractMostSignificantBits();
    }

    [MethodImpl(Compile.HotLoop)]
    private void MoveAlongRows(int from, int move)
    {
        Remove(from);
        if (move < Directions.All)
        {
            ChangeAlongRow(from + (Directions.Dy[move] * (int)stride) + Directions.Dx[move], InBytes(CountOf(move)));
        }
    }

    [MethodImpl(Compile.HotLoop)]
    private void ChangeAlongRow(int cell, ulong change)
    {
        var column = cell % (int)stride;
        var (before, after) = (Math.Min(sight, column), Math.Min(sight, (int)stride - 1 - column));
        foreach (ref var counts in alongRow.AsSpan(margin + cell - before, before + 1 + after))
        {
            counts += change;
        }
    }
}
