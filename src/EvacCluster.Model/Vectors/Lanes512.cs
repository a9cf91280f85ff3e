using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.Vectors;

/// <summary>Sixteen lanes: AVX-512.</summary>
internal readonly unsafe struct Lanes512 : ILanes<Lanes512>
{
    public readonly Vector512<float> Floats;

    [MethodImpl(AggressiveInlining)]
    public Lanes512(Vector512<float> floats) => Floats = floats;

    [MethodImpl(AggressiveInlining)]
    public Lanes512(Vector512<int> wholes) => Floats = wholes.AsSingle();

    public static int Count => 16;

    public static Lanes512 Indices
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Vector512<int>.Indices);
    }

    /// <summary>Bit i in lane i.</summary>
    public static Vector512<int> LaneBits
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector512.Create(1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768);
    }

    private Lanes256 Lower => new(Floats.GetLower());

    private Lanes256 Upper => new(Floats.GetUpper());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Of(float value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 OfWhole(int value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Load(void* source) => new(Vector512.Load((float*)source));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a.Floats + b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a.Floats - b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a.Floats * b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator &(Lanes512 a, Lanes512 b) => new(a.Floats & b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator |(Lanes512 a, Lanes512 b) => new(a.Floats | b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator ^(Lanes512 a, Lanes512 b) => new(a.Floats ^ b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator <<(Lanes512 a, int bits) => new(a.Floats.AsInt32() << bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator >>>(Lanes512 a, int bits) => new(a.Floats.AsInt32() >>> bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 AndNot(Lanes512 a, Lanes512 b) => new(Vector512.AndNot(a.Floats, b.Floats));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Max(Lanes512 a, Lanes512 b) => new(Vector512.MaxNative(a.Floats, b.Floats));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Less(Lanes512 a, Lanes512 b) => new(Vector512.LessThan(a.Floats, b.Floats));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 AddWhole(Lanes512 a, Lanes512 b) => new(a.Floats.AsInt32() + b.Floats.AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 SubtractWhole(Lanes512 a, Lanes512 b) => new(a.Floats.AsInt32() - b.Floats.AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 MultiplyWhole(Lanes512 a, Lanes512 b) => new(a.Floats.AsInt32() * b.Floats.AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 WholeToFloat(Lanes512 a) => new(Vector512.ConvertToSingle(a.Floats.AsInt32()));

    [MethodImpl(AggressiveInlining)]
    public static uint BitsOfLess(Lanes512 a, Lanes512 b) =>
        (uint)Vector512.LessThan(a.Floats, b.Floats).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 IfLess(Lanes512 a, Lanes512 b, Lanes512 then, Lanes512 otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a.Floats, b.Floats), then.Floats, otherwise.Floats));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 IfAny(Lanes512 flags, Lanes512 bits, Lanes512 then, Lanes512 otherwise) =>
        new(Vector512.ConditionalSelect(
            Vector512.Equals(flags.Floats.AsInt32() & bits.Floats.AsInt32(), Vector512<int>.Zero),
            otherwise.Floats.AsInt32(),
            then.Floats.AsInt32()));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Where(Lanes512 a, LaneSet lanes) =>
        new(Vector512.ConditionalSelect(MaskOf(lanes), a.Floats.AsInt32(), Vector512<int>.Zero));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 AddWhere(Lanes512 sum, Lanes512 a, LaneSet lanes) =>
        new(Vector512.ConditionalSelect(MaskOf(lanes).AsSingle(), sum.Floats + a.Floats, sum.Floats));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Pack(Lanes512 a, LaneSet lanes) => Avx512F.IsSupported
        ? new(Avx512F.Compress(Vector512<int>.Zero, MaskOf(lanes), a.Floats.AsInt32()))
        : MoveOneByOne(a, lanes.Bits, toFront: true);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Unpack(Lanes512 a, LaneSet lanes) => Avx512F.IsSupported
        ? new(Avx512F.Expand(Vector512<int>.Zero, MaskOf(lanes), a.Floats.AsInt32()))
        : MoveOneByOne(a, lanes.Bits, toFront: false);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 LoadQuads(int* values, int* places)
    {
        if (!Avx512F.IsSupported)
        {
            return Join(Lanes256.LoadQuads(values, places), Lanes256.LoadQuads(values, places + 8));
        }

        var quads = Vector128.Load(values + places[0]).ToVector256Unsafe().ToVector512Unsafe();
        quads = Avx512F.InsertVector128(quads, Vector128.Load(values + places[4]), 1);
        quads = Avx512F.InsertVector128(quads, Vector128.Load(values + places[8]), 2);
        return new(Avx512F.InsertVector128(quads, Vector128.Load(values + places[12]), 3));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 InterleaveLow(Lanes512 a, Lanes512 b) => Avx512F.IsSupported
        ? new(Avx512F.UnpackLow(a.Floats, b.Floats))
        : Join(Lanes256.InterleaveLow(a.Lower, b.Lower), Lanes256.InterleaveLow(a.Upper, b.Upper));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 InterleaveHigh(Lanes512 a, Lanes512 b) => Avx512F.IsSupported
        ? new(Avx512F.UnpackHigh(a.Floats, b.Floats))
        : Join(Lanes256.InterleaveHigh(a.Lower, b.Lower), Lanes256.InterleaveHigh(a.Upper, b.Upper));

    [MethodImpl(AggressiveInlining)]
    public static bool IsZero(Lanes512 a) => a.Floats.AsInt32() == Vector512<int>.Zero;

    [MethodImpl(AggressiveInlining)]
    public static int CountBits(Lanes512 a) =>
        Lanes256.CountBits(new(a.Floats.GetLower())) + Lanes256.CountBits(new(a.Floats.GetUpper()));

    [MethodImpl(AggressiveInlining)]
    public static uint NonZeroGroups(Lanes512 a) =>
        (uint)Vector512.Equals(a.Floats.AsUInt16(), default).ExtractMostSignificantBits() ^ uint.MaxValue;

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lanes512 a, void* target) => a.Floats.Store((float*)target);

    [MethodImpl(AggressiveInlining)]
    private static Lanes512 Join(Lanes256 lower, Lanes256 upper) => new(Vector512.Create(lower.Floats, upper.Floats));

    [MethodImpl(AggressiveInlining)]
    private static Vector512<int> MaskOf(LaneSet lanes) =>
        ~Vector512.Equals(Vector512.Create(*lanes.Stored) & LaneBits, Vector512<int>.Zero);

    private static Lanes512 MoveOneByOne(Lanes512 a, uint lanes, bool toFront)
    {
        var moved = Vector512<float>.Zero;
        for (var rank = 0; lanes != 0; lanes &= lanes - 1, rank++)
        {
            var lane = (int)uint.TrailingZeroCount(lanes);
            moved = toFront ? moved.WithElement(rank, a.Floats[lane]) : moved.WithElement(lane, a.Floats[rank]);
        }

        return new(moved);
    }
}
