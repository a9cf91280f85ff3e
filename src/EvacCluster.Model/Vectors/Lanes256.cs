using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.Vectors;

/// <summary>Eight lanes: AVX2.</summary>
internal readonly unsafe struct Lanes256 : ILanes<Lanes256>
{
    public readonly Vector256<float> Floats;

    [MethodImpl(AggressiveInlining)]
    public Lanes256(Vector256<float> floats) => Floats = floats;

    [MethodImpl(AggressiveInlining)]
    public Lanes256(Vector256<int> wholes) => Floats = wholes.AsSingle();

    public static int Count => 8;

    public static Lanes256 Indices
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Vector256<int>.Indices);
    }

    private static Vector256<int> LaneBits
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector256.Create(1, 2, 4, 8, 16, 32, 64, 128);
    }

    private Lanes128 Lower => new(Floats.GetLower());

    private Lanes128 Upper => new(Floats.GetUpper());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Of(float value) => new(Vector256.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 OfWhole(int value) => new(Vector256.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Load(void* source) => new(Vector256.Load((float*)source));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator +(Lanes256 a, Lanes256 b) => new(a.Floats + b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator -(Lanes256 a, Lanes256 b) => new(a.Floats - b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator *(Lanes256 a, Lanes256 b) => new(a.Floats * b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator &(Lanes256 a, Lanes256 b) => new(a.Floats & b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator |(Lanes256 a, Lanes256 b) => new(a.Floats | b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator ^(Lanes256 a, Lanes256 b) => new(a.Floats ^ b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator <<(Lanes256 a, int bits) => new(a.Floats.AsInt32() << bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator >>>(Lanes256 a, int bits) => new(a.Floats.AsInt32() >>> bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 AndNot(Lanes256 a, Lanes256 b) => new(Vector256.AndNot(a.Floats, b.Floats));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Max(Lanes256 a, Lanes256 b) => new(Vector256.MaxNative(a.Floats, b.Floats));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Less(Lanes256 a, Lanes256 b) => new(Vector256.LessThan(a.Floats, b.Floats));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 AddWhole(Lanes256 a, Lanes256 b) => new(a.Floats.AsInt32() + b.Floats.AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 SubtractWhole(Lanes256 a, Lanes256 b) => new(a.Floats.AsInt32() - b.Floats.AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 MultiplyWhole(Lanes256 a, Lanes256 b) => new(a.Floats.AsInt32() * b.Floats.AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 WholeToFloat(Lanes256 a) => new(Vector256.ConvertToSingle(a.Floats.AsInt32()));

    /// <summary>The mask whose lane i is set if bit i is. Higher bits are ignored.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes256 MaskOf(int bits) => new(Vector256.Equals(Vector256.Create(bits) & LaneBits, LaneBits));

    [MethodImpl(AggressiveInlining)]
    public static uint BitsOfLess(Lanes256 a, Lanes256 b) =>
        Vector256.LessThan(a.Floats, b.Floats).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 IfLess(Lanes256 a, Lanes256 b, Lanes256 then, Lanes256 otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.LessThan(a.Floats, b.Floats), then.Floats, otherwise.Floats));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 IfAny(Lanes256 flags, Lanes256 bits, Lanes256 then, Lanes256 otherwise) =>
        new(Vector256.ConditionalSelect(
            Vector256.Equals(flags.Floats.AsInt32() & bits.Floats.AsInt32(), Vector256<int>.Zero),
            otherwise.Floats.AsInt32(),
            then.Floats.AsInt32()));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Where(Lanes256 a, LaneSet lanes) => a & Load(lanes.Mask);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 AddWhere(Lanes256 sum, Lanes256 a, LaneSet lanes) => sum + Where(a, lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Pack(Lanes256 a, LaneSet lanes) =>
        new(Vector256.ShuffleNative(a.Floats, Vector256.Load(lanes.Members)));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Unpack(Lanes256 a, LaneSet lanes) =>
        Where(new(Vector256.ShuffleNative(a.Floats, Vector256.Load(lanes.Ranks))), lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 LoadQuads(int* values, int* places) =>
        new(Vector128.Load(values + places[0]).ToVector256Unsafe().WithUpper(Vector128.Load(values + places[4])));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 InterleaveLow(Lanes256 a, Lanes256 b) => Avx.IsSupported
        ? new(Avx.UnpackLow(a.Floats, b.Floats))
        : Join(Lanes128.InterleaveLow(a.Lower, b.Lower), Lanes128.InterleaveLow(a.Upper, b.Upper));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 InterleaveHigh(Lanes256 a, Lanes256 b) => Avx.IsSupported
        ? new(Avx.UnpackHigh(a.Floats, b.Floats))
        : Join(Lanes128.InterleaveHigh(a.Lower, b.Lower), Lanes128.InterleaveHigh(a.Upper, b.Upper));

    [MethodImpl(AggressiveInlining)]
    public static bool IsZero(Lanes256 a) => a.Floats.AsInt32() == Vector256<int>.Zero;

    [MethodImpl(AggressiveInlining)]
    public static int CountBits(Lanes256 a) =>
        Lanes128.CountBits(new(a.Floats.GetLower())) + Lanes128.CountBits(new(a.Floats.GetUpper()));

    [MethodImpl(AggressiveInlining)]
    public static uint NonZeroGroups(Lanes256 a) =>
        Vector256.Equals(a.Floats.AsByte(), default).ExtractMostSignificantBits() ^ uint.MaxValue;

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lanes256 a, void* target) => a.Floats.Store((float*)target);

    [MethodImpl(AggressiveInlining)]
    private static Lanes256 Join(Lanes128 lower, Lanes128 upper) => new(Vector256.Create(lower.Floats, upper.Floats));
}
