using System.Numerics;
using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.RouteChange;

/// <summary>
/// Suma's anticipation field: everybody claims the next two cells along their heading. Only two people can claim a cell
/// with the same heading, from one and from two cells away, so sixteen bits hold all the claims on it.
/// </summary>
internal sealed class Anticipation(Grid grid, int headCount)
{
    private readonly ushort[] claims = new ushort[grid.CellCount];
    private readonly List<(int Next, int Beyond)> claimed = new(headCount);
    private readonly int[] offsets = grid.Offsets;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Claim(int cell, int heading)
    {
        var (next, beyond) = (cell + offsets[heading], cell + (2 * offsets[heading]));
        claims[next] |= (ushort)(0b01 << (2 * heading));
        claims[beyond] |= (ushort)(0b10 << (2 * heading));
        claimed.Add((next, beyond));
    }

    /// <summary>E: the claims on a cell with another heading than this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Against(int heading, int cell) => BitOperations.PopCount(claims[cell] & ~(0b11u << (2 * heading)));

    public void Clear()
    {
        foreach (var (next, beyond) in claimed)
        {
            (claims[next], claims[beyond]) = (0, 0);
        }

        claimed.Clear();
    }
}
