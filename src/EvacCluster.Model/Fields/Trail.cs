using System.Numerics;
using System.Runtime.CompilerServices;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Fields;

/// <summary>
/// The dynamic field D, which people leave behind and which spreads and fades:
/// D ← (1 − δ)((1 − α)D + α · mean of the neighbours). Only blocks of cells in or beside a trail are ever visited.
/// </summary>
internal sealed unsafe class Trail
{
    /// <summary>Anything less becomes 0.</summary>
    public const float Faintest = 1e-6f;

    private const int BlockCells = 16;

    private readonly int stride;
    private readonly bool diagonals;
    private readonly VectorWidth width;
    private readonly float kept;
    private readonly float shared;
    private readonly Thresholds thresholds;
    private readonly BlockSet due;
    private Layer present;
    private Layer next;

    /// <param name="grid">Its solid cells hold no trail.</param>
    /// <param name="directions">4 or 8 neighbours.</param>
    /// <param name="alpha">The share that spreads in a step.</param>
    /// <param name="delta">The share that fades in a step.</param>
    /// <param name="width">By default the widest that the CPU has.</param>
    public Trail(Grid grid, int directions, double alpha, double delta, VectorWidth? width = null)
    {
        (stride, diagonals, this.width) = (grid.Stride, directions == Directions.All, width ?? VectorHardware.Widest);
        (kept, shared) = (Factor((1 - delta) * (1 - alpha)), Factor((1 - delta) * alpha / directions));
        due = new BlockSet(grid, BlockCells, directions);
        (present, next) = (NewLayer(), NewLayer());
        thresholds = grid.Shared(nameof(Trail), () => new Thresholds(grid, due.CellCount));

        Layer NewLayer() => new(new PaddedArray<float>(due.CellCount, stride + 1), new BlockSet(grid, BlockCells, directions));

        // Too small to show in any sum, and its products would be denormal, which is slow.
        static float Factor(double value) => value < 1e-30 ? 0 : (float)value;
    }

    /// <summary>The value of grid cell 0, for vector loads. It moves with every <see cref="Spread"/>.</summary>
    public float* Values => present.Values.Start;

    public float this[int cell] => present.Values[cell];

    /// <summary>Adds 1 on the cell that somebody left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int cell)
    {
        present.Values[cell] += 1;
        present.Marked.Add(cell / BlockCells);
    }

    /// <summary>Must follow a write through <see cref="Values"/>. Each cell given stands for its aligned vector of up to 16.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Touch(ReadOnlySpan<int> cells)
    {
        // Runs of cells share a word, which is cheaper to collect in a register.
        var (word, blocks) = (0u, 0UL);
        foreach (var cell in cells)
        {
            var block = (uint)cell / BlockCells;
            if (block / BlockSet.BlocksPerWord != word)
            {
                present.Marked.AddWord((int)word, blocks);
                (word, blocks) = (block / BlockSet.BlocksPerWord, 0);
            }

            blocks |= 1UL << (int)block;
        }

        present.Marked.AddWord((int)word, blocks);
    }

    public void Clear()
    {
        present.Clear();
        next.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Spread()
    {
        due.Clear();
        due.AddAround(present.Marked);

        // What the other layer still holds from two steps ago must be overwritten too.
        foreach (var word in next.Marked.UsedWords)
        {
            due.AddWord(word, next.Marked[word]);
        }

        next.Marked.Clear();
        foreach (var word in due.UsedWords)
        {
            var firstCell = word * BlockSet.BlocksPerWord * BlockCells;
            next.Marked.AddWord(word, width switch
            {
                VectorWidth.Bits512 => SpreadBlocks<Lanes512>(firstCell, due[word]),
                VectorWidth.Bits256 => SpreadBlocks<Lanes256>(firstCell, due[word]),
                VectorWidth.Bits128 => SpreadBlocks<Lanes128>(firstCell, due[word]),
                _ => SpreadCellByCell(firstCell, due[word]),
            });
        }

        (present, next) = (next, present);
    }

    /// <summary>The definition. Returns those of the blocks that hold a trail afterwards.</summary>
    private ulong SpreadCellByCell(int firstCell, ulong blocks)
    {
        var (d, marked) = (present.Values, 0UL);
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
                next.Values[cell] = value < thresholds.Values[cell] ? 0 : value;
                marked |= next.Values[cell] > 0 ? 1UL << block : 0;
            }
        }

        return marked;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong SpreadBlocks<T>(int firstCell, ulong blocks)
        where T : unmanaged, ILanes<T>
    {
        var (keep, share, row, eight, marked) = (T.Of(kept), T.Of(shared), (nint)stride, diagonals, 0UL);
        var source = present.Values.Start + firstCell;
        var target = next.Values.Start + firstCell;
        var least = thresholds.Values.Start + firstCell;
        for (; blocks != 0; blocks &= blocks - 1)
        {
            var block = BitOperations.TrailingZeroCount(blocks);
            var any = default(T);
            for (var lane = 0; lane < BlockCells; lane += T.Count)
            {
                nint cell = (block * BlockCells) + lane;
                var d = source + cell;
                var around = T.Load(d - 1) + T.Load(d + 1) + (T.Load(d - row) + T.Load(d + row));
                if (eight)
                {
                    around += T.Load(d - row - 1) + T.Load(d - row + 1) + (T.Load(d + row - 1) + T.Load(d + row + 1));
                }

                var value = (keep * T.Load(d)) + (share * around);
                value = T.AndNot(value, T.Less(value, T.Load(least + cell)));
                T.Store(value, target + cell);
                any |= value;
            }

            marked |= (T.IsZero(any) ? 0UL : 1UL) << block;
        }

        return marked;
    }

    /// <summary>Values, and blocks outside which they are all 0.</summary>
    private sealed record Layer(PaddedArray<float> Values, BlockSet Marked)
    {
        public void Clear()
        {
            foreach (var word in Marked.UsedWords)
            {
                Values.Slice(word * BlockSet.BlocksPerWord * BlockCells, BlockSet.BlocksPerWord * BlockCells).Clear();
            }

            Marked.Clear();
        }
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
