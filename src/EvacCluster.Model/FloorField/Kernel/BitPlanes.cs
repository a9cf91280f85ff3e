using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>The memory of some <see cref="BitPlane"/>s over one grid.</summary>
internal sealed unsafe class BitPlanes
{
    private const int LineBytes = 64;

    private readonly PaddedArray<byte> memory;
    private readonly nint planeBytes;

    public BitPlanes(Grid grid, int count)
    {
        // Blocks within two moves of the grid can be read. An odd number of cache lines keeps planes from evicting each other.
        var margin = ((2 * grid.Stride / 8 / LineBytes) + 4) * LineBytes;
        planeBytes = ((((grid.CellCount / 8) + (2 * margin)) / LineBytes) | 1) * LineBytes;
        memory = new PaddedArray<byte>((int)planeBytes * count, margin);
    }

    public BitPlane this[nint index]
    {
        [MethodImpl(AggressiveInlining)]
        get => new(memory.Start + (index * planeBytes));
    }

    /// <summary>Where there is a plane for each direction: east, south, west and north.</summary>
    public FourDirections<BitPlane> Straight
    {
        [MethodImpl(AggressiveInlining)]
        get => new(this[0], this[1], this[2], this[3]);
    }

    /// <summary>South-east, south-west, north-west and north-east.</summary>
    public FourDirections<BitPlane> Diagonal
    {
        [MethodImpl(AggressiveInlining)]
        get => new(this[4], this[5], this[6], this[7]);
    }
}
