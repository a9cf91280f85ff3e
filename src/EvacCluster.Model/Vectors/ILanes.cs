namespace EvacCluster.Model.Vectors;

/// <summary>
/// A vector of 32-bit lanes, so that a kernel is written once for every width. Arithmetic operators treat the lanes as
/// floats, and the members named "Whole" as integers that wrap. Every operation gives the same bits on every CPU.
/// </summary>
internal unsafe interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }

    /// <summary>The whole numbers 0, 1, 2, ….</summary>
    static abstract T Indices { get; }

    static abstract T Of(float value);

    static abstract T OfWhole(int value);

    static abstract T Load(void* source);

    static abstract void Store(T a, void* target);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator &(T a, T b);

    static abstract T operator |(T a, T b);

    static abstract T operator ^(T a, T b);

    static abstract T operator <<(T a, int bits);

    static abstract T operator >>>(T a, int bits);

    /// <summary>The bits of <paramref name="a"/> that are not in <paramref name="b"/>.</summary>
    static abstract T AndNot(T a, T b);

    /// <summary>Not for NaN, on which CPUs differ.</summary>
    static abstract T Max(T a, T b);

    /// <summary>A mask: all ones in the lanes where it holds, and zero in the others.</summary>
    static abstract T Less(T a, T b);

    static abstract T AddWhole(T a, T b);

    static abstract T SubtractWhole(T a, T b);

    static abstract T MultiplyWhole(T a, T b);

    static abstract T WholeToFloat(T a);

    /// <summary>The mask whose lane i is set if bit i is. Higher bits are ignored.</summary>
    static abstract T MaskOf(int bits);

    /// <summary>The reverse of <see cref="MaskOf"/>.</summary>
    static abstract uint BitsOf(T mask);

    static abstract bool IsZero(T a);

    static abstract int CountBits(T a);

    /// <summary>Cuts the vector into 32 groups of <see cref="Count"/> bits, and has a bit for each that is not zero.</summary>
    static abstract uint NonZeroGroups(T a);
}
