using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.Vectors;

/// <summary>Four lanes: NEON and SSE.</summary>
internal readonly unsafe struct Lanes128 : ILanes<Lanes128>
{
    public readonly Vector128<float> Floats;

    [MethodImpl(AggressiveInlining)]
    public Lanes128(Vector128<float> floats) => Floats = floats;

    [MethodImpl(AggressiveInlining)]
    public Lanes128(Vector128<int> wholes) => Floats = wholes.AsSingle();

    public static int Count => 4;

    public static Lanes128 Indices
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Vector128<int>.Indices);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Of(float value) => new(Vector128.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 OfWhole(int value) => new(Vector128.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Load(void* source) => new(Vector128.Load((float*)source));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator +(Lanes128 a, Lanes128 b) => new(a.Floats + b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator -(Lanes128 a, Lanes128 b) => new(a.Floats - b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator *(Lanes128 a, Lanes128 b) => new(a.Floats * b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator &(Lanes128 a, Lanes128 b) => new(a.Floats & b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator |(Lanes128 a, Lanes128 b) => new(a.Floats | b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator ^(Lanes128 a, Lanes128 b) => new(a.Floats ^ b.Floats);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator <<(Lanes128 a, int bits) => new(a.Floats.AsInt32() << bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator >>>(Lanes128 a, int bits) => new(a.Floats.AsInt32() >>> bits);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 AndNot(Lanes128 a, Lanes128 b) => new(Vector128.AndNot(a.Floats, b.Floats));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Max(Lanes128 a, Lanes128 b) => new(Vector128.MaxNative(a.Floats, b.Floats));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Less(Lanes128 a, Lanes128 b) => new(Vector128.LessThan(a.Floats, b.Floats));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 AddWhole(Lanes128 a, Lanes128 b) => new(a.Floats.AsInt32() + b.Floats.AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 SubtractWhole(Lanes128 a, Lanes128 b) => new(a.Floats.AsInt32() - b.Floats.AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 MultiplyWhole(Lanes128 a, Lanes128 b) => new(a.Floats.AsInt32() * b.Floats.AsInt32());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 WholeToFloat(Lanes128 a) => new(Vector128.ConvertToSingle(a.Floats.AsInt32()));

    [MethodImpl(AggressiveInlining)]
    public static uint BitsOfLess(Lanes128 a, Lanes128 b) =>
        Vector128.LessThan(a.Floats, b.Floats).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 IfLess(Lanes128 a, Lanes128 b, Lanes128 then, Lanes128 otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.LessThan(a.Floats, b.Floats), then.Floats, otherwise.Floats));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 IfAny(Lanes128 flags, Lanes128 bits, Lanes128 then, Lanes128 otherwise) =>
        new(Vector128.ConditionalSelect(
            Vector128.Equals(flags.Floats.AsInt32() & bits.Floats.AsInt32(), Vector128<int>.Zero),
            otherwise.Floats.AsInt32(),
            then.Floats.AsInt32()));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Where(Lanes128 a, LaneSet lanes) => a & Load(lanes.Mask);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 AddWhere(Lanes128 sum, Lanes128 a, LaneSet lanes) => sum + Where(a, lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Pack(Lanes128 a, LaneSet lanes) =>
        new(Vector128.ShuffleNative(a.Floats, Vector128.Load(lanes.Members)));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Unpack(Lanes128 a, LaneSet lanes) =>
        Where(new(Vector128.ShuffleNative(a.Floats, Vector128.Load(lanes.Ranks))), lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 LoadQuads(int* values, int* places) => Load(values + *places);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 InterleaveLow(Lanes128 a, Lanes128 b) => new(
        Sse.IsSupported ? Sse.UnpackLow(a.Floats, b.Floats)
        : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipLow(a.Floats, b.Floats)
        : Vector128.Create(a.Floats[0], b.Floats[0], a.Floats[1], b.Floats[1]));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 InterleaveHigh(Lanes128 a, Lanes128 b) => new(
        Sse.IsSupported ? Sse.UnpackHigh(a.Floats, b.Floats)
        : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipHigh(a.Floats, b.Floats)
        : Vector128.Create(a.Floats[2], b.Floats[2], a.Floats[3], b.Floats[3]));

    [MethodImpl(AggressiveInlining)]
    public static bool IsZero(Lanes128 a) => a.Floats.AsInt32() == Vector128<int>.Zero;

    [MethodImpl(AggressiveInlining)]
    public static int CountBits(Lanes128 a) =>
        (int)(ulong.PopCount(a.Floats.AsUInt64()[0]) + ulong.PopCount(a.Floats.AsUInt64()[1]));

    [MethodImpl(AggressiveInlining)]
    public static uint NonZeroGroups(Lanes128 a) =>
        ~(ZeroHalves(Vector128.WidenLower(a.Floats.AsByte())) | (ZeroHalves(Vector128.WidenUpper(a.Floats.AsByte())) << 16));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lanes128 a, void* target) => a.Floats.Store((float*)target);

    /// <summary>For eight widened bytes, a bit for each half that is zero.</summary>
    [MethodImpl(AggressiveInlining)]
    private static uint ZeroHalves(Vector128<ushort> bytes) =>
        Vector128.Equals((bytes | (bytes << 4)).AsByte() & Vector128.Create((byte)15), default).ExtractMostSignificantBits();
}
