using System.Numerics;
using System.Runtime.CompilerServices;

namespace EvacCluster.Model.Randomness;

/// <summary>
/// The random numbers of one seed, step and purpose. Each is a pure function of its index (a cell or a person), so the
/// order of drawing, and draws that are skipped, change nothing. The mixing is SplitMix64's (Steele, Lea and Flood 2014).
/// </summary>
internal readonly struct RandomStream
{
    private const ulong Golden = 0x9E3779B97F4A7C15;
    private const ulong FirstMultiplier = 0xBF58476D1CE4E5B9;
    private const ulong SecondMultiplier = 0x94D049BB133111EB;

    public RandomStream(ulong seed, int step, Purpose purpose) =>
        Key = Mix(Mix(seed + Golden) ^ ((((ulong)(uint)step << 32) | (uint)purpose) * Golden));

    public ulong Key { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * FirstMultiplier;
        bits = (bits ^ (bits >> 27)) * SecondMultiplier;
        return bits ^ (bits >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Bits(long index) => Mix(Key + ((ulong)index * Golden));

    /// <summary>The same for an index in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<ulong> Bits(Vector<ulong> indices)
    {
        var bits = new Vector<ulong>(Key) + (indices * Golden);
        bits = (bits ^ (bits >> 30)) * FirstMultiplier;
        bits = (bits ^ (bits >> 27)) * SecondMultiplier;
        return bits ^ (bits >> 31);
    }

    /// <summary>Uniform in [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Uniform(long index) => (long)(Bits(index) >> 11) * (1.0 / (1L << 53));

    /// <summary>Uniform in 0 to <paramref name="count"/> − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(long index, int count) => (int)Math.BigMul(Bits(index), (ulong)count, out _);
}
