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

    // For each occupied cell, a bit for its person's move in the last step.
    private readonly byte[] lastMoves;

    public BosonSimulation(Scenario scenario)
        : base(scenario)
    {
        alpha = scenario.Parameters[BosonModel.Alpha];
        (bosons, lastMoves) = (new BosonField(Grid.CellCount, Grid.Stride + 2), new byte[Grid.CellCount]);
        lottery = Lottery.Of(Stay + 1, scenario.HeadCount);
        scores = new BosonScores(scenario.Parameters, Grid, Slope, bosons, lottery.Batch);
        (batchCells, batchMoves) = (new(lottery.Batch, 0), new(lottery.Batch, 0));
    }

    public override bool HasTrail => true;

    public override double TrailAt(int cell) => bosons[cell];

    protected override void Begin()
    {
        foreach (var cell in Cells)
        {
            bosons.FlipPerson(cell);
        }

        base.Begin();
        bosons.Clear();
        foreach (var cell in Cells)
        {
            bosons.FlipPerson(cell);
            lastMoves[cell] = 0;
        }
    }

    [MethodImpl(Compile.HotLoop)]
    protected override void Choose(ReadOnlySpan<int> cells, Span<int> choices)
    {
        var random = new CellRandom(Random(Purpose.Choice));
        for (var first = 0; first < cells.Length; first += lottery.Batch)
        {
            var batch = cells.Slice(first, Math.Min(lottery.Batch, cells.Length - first));
            FillBatch(batch);
            scores.Write(batchCells.Start, batchMoves.Start, batch.Length, lottery.Scores);
            lottery.Weigh(batch);
            lottery.Draw(random, choices[first..]);
        }
    }

    [MethodImpl(Compile.HotLoop)]
    protected override void Make(Span<Move> moves)
    {
        base.Make(moves);
        var last = lastMoves;
        foreach (ref var move in moves)
        {
            last[move.To] = (byte)(1 << move.Direction);
        }

        bosons.Follow(moves);
        bosons.Decay(alpha, Random(Decay));
    }

    protected override void Vacate(int exitCell) => bosons.FlipPerson(exitCell);

    [MethodImpl(Compile.HotLoop)]
    private void FillBatch(ReadOnlySpan<int> cells)
    {
        cells.CopyTo(batchCells.Slice(0, cells.Length));
        var next = batchMoves.Start;
        fixed (byte* last = lastMoves)
        {
            foreach (nint cell in cells)
            {
                *next++ = last[cell];
                last[cell] = 0;
            }
        }
    }
}
