using System.Runtime.CompilerServices;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>The mask of eight lanes for every byte. Looking one up leaves the vector units free for arithmetic.</summary>
internal readonly unsafe struct MaskTable(int* masks)
{
    private const int Lanes = 8;

    private static readonly PaddedArray<int> Memory = Fill();

    public static MaskTable Shared => new(Memory.Start);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Of<T>(nuint bits)
        where T : unmanaged, ILanes<T> => *(T*)((byte*)masks + (bits << 5));

    private static PaddedArray<int> Fill()
    {
        var memory = new PaddedArray<int>(256 * Lanes, 0);
        for (var entry = 0; entry < 256 * Lanes; entry++)
        {
            memory[entry] = -(((entry / Lanes) >> (entry % Lanes)) & 1);
        }

        return memory;
    }
}
