using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EvacCluster.Model.Fields;

/// <summary>
/// Reads the values of cells side by side in one load, the first in the lowest bits. Bounds are not checked: read only
/// within <see cref="Grid.Border"/> cells of a cell of the plan.
/// </summary>
internal static class CellRun
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint FourFrom(bool[] flags, nint first) => Read<bool, uint>(flags, first);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong FourFrom(ushort[] values, nint first) => Read<ushort, ulong>(values, first);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TRun Read<TCell, TRun>(TCell[] cells, nint first) =>
        Unsafe.ReadUnaligned<TRun>(
            ref Unsafe.As<TCell, byte>(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(cells), first)));
}
