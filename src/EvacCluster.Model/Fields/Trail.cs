using System.Runtime.CompilerServices;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Fields;

/// <summary>
/// The dynamic field D, which people leave behind and which spreads and fades by <see cref="Diffusion"/>.
/// Only blocks of cells in or beside a trail are ever visited.
/// </summary>
internal sealed unsafe class Trail
{
    private const int BlockCells = Diffusion.BlockCells;

    private readonly Diffusion diffusion;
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
        due = new BlockSet(grid, BlockCells, directions);
        diffusion = new Diffusion(grid, due.CellCount, directions, alpha, delta, width ?? VectorHardware.Widest);
        (present, next) = (NewLayer(), NewLayer());

        Layer NewLayer() =>
            new(new PaddedArray<float>(due.CellCount, grid.Stride + 1), new BlockSet(grid, BlockCells, directions));
    }

    /// <summary>The value of grid cell 0, for vector loads. It moves with every <see cref="Spread"/>.</summary>
    public float* Values => present.Values.Start;

    public float this[int cell] => present.Values[cell];

    /// <summary>Adds 1 on the cell that somebody left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int cell)
    {
        present.Values[cell] += 1;
        Touch(cell);
    }

    /// <summary>Must follow a write to a cell through <see cref="Values"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Touch(int cell) => present.Marked.Add((int)((uint)cell / BlockCells));

    /// <summary>
    /// Must follow a write through <see cref="Values"/>. Each cell given stands for its aligned vector of up to 16.
    /// </summary>
    [MethodImpl(Compile.HotLoop)]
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

    [MethodImpl(Compile.HotLoop)]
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
            next.Marked.AddWord(word, diffusion.Apply(present.Values.Start, next.Values.Start, firstCell, due[word]));
        }

        (present, next) = (next, present);
    }

    /// <summary>Values, and blocks outside which they are all 0.</summary>
    private sealed record Layer(PaddedArray<float> Values, BlockSet Marked)
    {
        public void Clear()
        {
            foreach (var word in Marked.UsedWords)
            {
                for (var blocks = Marked[word]; blocks != 0; blocks &= blocks - 1)
                {
                    var block = (word * BlockSet.BlocksPerWord) + (int)ulong.TrailingZeroCount(blocks);
                    Values.Slice(block * BlockCells, BlockCells).Clear();
                }
            }

            Marked.Clear();
        }
    }
}
