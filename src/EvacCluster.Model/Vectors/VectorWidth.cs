using System.Runtime.Intrinsics;

namespace EvacCluster.Model.Vectors;

/// <summary>
/// Bits in a vector. Every width runs on every CPU and gives the same results; one that the CPU lacks is only slow.
/// </summary>
internal enum VectorWidth
{
    None = 0,
    Bits128 = 128,
    Bits256 = 256,
    Bits512 = 512,
}

internal static class VectorHardware
{
    public static VectorWidth Widest =>
        Vector512.IsHardwareAccelerated ? VectorWidth.Bits512
        : Vector256.IsHardwareAccelerated ? VectorWidth.Bits256
        : Vector128.IsHardwareAccelerated ? VectorWidth.Bits128
        : VectorWidth.None;
}
