using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Updating;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.SigmaCa;

/// <summary>
/// Each direction whose next cell is not solid has the score ks·gain − kp·density − wall. The patient person who draws an
/// occupied cell draws once more, and stays if that one is occupied too. The four directions are the lanes of a vector.
/// </summary>
internal class SigmaCaSimulation : ParallelSimulation
{
    private const Purpose SecondChoice = Purpose.Own;

    private readonly float ks;
    private readonly float kp;
    private readonly float kw;
    private readonly int r;
    private readonly SightLines[] sights;
    private readonly Lottery lottery;
    private readonly (int Person, int FreeDirections)[] batch;
    private readonly int[] batchCells;
    private readonly int[] firstDraws;
    private readonly int[] secondDraws;

    public SigmaCaSimulation(Scenario scenario)
        : base(scenario)
    {
        var values = scenario.Parameters;
        (ks, kp, kw) = ((float)values[SigmaCaModel.Ks], (float)values[SigmaCaModel.Kp], (float)values[SigmaCaModel.Kw]);
        r = (int)values[SigmaCaModel.R];
        sights = SightLines.OfEachCell(Grid, (Distance)values[CommonParameters.Distance]);
        (Crowd, lottery) = (new CrowdView(Grid, r), Lottery.Of(Directions.Straight, scenario.HeadCount));
        (batch, batchCells) = (new (int, int)[lottery.Batch], new int[lottery.Batch]);
        (firstDraws, secondDraws) = (new int[lottery.Batch], new int[lottery.Batch]);
    }

    protected CrowdView Crowd { get; }

    protected override void Begin()
    {
        FlipEverybody();
        base.Begin();
        FlipEverybody();
    }

    [MethodImpl(Compile.HotLoop)]
    protected override void Choose(ReadOnlySpan<int> cells, Span<int> choices)
    {
        var (firstRandom, secondRandom) = (new CellRandom(Random(Purpose.Choice)), new CellRandom(Random(SecondChoice)));
        choices.Fill(Stay);
        for (var next = 0; next < cells.Length;)
        {
            var count = FillBatch(cells, ref next);
            ScoreMoves(batchCells.AsSpan(0, count));
            lottery.Weigh(batchCells.AsSpan(0, count));
            lottery.Draw(firstRandom, firstDraws);
            lottery.Draw(secondRandom, secondDraws);
            for (var entry = 0; entry < count; entry++)
            {
                // The first draw if its cell is free, else the second, else Stay, without a branch.
                var (person, free) = batch[entry];
                var (first, second) = (free & (1 << firstDraws[entry]), free & (1 << secondDraws[entry]));
                choices[person] = int.TrailingZeroCount(first | (second & -(first == 0 ? 1 : 0)) | (1 << Stay));
            }
        }
    }

    [MethodImpl(Compile.HotLoop)]
    protected override void Make(Span<Move> moves)
    {
        base.Make(moves);
        foreach (var move in moves)
        {
            Crowd.Flip(move.From);
            Crowd.Flip(move.To);
        }
    }

    protected override void Vacate(int exitCell) => Crowd.Flip(exitCell);

    /// <summary>Takes the next people who have a free neighbour. The others stay whatever they draw.</summary>
    [MethodImpl(Compile.HotLoop)]
    private int FillBatch(ReadOnlySpan<int> cells, ref int next)
    {
        var (count, person) = (0, next);
        for (; person < cells.Length && count < batch.Length; person++)
        {
            var free = FreeDirections(cells[person]);
            (batch[count], batchCells[count]) = ((person, free), cells[person]);
            count += free != 0 ? 1 : 0;
        }

        next = person;
        return count;
    }

    [MethodImpl(Compile.HotLoop)]
    private void ScoreMoves(ReadOnlySpan<int> cells)
    {
        var sheet = lottery.Scores;
        for (var entry = 0; entry < cells.Length; entry++)
        {
            sheet.Write(entry, 0, Scores(cells[entry]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<float> Scores(int cell)
    {
        ref readonly var sight = ref sights[cell];
        var views = SightLines.Within(sight.Views, r);
        var reaches = SightLines.Within(sight.Reaches, r);
        var density = Crowd.Densities(cell, views, reaches);

        var heedsWall = Vector128.Equals(density, Vector128<float>.Zero) & (-SightLines.Lanes(sight.Steepest)).AsSingle();
        var wall = heedsWall & (kw * (Vector128<float>.One - (Vector128.ConvertToSingle(reaches) / r)));
        var score = (ks * sight.Gains) - (kp * density) - wall;

        var solid = Vector128.Equals(views, Vector128<int>.Zero).AsSingle();
        return Vector128.ConditionalSelect(solid, Vector128.Create(Lottery.Barred), score);
    }

    /// <summary>A bit for each direction whose next cell is neither solid nor occupied.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FreeDirections(int cell)
    {
        var people = MemoryMarshal.AsBytes<bool>(Occupied);
        var occupied = people[cell + 1] | (people[cell + Grid.Stride] << 1)
            | (people[cell - 1] << 2) | (people[cell - Grid.Stride] << 3);
        return (int)(-SightLines.Lanes(sights[cell].Views)).ExtractMostSignificantBits() & ~occupied;
    }

    private void FlipEverybody()
    {
        foreach (var cell in Cells)
        {
            Crowd.Flip(cell);
        }
    }
}
