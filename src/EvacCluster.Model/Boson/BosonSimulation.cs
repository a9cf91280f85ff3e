using System.Runtime.CompilerServices;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Updating;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Boson;

/// <summary>People draw their moves by <see cref="BosonScores"/>. Those who move leave a boson, and then bosons decay.</summary>
internal sealed unsafe class BosonSimulation : ParallelSimulation
{
    private const Purpose Decay = Purpose.Own;

    private readonly double alpha;
    private readonly BosonField bosons;
    private readonly BosonScores scores;
    private readonly Lottery lottery;
    private readonly PaddedArray<int> batchCells;
    private readonly PaddedArray<int> batchMoves;

    public BosonSimulation(Scenario scenario)
        : base(scenario)
    {
        alpha = scenario.Parameters[BosonModel.Alpha];
        bosons = new BosonField(Grid.CellCount, Grid.Stride + 2);
        lottery = Lottery.Of(Stay + 1, scenario.HeadCount);
        scores = new BosonScores(scenario.Parameters, Grid, Slope, bosons, lottery.Batch);
        (batchCells, batchMoves) = (new(lottery.Batch, 0), new(lottery.Batch, 0));
    }

    public override bool HasTrail => true;

    public override double TrailAt(int cell) => bosons[cell];

    protected override void Begin()
    {
        FlipEverybody();
        base.Begin();
        bosons.Clear();
        FlipEverybody();
    }

    [MethodImpl(Compile.HotLoop)]
    protected override void Choose(ReadOnlySpan<int> cells, Span<int> choices)
    {
        var random = new CellRandom(Random(Purpose.Choice));
        for (var first = 0; first < cells.Length; first += lottery.Batch)
        {
            var batch = cells.Slice(first, Math.Min(lottery.Batch, cells.Length - first));
            batch.CopyTo(batchCells.Slice(0, batch.Length));
            LastMoves.Slice(first, batch.Length).CopyTo(batchMoves.Slice(0, batch.Length));
            scores.Write(batchCells.Start, batchMoves.Start, batch.Length, lottery.Scores);
            lottery.Weigh(batch);
            lottery.Draw(random, choices[first..]);
        }
    }

    [MethodImpl(Compile.HotLoop)]
    protected override void Make(Span<Move> moves)
    {
        base.Make(moves);
        bosons.Follow(moves);
        bosons.Decay(alpha, Random(Decay));
    }

    protected override void Vacate(int exitCell) => bosons.FlipPerson(exitCell);

    private void FlipEverybody()
    {
        foreach (var cell in Cells)
        {
            bosons.FlipPerson(cell);
        }
    }
}
