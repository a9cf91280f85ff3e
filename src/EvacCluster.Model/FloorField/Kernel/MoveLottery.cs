using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.FloorField.Rule;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>
/// The draw of <see cref="FloorFieldSimulation"/> for a group of cells at once: the same operations in the same order.
/// A cell without anybody who can move has no weights, and so gets no move.
/// </summary>
internal sealed unsafe class MoveLottery<T, TMoves>
    where T : unmanaged, ILanes<T>
    where TMoves : struct, INeighbourhood
{
    // 8 MB for each value of ks. Larger plans compute their weights, so that a sweep does not fill the memory.
    private const int MostTabulatedWeights = 1 << 21;
    private const int LongestBatch = 128;

    private readonly int batchLength;
    private readonly BitPlanes moves;
    private readonly MoveWeights<T, TMoves> weights;
    private readonly WeightTable? table;
    private readonly LaneTables tables = LaneTables.Shared;

    public MoveLottery(Grid grid, FloorFieldRule rule, Trail? trail, BitPlanes moves, int people)
    {
        (this.moves, batchLength) = (moves, Math.Clamp(people, 1, LongestBatch));
        weights = new MoveWeights<T, TMoves>(grid, rule, trail, batchLength);

        // Without a trail the weights never change. No move gains more than 2 cells.
        if (trail is null && rule.Ks * 2 <= FloorFieldRule.HighestScore && grid.CellCount * TMoves.Count <= MostTabulatedWeights)
        {
            table = grid.Shared((rule.Distance, rule.Ks), () => new WeightTable(weights.Tabulate()));
        }
    }

    /// <summary>Of the moves open to each person in the groups, leaves at most one: their choice.</summary>
    [MethodImpl(Compile.HotLoop)]
    public void Draw(ReadOnlySpan<int> groups, CellRandom random)
    {
        if (table is not null)
        {
            PickByTable(groups, random, table.Weights.Start);
            return;
        }

        for (var first = 0; first < groups.Length; first += batchLength)
        {
            var batch = groups.Slice(first, Math.Min(batchLength, groups.Length - first));
            weights.Compute(batch, moves);
            PickByWeights(batch, random);
        }
    }

    [MethodImpl(Compile.HotLoop)]
    private void PickByTable(ReadOnlySpan<int> groups, CellRandom random, float* table)
    {
        var picker = new MovePicker<T, TMoves>(moves, tables);
        var numbers = random.Widen<T>();
        foreach (nint group in groups)
        {
            picker.Pick(group, (T*)(table + (group * TMoves.Count)), numbers.UniformFrom((int)group));
        }
    }

    [MethodImpl(Compile.HotLoop)]
    private void PickByWeights(ReadOnlySpan<int> groups, CellRandom random)
    {
        var picker = new MovePicker<T, TMoves>(moves, tables);
        var numbers = random.Widen<T>();
        var moving = weights.OfMoving;
        var staying = weights.OfStaying;
        nint stayingStep = weights.IsShifted ? 1 : 0;
        foreach (nint group in groups)
        {
            moving = picker.PickPacked(group, moving, *staying, numbers.UniformFrom((int)group));
            staying += stayingStep;
        }
    }

    /// <summary>For each group of the grid, a vector of weights for each direction.</summary>
    private sealed record WeightTable(PaddedArray<float> Weights);
}
