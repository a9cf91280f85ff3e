using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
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

    private static Vector512<int> LaneBits
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector512.Create(1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768);
    }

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
    public static Lanes512 MaskOf(int bits) => new(Vector512.Equals(Vector512.Create(bits) & LaneBits, LaneBits));

    [MethodImpl(AggressiveInlining)]
    public static uint BitsOf(Lanes512 mask) => (uint)mask.Floats.ExtractMostSignificantBits();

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
}
