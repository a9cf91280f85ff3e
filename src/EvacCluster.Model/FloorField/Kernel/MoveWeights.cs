using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.FloorField.Rule;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>
/// exp(score) of the open moves from a batch of groups, by the operations of <see cref="FloorFieldSimulation"/>. Few lanes of
/// a group have an open move, so their scores are packed together before the exponential is taken.
/// </summary>
internal sealed unsafe class MoveWeights<T, TMoves>(Grid grid, FloorFieldRule rule, Trail? trail, int batch)
    where T : unmanaged, ILanes<T>
    where TMoves : struct, INeighbourhood
{
    private readonly Slope slope = Slope.Of(grid, rule.Distance);
    private readonly LaneTables tables = LaneTables.Shared;
    private readonly PaddedArray<float> moving = new(((batch * TMoves.Count) + 2) * T.Count, 0);
    private readonly PaddedArray<float> staying = new(batch * T.Count, 0);

    /// <summary>By group, then direction, then cell.</summary>
    public float* OfMoving => moving.Start;

    /// <summary>A vector for each group if <see cref="IsShifted"/>, and otherwise one for all.</summary>
    public T* OfStaying => (T*)staying.Start;

    /// <summary>The rare case of scores that could overflow, and are taken relative to each person's best.</summary>
    public bool IsShifted { get; private set; }

    /// <param name="groups">At most a batch.</param>
    /// <param name="open">The open moves.</param>
    [MethodImpl(AggressiveInlining)]
    public void Compute(ReadOnlySpan<int> groups, BitPlanes open)
    {
        *OfStaying = T.Of(1);
        IsShifted = Exponentiate(Score(groups, open));
        if (IsShifted)
        {
            Exponentiate(ScoreShifted(groups, open));
        }
    }

    /// <summary>For each group of the grid, a vector for each direction. What is no legal move gets nonsense.</summary>
    [MethodImpl(Compile.HotLoop)]
    public PaddedArray<float> Tabulate()
    {
        var (all, fields) = (new PaddedArray<float>((grid.CellCount + T.Count) * TMoves.Count, 0), new Fields(rule, slope, null));
        var next = (T*)all.Start;
        for (var group = 0; group < grid.CellCount; group += T.Count)
        {
            foreach (var offset in grid.Offsets.AsSpan(0, TMoves.Count))
            {
                *next++ = FloatExp.Of(fields.Static(group, offset));
            }
        }

        return all;
    }

    [MethodImpl(AggressiveInlining)]
    private static float* Append(float* end, T scores, LaneSet open)
    {
        T.Store(T.Pack(scores, open), end);
        return end + open.Count;
    }

    /// <summary>Returns whether a score was too high.</summary>
    [MethodImpl(Compile.HotLoop)]
    private bool Exponentiate(float* end)
    {
        var best = default(T);
        T.Store(best, end);
        for (var score = (T*)OfMoving; score < end; score++)
        {
            best = T.Max(best, *score);
            *score = FloatExp.Of(*score);
        }

        return T.BitsOfLess(T.Of(FloorFieldRule.HighestScore), best) != 0;
    }

    /// <summary>Returns the end of the scores.</summary>
    [MethodImpl(Compile.HotLoop)]
    private float* Score(ReadOnlySpan<int> groups, BitPlanes open)
    {
        var (fields, stride, rows) = (new Fields(rule, slope, trail), (nint)grid.Stride, tables);
        var (straight, diagonal) = (open.Straight, open.Diagonal);
        var end = OfMoving;
        foreach (nint group in groups)
        {
            end = AppendFour(end, fields.Scores(group, Offsets.Straight(stride)), straight, group, rows);
            if (TMoves.HasDiagonals)
            {
                end = AppendFour(end, fields.Scores(group, Offsets.Diagonal(stride)), diagonal, group, rows);
            }
        }

        return end;

        [MethodImpl(AggressiveInlining)]
        static float* AppendFour(float* end, FourDirections<T> scores, FourDirections<BitPlane> open, nint group, LaneTables rows)
        {
            end = Append(Append(end, scores.A, open.A.Group<T>(group, rows)), scores.B, open.B.Group<T>(group, rows));
            return Append(Append(end, scores.C, open.C.Group<T>(group, rows)), scores.D, open.D.Group<T>(group, rows));
        }
    }

    [MethodImpl(Compile.HotLoop)]
    private float* ScoreShifted(ReadOnlySpan<int> groups, BitPlanes open)
    {
        var (fields, offsets) = (new Fields(rule, slope, trail), grid.Offsets);
        var end = OfMoving;
        var stay = OfStaying;
        foreach (var group in groups)
        {
            var best = default(T);
            for (var way = 0; way < TMoves.Count; way++)
            {
                best = T.Max(best, T.Where(fields.Score(group, offsets[way]), open[way].Group<T>(group, tables)));
            }

            var shift = T.IfLess(T.Of(FloorFieldRule.HighestScore), best, best, default);
            for (var way = 0; way < TMoves.Count; way++)
            {
                end = Append(end, fields.Score(group, offsets[way]) - shift, open[way].Group<T>(group, tables));
            }

            *stay++ = FloatExp.Of(default(T) - shift);
        }

        return end;
    }

    [method: MethodImpl(AggressiveInlining)]
    private readonly struct Fields(FloorFieldRule rule, Slope slope, Trail? trail)
    {
        // The unit is a power of two, so it makes no difference which factor takes it.
        private readonly T ksForLevels = T.Of(rule.Ks * Slope.Unit);
        private readonly T kd = T.Of(rule.Kd);
        private readonly int* levels = slope.Levels;
        private readonly float* dynamicField = trail is null ? null : trail.Values;

        [MethodImpl(AggressiveInlining)]
        public FourDirections<T> Scores(nint group, FourDirections<nint> offsets)
        {
            var (a, b) = (Static(group, offsets.A), Static(group, offsets.B));
            var (c, d) = (Static(group, offsets.C), Static(group, offsets.D));
            if (dynamicField is not null)
            {
                (a, b) = (a + Dynamic(group, offsets.A), b + Dynamic(group, offsets.B));
                (c, d) = (c + Dynamic(group, offsets.C), d + Dynamic(group, offsets.D));
            }

            return new FourDirections<T>(a, b, c, d);
        }

        [MethodImpl(AggressiveInlining)]
        public T Score(nint group, nint offset) =>
            dynamicField is null ? Static(group, offset) : Static(group, offset) + Dynamic(group, offset);

        [MethodImpl(AggressiveInlining)]
        public T Static(nint group, nint offset) =>
            ksForLevels * T.WholeToFloat(T.SubtractWhole(T.Load(levels + group), T.Load(levels + group + offset)));

        [MethodImpl(AggressiveInlining)]
        private T Dynamic(nint group, nint offset) => kd * (T.Load(dynamicField + group + offset) - T.Load(dynamicField + group));
    }
}
