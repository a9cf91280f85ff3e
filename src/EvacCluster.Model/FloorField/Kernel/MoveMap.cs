using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>What the plan says about the cells of each block, in bits that all threads share.</summary>
internal sealed unsafe class MoveMap<T, TMoves>
    where T : unmanaged, ILanes<T>
    where TMoves : struct, INeighbourhood
{
    // A block's legal moves, nearer moves and exits lie together, so one address reaches them all.
    private readonly PaddedArray<byte> memory;

    private MoveMap(Grid grid, Slope slope)
    {
        var (blockCells, planes) = (32 * T.Count, (2 * TMoves.Count) + 1);
        memory = new PaddedArray<byte>((((grid.CellCount + grid.Stride) / blockCells) + 3) * planes * sizeof(T), 0);
        for (var cell = 0; cell < grid.CellCount; cell++)
        {
            var block = At(cell & -blockCells);
            if (grid.ExitAt[cell] >= 0)
            {
                Set(block.Exits, cell);
                continue;
            }

            for (var direction = 0; direction < TMoves.Count && !grid.Solid[cell]; direction++)
            {
                if (grid.CanMove(cell, direction))
                {
                    Set(block.Legal + direction, cell);
                    if (slope.LeadsNearer(cell, cell + grid.Offsets[direction]))
                    {
                        Set(block.Nearer + direction, cell);
                    }
                }
            }
        }

        static void Set(T* bits, int cell) => new BitPlane((byte*)bits).Set(cell % (32 * T.Count));
    }

    public static MoveMap<T, TMoves> Of(Grid grid, Distance distance) =>
        grid.Shared(distance, () => new MoveMap<T, TMoves>(grid, Slope.Of(grid, distance)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Block At(nint block) => new((T*)(memory.Start + ((block >> 3) * ((2 * TMoves.Count) + 1))));

    public readonly struct Block(T* bits)
    {
        /// <summary>For each direction, the cells from which it is a move. None leads off an exit cell.</summary>
        public T* Legal => bits + 1;

        /// <summary>For each direction, the cells from which it leads nearer to an exit.</summary>
        public T* Nearer
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => bits + 1 + TMoves.Count;
        }

        public T* Exits => bits;
    }
}
