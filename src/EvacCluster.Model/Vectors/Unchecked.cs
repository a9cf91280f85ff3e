using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EvacCluster.Model.Vectors;

internal static class Unchecked
{
    /// <summary>
    /// An item whose index only a Debug build checks. It is for the people and grid cells of a hot loop, where the checks
    /// would be a third of the instructions.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(this T[] items, int index)
    {
        Debug.Assert((uint)index < (uint)items.Length, "The index lies within the array.");
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(items), (nuint)(uint)index);
    }
}
