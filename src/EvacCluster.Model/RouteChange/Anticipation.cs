using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.RouteChange;

/// <summary>
/// Suma's anticipation field: everybody claims the next two cells along their heading. Only two people can claim a cell
/// with the same heading, from one and from two cells away, so sixteen bits hold all the claims on it.
/// </summary>
internal sealed class Anticipation(Grid grid, int headCount)
{
    private readonly ushort[] claims = new ushort[grid.CellCount];
    private readonly (int Next, int Beyond)[] claimed = new (int, int)[headCount];
    private readonly int[] offsets = grid.Offsets;
    private int count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Claim(int cell, int heading)
    {
        var (next, beyond) = (cell + offsets[heading], cell + (2 * offsets[heading]));
        claims[next] |= (ushort)(0b01 << (2 * heading));
        claims[beyond] |= (ushort)(0b10 << (2 * heading));
        claimed[count++] = (next, beyond);
    }

    /// <summary>E for each place of a person's window: the claims on it with another heading than theirs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<ushort> Against(int heading, MoveWindow window, int cell)
    {
        var others = Vector256.AndNot(window.Read(claims, cell), Vector256.Create((ushort)(0b11 << (2 * heading))));

        // Counts the bits of each lane: in pairs, in fours, in bytes, and in all.
        var pairs = others - ((others >> 1) & Vector256.Create((ushort)0x5555));
        var fours = (pairs & Vector256.Create((ushort)0x3333)) + ((pairs >> 2) & Vector256.Create((ushort)0x3333));
        var bytes = (fours + (fours >> 4)) & Vector256.Create((ushort)0x0F0F);
        return (bytes * 0x0101) >> 8;
    }

    public void Clear()
    {
        foreach (var (next, beyond) in claimed.AsSpan(0, count))
        {
            (claims[next], claims[beyond]) = (0, 0);
        }

        count = 0;
    }
}
