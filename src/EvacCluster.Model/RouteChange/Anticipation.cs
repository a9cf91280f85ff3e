using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.RouteChange;

/// <summary>
/// Suma's anticipation field: everybody claims the next two cells along their heading. Only two people can claim a cell
/// with the same heading, so two bits count the claims of each, and the bits above them count all.
/// </summary>
internal sealed unsafe class Anticipation(Grid grid)
{
    private const int AllClaims = 2 * Directions.All;

    private readonly PaddedArray<int> claims = new(grid.CellCount, 0);
    private readonly int[] offsets = grid.Offsets;

    /// <summary>The claims on cell 0, for vector loads.</summary>
    public int* Claims => claims.Start;

    /// <summary>E for each lane of <see cref="Claims"/>: those with another heading than this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Against<T>(int heading, T claims)
        where T : unmanaged, ILanes<T> =>
        T.WholeToFloat(T.SubtractWhole(claims >>> AllClaims, (claims >>> (2 * heading)) & T.OfWhole(0b11)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Claim(int cell, int heading)
    {
        var own = claims.Start + cell;
        var (step, claim) = ((nint)offsets.At(heading), (1 << AllClaims) | (1 << (2 * heading)));
        own[step] += claim;
        own[2 * step] += claim;
    }

    /// <summary>Takes away all claims on the cells of one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear(int cell, int heading)
    {
        var own = claims.Start + cell;
        nint step = offsets.At(heading);
        own[step] = own[2 * step] = 0;
    }
}
