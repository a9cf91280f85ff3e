using System.Runtime.CompilerServices;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>
/// Lays the weights of a group's open moves end to end, then that of staying, and finds where the random number falls.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct MovePicker<T, TMoves>(BitPlanes moves, MaskTable masks)
    where T : unmanaged, ILanes<T>
    where TMoves : struct, INeighbourhood
{
    private readonly FourDirections<BitPlane> straight = moves.Straight;
    private readonly FourDirections<BitPlane> diagonal = moves.Diagonal;

    [MethodImpl(AggressiveInlining)]
    public void Pick(nint group, T* weights, T stay, T uniform)
    {
        var sums = RunningSums(straight, group, weights[0] & straight.A.Group<T>(group, masks), weights);
        if (!TMoves.HasDiagonals)
        {
            Mark(straight, group, sums, uniform * (sums.D + stay), 0);
            return;
        }

        var later = RunningSums(diagonal, group, sums.D + (weights[4] & diagonal.A.Group<T>(group, masks)), weights + 4);
        var drawn = uniform * (later.D + stay);
        Mark(diagonal, group, later, drawn, Mark(straight, group, sums, drawn, 0));
    }

    /// <summary>Takes and returns the lanes that have their move already.</summary>
    [MethodImpl(AggressiveInlining)]
    private static uint Mark(FourDirections<BitPlane> moves, nint group, FourDirections<T> sums, T drawn, uint settled)
    {
        var (a, b) = (T.BitsOf(T.Less(drawn, sums.A)), T.BitsOf(T.Less(drawn, sums.B)));
        var (c, d) = (T.BitsOf(T.Less(drawn, sums.C)), T.BitsOf(T.Less(drawn, sums.D)));
        moves.A.SetGroup<T>(group, a ^ settled);
        moves.B.SetGroup<T>(group, b ^ a);
        moves.C.SetGroup<T>(group, c ^ b);
        moves.D.SetGroup<T>(group, d ^ c);
        return d;
    }

    [MethodImpl(AggressiveInlining)]
    private FourDirections<T> RunningSums(FourDirections<BitPlane> open, nint group, T a, T* weights)
    {
        var b = a + (weights[1] & open.B.Group<T>(group, masks));
        var c = b + (weights[2] & open.C.Group<T>(group, masks));
        return new FourDirections<T>(a, b, c, c + (weights[3] & open.D.Group<T>(group, masks)));
    }
}
