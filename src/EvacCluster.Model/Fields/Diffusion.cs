using System.Numerics;
using System.Runtime.CompilerServices;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Fields;

/// <summary>One step of a trail, D ← (1 − δ)((1 − α)D + α · mean of the neighbours), with the same bits at every width.</summary>
internal sealed unsafe class Diffusion(Grid grid, int cells, int directions, double alpha, double delta, VectorWidth width)
{
    public const int BlockCells = 16;

    /// <summary>Anything less becomes 0.</summary>
    public const float Faintest = 1e-6f;

    private readonly int stride = grid.Stride;
    private readonly bool diagonals = directions == Directions.All;
    private readonly float kept = Factor((1 - delta) * (1 - alpha));
    private readonly float shared = Factor((1 - delta) * alpha / directions);
    private readonly Thresholds thresholds = grid.Shared(cells, () => new Thresholds(grid, cells));

    /// <summary>Computes some of the 64 blocks from a cell on, and returns those of them that hold a trail afterwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Apply(float* source, float* target, int firstCell, ulong blocks) => width switch
    {
        VectorWidth.Bits512 => SpreadBlocks<Lanes512>(source, target, firstCell, blocks),
        VectorWidth.Bits256 => SpreadBlocks<Lanes256>(source, target, firstCell, blocks),
        VectorWidth.Bits128 => SpreadBlocks<Lanes128>(source, target, firstCell, blocks),
        _ => SpreadCellByCell(source, target, firstCell, blocks),
    };

    // Too small to show in any sum, and its products would be denormal, which is slow.
    private static float Factor(double value) => value < 1e-30 ? 0 : (float)value;

    /// <summary>The definition.</summary>
    private ulong SpreadCellByCell(float* d, float* next, int firstCell, ulong blocks)
    {
        var marked = 0UL;
        for (; blocks != 0; blocks &= blocks - 1)
        {
            var block = BitOperations.TrailingZeroCount(blocks);
            for (var cell = firstCell + (block * BlockCells); cell < firstCell + ((block + 1) * BlockCells); cell++)
            {
                var around = d[cell - 1] + d[cell + 1] + (d[cell - stride] + d[cell + stride]);
                if (diagonals)
                {
                    around += d[cell - stride - 1] + d[cell - stride + 1] + (d[cell + stride - 1] + d[cell + stride + 1]);
                }

                var value = (kept * d[cell]) + (shared * around);
                next[cell] = value < thresholds.Values[cell] ? 0 : value;
                marked |= next[cell] > 0 ? 1UL << block : 0;
            }
        }

        return marked;
    }

    [MethodImpl(Compile.HotLoop)]
    private ulong SpreadBlocks<T>(float* source, float* target, int firstCell, ulong blocks)
        where T : unmanaged, ILanes<T>
    {
        var (keep, share, row, eight, marked) = (T.Of(kept), T.Of(shared), (nint)stride, diagonals, 0UL);
        var least = thresholds.Values.Start;
        for (; blocks != 0; blocks &= blocks - 1)
        {
            var block = BitOperations.TrailingZeroCount(blocks);
            var any = default(T);
            for (var lane = 0; lane < BlockCells; lane += T.Count)
            {
                nint cell = firstCell + (block * BlockCells) + lane;
                var d = source + cell;
                var around = T.Load(d - 1) + T.Load(d + 1) + (T.Load(d - row) + T.Load(d + row));
                if (eight)
                {
                    around += T.Load(d - row - 1) + T.Load(d - row + 1) + (T.Load(d + row - 1) + T.Load(d + row + 1));
                }

                var value = (keep * T.Load(d)) + (share * around);
                value = T.IfLess(value, T.Load(least + cell), default, value);
                T.Store(value, target + cell);
                any |= value;
            }

            marked |= (T.IsZero(any) ? 0UL : 1UL) << block;
        }

        return marked;
    }

    /// <summary>The least value that each cell keeps. It is infinite on solid cells, so one comparison does both jobs.</summary>
    private sealed class Thresholds
    {
        public Thresholds(Grid grid, int cells)
        {
            Values = new PaddedArray<float>(cells, 0);
            for (var cell = 0; cell < cells; cell++)
            {
                Values[cell] = cell < grid.CellCount && !grid.Solid[cell] ? Faintest : float.PositiveInfinity;
            }
        }

        public PaddedArray<float> Values { get; }
    }
}
