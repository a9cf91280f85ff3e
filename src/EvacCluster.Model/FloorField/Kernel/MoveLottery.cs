using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>
/// The choice of <see cref="FloorFieldSimulation"/>, for a vector of neighbouring cells at once: the same operations in the
/// same order. Cells without anybody who can move have no weights, and so stay.
/// </summary>
internal sealed unsafe class MoveLottery<T, TMoves>
    where T : unmanaged, ILanes<T>
    where TMoves : struct, INeighbourhood
{
    // 8 MB. A larger table is no faster than computing, since it comes from main memory.
    private const int MostTabulatedWeights = 1 << 21;

    private readonly FloorFieldRule rule;
    private readonly Slope slope;
    private readonly Trail? trail;
    private readonly int[] offsets;
    private readonly WeightTable? table;
    private readonly PaddedArray<float> runningSums = new(TMoves.Count * T.Count, 0);

    public MoveLottery(Grid grid, FloorFieldRule rule, Trail? trail)
    {
        (this.rule, this.trail, slope, offsets) = (rule, trail, Slope.Of(grid, rule.Distance), grid.Offsets);

        // No move gains more than 2 cells, so such weights never need a shift.
        if (trail is null && rule.Ks * 2 <= FloorFieldRule.HighestScore && grid.CellCount * TMoves.Count <= MostTabulatedWeights)
        {
            table = grid.Shared((rule.Distance, rule.Ks), () => Tabulate(grid.CellCount));
        }
    }

    /// <summary>Of the moves open to each person in the listed vectors of cells, leaves at most one: their choice.</summary>
    public void Draw(ReadOnlySpan<int> vectors, BitPlanes moves, CellRandom random)
    {
        if (table is null)
        {
            DrawByScores(vectors, moves, random);
        }
        else
        {
            DrawByTable(vectors, moves, random, table.Weights.Start);
        }
    }

    /// <summary>Keeps the move on whose stretch of the running sums the drawn number falls.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Pick(BitPlanes moves, int cell, T* sums, T drawn)
    {
        var earlier = default(T);
        for (var direction = 0; direction < TMoves.Count; direction++)
        {
            var reached = T.Less(drawn, sums[direction]);
            moves[direction].SetMask(cell, reached ^ earlier);
            earlier = reached;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void DrawByTable(ReadOnlySpan<int> vectors, BitPlanes moves, CellRandom random, float* table)
    {
        var sums = (T*)runningSums.Start;
        foreach (var cell in vectors)
        {
            var weights = (T*)(table + (cell * TMoves.Count));
            var total = default(T);
            for (var direction = 0; direction < TMoves.Count; direction++)
            {
                sums[direction] = total += weights[direction] & moves[direction].Mask<T>(cell);
            }

            Pick(moves, cell, sums, random.Uniform<T>(cell) * (total + T.Of(1)));
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void DrawByScores(ReadOnlySpan<int> vectors, BitPlanes moves, CellRandom random)
    {
        var sums = (T*)runningSums.Start;
        var scores = new Scores(rule, slope, trail);
        foreach (var cell in vectors)
        {
            var (total, best) = (default(T), default(T));
            for (var direction = 0; direction < TMoves.Count; direction++)
            {
                var open = moves[direction].Mask<T>(cell);
                var score = scores.Of(cell, offsets[direction]) & open;
                best = T.Max(best, score);
                sums[direction] = total += FloatExp.Of(score) & open;
            }

            var tooHigh = T.Less(T.Of(FloorFieldRule.HighestScore), best);
            total = T.IsZero(tooHigh) ? total + T.Of(1) : SumAgain(moves, cell, best & tooHigh);
            Pick(moves, cell, sums, random.Uniform<T>(cell) * total);
        }
    }

    /// <summary>The rare case of scores that could overflow. Returns the total, with the weight of staying.</summary>
    [MethodImpl(NoInlining)]
    private T SumAgain(BitPlanes moves, int cell, T shift)
    {
        var (scores, total) = (new Scores(rule, slope, trail), default(T));
        for (var direction = 0; direction < TMoves.Count; direction++)
        {
            total += FloatExp.Of(scores.Of(cell, offsets[direction]) - shift) & moves[direction].Mask<T>(cell);
            ((T*)runningSums.Start)[direction] = total;
        }

        return total + FloatExp.Of(default(T) - shift);
    }

    private WeightTable Tabulate(int cells)
    {
        var (scores, weights) = (new Scores(rule, slope, null), new PaddedArray<float>((cells + T.Count) * TMoves.Count, 0));
        for (var cell = 0; cell < cells; cell += T.Count)
        {
            for (var direction = 0; direction < TMoves.Count; direction++)
            {
                ((T*)(weights.Start + (cell * TMoves.Count)))[direction] = FloatExp.Of(scores.Of(cell, offsets[direction]));
            }
        }

        return new WeightTable(weights);
    }

    /// <summary>For each vector of cells, a vector of weights for each direction.</summary>
    private sealed record WeightTable(PaddedArray<float> Weights);

    private readonly struct Scores(FloorFieldRule rule, Slope slope, Trail? trail)
    {
        private readonly T ks = T.Of(rule.Ks);
        private readonly T kd = T.Of(rule.Kd);
        private readonly int* s = slope.Levels;
        private readonly float* d = trail is null ? null : trail.Values;

        [MethodImpl(AggressiveInlining)]
        public T Of(nint cell, nint offset)
        {
            var score = ks * (T.WholeToFloat(T.SubtractWhole(T.Load(s + cell), T.Load(s + cell + offset))) * T.Of(Slope.Unit));
            return d is null ? score : score + (kd * (T.Load(d + cell + offset) - T.Load(d + cell)));
        }
    }
}
