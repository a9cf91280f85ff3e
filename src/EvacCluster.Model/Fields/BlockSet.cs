using System.Runtime.CompilerServices;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Fields;

/// <summary>
/// The blocks of consecutive grid cells in which something happens: a bit for each, and a list of the words that are in
/// use, so that no operation takes longer on a larger plan.
/// </summary>
internal sealed class BlockSet
{
    public const int BlocksPerWord = 64;

    private readonly ulong[] words;
    private readonly int[] used;
    private readonly int[] neighbours;
    private int usedCount;

    /// <param name="grid">The grid that the blocks cover.</param>
    /// <param name="blockCells">The cells in a block, a power of two.</param>
    /// <param name="directions">4 or 8: the moves that make blocks neighbours.</param>
    public BlockSet(Grid grid, int blockCells, int directions)
    {
        words = new ulong[(grid.CellCount / (blockCells * BlocksPerWord)) + 1];
        used = new int[words.Length];
        CellCount = words.Length * BlocksPerWord * blockCells;
        var shift = int.Log2(blockCells);
        var steps = new HashSet<int> { 0 };
        foreach (var offset in grid.Offsets.AsSpan(0, directions))
        {
            steps.Add(offset >> shift);
            steps.Add((offset + blockCells - 1) >> shift);
        }

        neighbours = [.. steps.Order()];
    }

    /// <summary>The cells of all blocks there can be, which are somewhat more than the grid's.</summary>
    public int CellCount { get; }

    /// <summary>The indices of the words that are not zero, in no order.</summary>
    public ReadOnlySpan<int> UsedWords => used.AsSpan(0, usedCount);

    public ulong this[int word] => words[word];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int block)
    {
        if (((words[block >> 6] >> block) & 1) == 0)
        {
            AddWord(block >> 6, 1UL << block);
        }
    }

    /// <summary>Blocks beyond the ends are dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddWord(int word, ulong blocks)
    {
        if (blocks == 0 || (uint)word >= (uint)words.Length)
        {
            return;
        }

        if (words[word] == 0)
        {
            used[usedCount++] = word;
        }

        words[word] |= blocks;
    }

    /// <summary>Adds every block that is in <paramref name="other"/>, or one move from it.</summary>
    [MethodImpl(Compile.HotLoop)]
    public void AddAround(BlockSet other)
    {
        foreach (var word in other.UsedWords)
        {
            // The steps ascend, so those that reach the same two words are collected in registers.
            var (blocks, shift, low, high) = (other.words[word], neighbours[0] >> 6, 0UL, 0UL);
            foreach (var step in neighbours)
            {
                if (step >> 6 != shift)
                {
                    AddWord(word + shift, low);
                    AddWord(word + shift + 1, high);
                    (shift, low, high) = (step >> 6, 0, 0);
                }

                (low, high) = (low | (blocks << step), high | (blocks >> 1 >> ~step));
            }

            AddWord(word + shift, low);
            AddWord(word + shift + 1, high);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        foreach (var word in UsedWords)
        {
            words[word] = 0;
        }

        usedCount = 0;
    }
}
