using System.Runtime.CompilerServices;

namespace EvacCluster.Model.Vectors;

/// <summary>
/// Zeroed memory that never moves, starts on a cache line, and has a margin at both ends for vectors to reach into.
/// <see cref="Start"/> is valid as long as the array is held.
/// </summary>
internal readonly unsafe struct PaddedArray<T>
    where T : unmanaged
{
    private const int CacheLine = 64;

    private readonly T[] memory;
    private readonly int first;

    public PaddedArray(int length, int margin)
    {
        memory = GC.AllocateArray<T>(length + (2 * margin) + (CacheLine / sizeof(T)) + 1, pinned: true);
        var unaligned = (nuint)Unsafe.AsPointer(ref memory[margin]);
        first = margin + (int)((0 - unaligned) % CacheLine / (nuint)sizeof(T));
        Start = (T*)Unsafe.AsPointer(ref memory[first]);
    }

    public T* Start { get; }

    /// <summary>Checked against the ends of the margins.</summary>
    public ref T this[int index] => ref memory[first + index];

    public Span<T> Slice(int start, int length) => memory.AsSpan(first + start, length);
}
