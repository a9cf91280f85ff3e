using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.FloorField.Rule;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>
/// exp(score) of every move from a batch of groups, by the operations of <see cref="FloorFieldSimulation"/>. It takes several
/// short passes, whose turns the CPU overlaps far better than those of one long one. What is no open move gets nonsense.
/// </summary>
internal sealed unsafe class MoveWeights<T, TMoves>(Grid grid, FloorFieldRule rule, Trail? trail, int batch)
    where T : unmanaged, ILanes<T>
    where TMoves : struct, INeighbourhood
{
    private readonly Slope slope = Slope.Of(grid, rule.Distance);
    private readonly PaddedArray<float> moving = new(batch * TMoves.Count * T.Count, 0);
    private readonly PaddedArray<float> staying = new(batch * T.Count, 0);

    /// <summary>For each group of the batch, a vector for each direction.</summary>
    public T* OfMoving => (T*)moving.Start;

    /// <summary>For each group of the batch, a vector.</summary>
    public T* OfStaying => (T*)staying.Start;

    /// <param name="groups">At most a batch.</param>
    /// <param name="open">The open moves, or null if no legal move can score so high that it needs a shift.</param>
    [MethodImpl(AggressiveOptimization)]
    public void Compute(ReadOnlySpan<int> groups, BitPlanes? open)
    {
        var best = Score(groups);
        if (open is not null && !T.IsZero(TooHigh(best)))
        {
            Shift(groups, open);
        }

        foreach (ref var score in new Span<T>(OfMoving, groups.Length * TMoves.Count))
        {
            score = FloatExp.Of(score);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static T TooHigh(T score) => T.Less(T.Of(FloorFieldRule.HighestScore), score);

    /// <summary>Returns the highest score in each lane.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private T Score(ReadOnlySpan<int> groups)
    {
        var (fields, stride, best) = (new Fields(rule, slope, trail), grid.Stride, default(T));
        var scores = OfMoving;
        var stay = OfStaying;
        foreach (var group in groups)
        {
            best = T.Max(best, fields.Score(group, Offsets.Straight(stride), scores));
            if (TMoves.HasDiagonals)
            {
                best = T.Max(best, fields.Score(group, Offsets.Diagonal(stride), scores + 4));
            }

            *stay++ = T.Of(1);
            scores += TMoves.Count;
        }

        return best;
    }

    /// <summary>The rare case of scores that could overflow.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Shift(ReadOnlySpan<int> groups, BitPlanes open)
    {
        var masks = MaskTable.Shared;
        for (var entry = 0; entry < groups.Length; entry++)
        {
            var scores = OfMoving + (entry * TMoves.Count);
            var best = default(T);
            for (var direction = 0; direction < TMoves.Count; direction++)
            {
                best = T.Max(best, scores[direction] & open[direction].Group<T>(groups[entry], masks));
            }

            var shift = best & TooHigh(best);
            for (var direction = 0; direction < TMoves.Count; direction++)
            {
                scores[direction] -= shift;
            }

            OfStaying[entry] = FloatExp.Of(default(T) - shift);
        }
    }

    [method: MethodImpl(AggressiveInlining)]
    private readonly struct Fields(FloorFieldRule rule, Slope slope, Trail? trail)
    {
        private readonly T ks = T.Of(rule.Ks);
        private readonly T kd = T.Of(rule.Kd);
        private readonly int* levels = slope.Levels;
        private readonly float* dynamicField = trail is null ? null : trail.Values;

        /// <summary>Writes four scores, and returns the highest.</summary>
        [MethodImpl(AggressiveInlining)]
        public T Score(nint group, FourDirections<nint> offsets, T* scores)
        {
            var (a, b) = (Static(levels + group, offsets.A), Static(levels + group, offsets.B));
            var (c, d) = (Static(levels + group, offsets.C), Static(levels + group, offsets.D));
            if (dynamicField is not null)
            {
                (a, b) = (a + Dynamic(dynamicField + group, offsets.A), b + Dynamic(dynamicField + group, offsets.B));
                (c, d) = (c + Dynamic(dynamicField + group, offsets.C), d + Dynamic(dynamicField + group, offsets.D));
            }

            return T.Max(T.Max(scores[0] = a, scores[1] = b), T.Max(scores[2] = c, scores[3] = d));
        }

        [MethodImpl(AggressiveInlining)]
        private T Static(int* here, nint offset) =>
            ks * (T.WholeToFloat(T.SubtractWhole(T.Load(here), T.Load(here + offset))) * T.Of(Slope.Unit));

        [MethodImpl(AggressiveInlining)]
        private T Dynamic(float* here, nint offset) => kd * (T.Load(here + offset) - T.Load(here));
    }
}
