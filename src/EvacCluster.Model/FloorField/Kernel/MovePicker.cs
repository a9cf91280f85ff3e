using System.Runtime.CompilerServices;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>
/// Lays the weights of a group's open moves end to end, then that of staying, and finds where the random number falls.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct MovePicker<T, TMoves>(BitPlanes moves, LaneTables tables)
    where T : unmanaged, ILanes<T>
    where TMoves : struct, INeighbourhood
{
    private readonly FourDirections<BitPlane> straight = moves.Straight;
    private readonly FourDirections<BitPlane> diagonal = moves.Diagonal;

    /// <summary>With a vector of weights for each direction.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Pick(nint group, T* weights, T uniform)
    {
        var sums = RunningSums(straight, group, T.Where(weights[0], straight.A.Group<T>(group, tables)), weights);
        var later = TMoves.HasDiagonals
            ? RunningSums(diagonal, group, T.AddWhere(sums.D, weights[4], diagonal.A.Group<T>(group, tables)), weights + 4)
            : sums;
        Mark(group, sums, later, uniform * (later.D + T.Of(1)));
    }

    /// <summary>With the weights of the open moves alone, as <see cref="MoveWeights{T, TMoves}"/> packs them.</summary>
    /// <returns>Where the next group's weights begin.</returns>
    [MethodImpl(AggressiveInlining)]
    public float* PickPacked(nint group, float* weights, T stay, T uniform)
    {
        var sums = RunningSums(straight, group, Next(straight.A, group, ref weights), ref weights);
        var later = TMoves.HasDiagonals
            ? RunningSums(diagonal, group, sums.D + Next(diagonal.A, group, ref weights), ref weights)
            : sums;
        Mark(group, sums, later, uniform * (later.D + stay));
        return weights;
    }

    /// <summary>Takes and returns the lanes that have their move already.</summary>
    [MethodImpl(AggressiveInlining)]
    private static uint Mark(FourDirections<BitPlane> moves, nint group, FourDirections<T> sums, T drawn, uint settled)
    {
        var (a, b) = (T.BitsOfLess(drawn, sums.A), T.BitsOfLess(drawn, sums.B));
        var (c, d) = (T.BitsOfLess(drawn, sums.C), T.BitsOfLess(drawn, sums.D));
        moves.A.SetGroup<T>(group, a ^ settled);
        moves.B.SetGroup<T>(group, b ^ a);
        moves.C.SetGroup<T>(group, c ^ b);
        moves.D.SetGroup<T>(group, d ^ c);
        return d;
    }

    [MethodImpl(AggressiveInlining)]
    private void Mark(nint group, FourDirections<T> sums, FourDirections<T> later, T drawn)
    {
        var settled = Mark(straight, group, sums, drawn, 0);
        if (TMoves.HasDiagonals)
        {
            Mark(diagonal, group, later, drawn, settled);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private FourDirections<T> RunningSums(FourDirections<BitPlane> open, nint group, T a, T* weights)
    {
        var b = T.AddWhere(a, weights[1], open.B.Group<T>(group, tables));
        var c = T.AddWhere(b, weights[2], open.C.Group<T>(group, tables));
        return new FourDirections<T>(a, b, c, T.AddWhere(c, weights[3], open.D.Group<T>(group, tables)));
    }

    [MethodImpl(AggressiveInlining)]
    private FourDirections<T> RunningSums(FourDirections<BitPlane> open, nint group, T a, ref float* weights)
    {
        var b = a + Next(open.B, group, ref weights);
        var c = b + Next(open.C, group, ref weights);
        return new FourDirections<T>(a, b, c, c + Next(open.D, group, ref weights));
    }

    [MethodImpl(AggressiveInlining)]
    private T Next(BitPlane open, nint group, ref float* weights)
    {
        var lanes = open.Group<T>(group, tables);
        var unpacked = T.Unpack(T.Load(weights), lanes);
        weights += lanes.Count;
        return unpacked;
    }
}
