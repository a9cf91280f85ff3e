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

    // The next members each compare and use the outcome. AVX-512 keeps it in a mask register only within one expression.

    /// <summary>A bit for each lane in which <paramref name="a"/> is less.</summary>
    static abstract uint BitsOfLess(T a, T b);

    static abstract T IfLess(T a, T b, T then, T otherwise);

    /// <summary>Chooses by whether a lane of <paramref name="flags"/> has any of the <paramref name="bits"/>.</summary>
    static abstract T IfAny(T flags, T bits, T then, T otherwise);

    /// <summary>Zero in the other lanes.</summary>
    static abstract T Where(T a, LaneSet lanes);

    static abstract T AddWhere(T sum, T a, LaneSet lanes);

    /// <summary>Moves the values of these lanes to the front. The lanes behind them are undefined.</summary>
    static abstract T Pack(T a, LaneSet lanes);

    /// <summary>The reverse of <see cref="Pack"/>, with zero in the other lanes.</summary>
    static abstract T Unpack(T a, LaneSet lanes);

    /// <summary>The four values from <c>places[0]</c> on, then those from <c>places[4]</c> on, and so forth.</summary>
    static abstract T LoadQuads(int* values, int* places);

    /// <summary>Within each four lanes: a0, b0, a1, b1.</summary>
    static abstract T InterleaveLow(T a, T b);

    /// <summary>Within each four lanes: a2, b2, a3, b3.</summary>
    static abstract T InterleaveHigh(T a, T b);

    static abstract bool IsZero(T a);

    static abstract int CountBits(T a);

    /// <summary>Cuts the vector into 32 groups of <see cref="Count"/> bits, and has a bit for each that is not zero.</summary>
    static abstract uint NonZeroGroups(T a);
}
