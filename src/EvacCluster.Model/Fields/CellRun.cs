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
    public static uint FourFrom(bool[] flags, nint first) =>
        Unsafe.ReadUnaligned<uint>(
            ref Unsafe.As<bool, byte>(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(flags), first)));
}
