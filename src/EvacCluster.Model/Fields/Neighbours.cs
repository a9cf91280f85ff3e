using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace EvacCluster.Model.Fields;

/// <summary>A cell's eight neighbours at once, with a bit or a lane for each of the <see cref="Directions"/>.</summary>
internal static class Neighbours
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Where(bool[] flags, int cell, int stride)
    {
        nint west = cell - 1;
        var (above, level, below) =
            (CellRun.FourFrom(flags, west - stride), CellRun.FourFrom(flags, west), CellRun.FourFrom(flags, west + stride));

        // Each flag is a byte of 0 or 1. A product moves a row's first three to their directions' bits in its third byte.
        var bits = (above * 0x40_08_80) | (level * 0x04_00_01) | (below * 0x20_02_10);
        return (bits >> 16) & 0xFF;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector256<double> Straight, Vector256<double> Diagonal) Around(double[] field, int cell, int stride) => (
        Vector256.Create(field[cell + 1], field[cell + stride], field[cell - 1], field[cell - stride]),
        Vector256.Create(field[cell + stride + 1], field[cell + stride - 1], field[cell - stride - 1], field[cell - stride + 1]));

    /// <summary>How much higher a field is on each neighbour than on the cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Rises(double[] field, int cell, int stride)
    {
        var (straight, diagonal) = Around(field, cell, stride);
        return Rises(straight, diagonal, field[cell]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Rises(Vector256<double> straight, Vector256<double> diagonal, double own) =>
        Vector256.Narrow(straight - Vector256.Create(own), diagonal - Vector256.Create(own));
}
