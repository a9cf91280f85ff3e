using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Attraction;

/// <summary>Who stands where, and which cells were left in the present step.</summary>
internal sealed unsafe class Occupancy(Grid grid, int headCount)
{
    private const byte Taken = 1;
    private const byte JustLeft = 2;

    // For each move and for staying, the bytes that it sets in the rows above, of and below a cell, from the west on.
    private readonly byte[] arrivals = ListArrivals();
    private readonly PaddedArray<byte> states = new(grid.CellCount, 4);
    private readonly nint stride = grid.Stride;

    public int[] CellOf { get; } = new int[headCount];

    public bool IsTaken(int cell) => (states[cell] & Taken) != 0;

    public void Put(int person, int cell) => (CellOf[person], states[cell]) = (cell, Taken);

    public void Vacate(int cell) => states[cell] = JustLeft;

    /// <summary>A bit for each direction whose neighbour is taken, and for each whose neighbour was just left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (uint Taken, uint JustLeft) Around(int cell)
    {
        var west = states.Start + cell - 1;
        var rows = Vector128.Create(*(uint*)(west - stride), *(uint*)west, *(uint*)(west + stride), 0).AsByte();

        // The eight neighbours twice over, and one flag for each half.
        var twice = Vector128.Shuffle(rows, Vector128.Create((byte)6, 9, 4, 1, 10, 8, 0, 2, 6, 9, 4, 1, 10, 8, 0, 2));
        var flags = Vector128.Create(Taken * 0x0101_0101_0101_0101UL, JustLeft * 0x0101_0101_0101_0101UL).AsByte();
        var bits = Vector128.Equals(twice & flags, flags).ExtractMostSignificantBits();
        return (bits & 0xFF, bits >> Directions.All);
    }

    /// <summary>
    /// Takes somebody from their cell to a free neighbour, or back again. It writes the same nine cells for any move, so the
    /// CPU need not know the move to go on with somebody who stands elsewhere.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Move(int from, int move)
    {
        var west = states.Start + from - 1;
        ref var arrival = ref Unsafe.As<byte, uint>(ref arrivals.At(16 * move));
        var row = stride;
        *(uint*)(west - row) |= arrival;
        *(uint*)west = (*(uint*)west & ~0xFF_00u) | (JustLeft << 8) | Unsafe.Add(ref arrival, 1);
        *(uint*)(west + row) |= Unsafe.Add(ref arrival, 2);
    }

    /// <summary>Ends a step for a cell on which somebody began it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Settle(int cell) => states.Start[cell] &= Taken;

    private static byte[] ListArrivals()
    {
        var rows = new byte[16 * (Directions.All + 1)];
        for (var move = 0; move <= Directions.All; move++)
        {
            var (dx, dy) = move < Directions.All ? (Directions.Dx[move], Directions.Dy[move]) : (0, 0);
            rows[(16 * move) + (4 * (dy + 1)) + dx + 1] = Taken;
        }

        return rows;
    }
}
