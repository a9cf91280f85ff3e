using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>The groups in which somebody can move. They are added eight at a time from a table, without a branch.</summary>
internal sealed unsafe class GroupList<T>
    where T : unmanaged, ILanes<T>
{
    private const int Eight = 8;

    // For every byte, the first cells of the groups that it has a bit for.
    private static readonly PaddedArray<int> Table = ListMembers();

    private readonly int* members = Table.Start;
    private readonly PaddedArray<int> groups;
    private int* end;

    public GroupList(int people)
    {
        groups = new PaddedArray<int>(people + Eight, 0);
        end = groups.Start;
    }

    public ReadOnlySpan<int> FirstCells
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(groups.Start, (int)(end - groups.Start));
    }

    public void Clear() => end = groups.Start;

    /// <summary>Adds the groups of a block that have any of the bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(nint block, T bits)
    {
        var (found, first, quarter) = (T.NonZeroGroups(bits), Vector256.Create((int)block), Vector256.Create(Eight * T.Count));
        var next = Append(end, (byte)found, first);
        next = Append(next, (byte)(found >> 8), first += quarter);
        next = Append(next, (byte)(found >> 16), first += quarter);
        end = Append(next, found >> 24, first + quarter);
    }

    private static PaddedArray<int> ListMembers()
    {
        var table = new PaddedArray<int>(256 * Eight, 0);
        for (var set = 0; set < 256; set++)
        {
            for (var (rest, place) = (set, 0); rest != 0; rest &= rest - 1, place++)
            {
                table[(set * Eight) + place] = BitOperations.TrailingZeroCount(rest) * T.Count;
            }
        }

        return table;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int* Append(int* next, uint set, Vector256<int> first)
    {
        (Vector256.Load(members + ((nuint)set * Eight)) + first).Store(next);
        return next + (uint)BitOperations.PopCount(set);
    }
}
