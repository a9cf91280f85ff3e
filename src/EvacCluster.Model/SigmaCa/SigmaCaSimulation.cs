using System.Runtime.CompilerServices;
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
internal unsafe class SigmaCaSimulation : ParallelSimulation
{
    private const Purpose SecondChoice = Purpose.Own;

    private readonly float ks;
    private readonly float kp;
    private readonly float kw;
    private readonly int r;
    private readonly SightLines[] sights;
    private readonly byte[] legalMoves;
    private readonly Lottery lottery;
    private readonly Entry[] batch;
    private readonly Vector128<float>[] densities;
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
        (Crowd, lottery) = (new CrowdView(Grid, sights, r), Lottery.Of(Directions.Straight, scenario.HeadCount));
        (batch, batchCells, densities) = (new Entry[lottery.Batch], new int[lottery.Batch], new Vector128<float>[lottery.Batch]);
        legalMoves = LegalMoves.Of(Grid);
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
            Decide(batch.AsSpan(0, count), choices);
        }
    }

    [MethodImpl(Compile.HotLoop)]
    protected override void Make(Span<Move> moves)
    {
        base.Make(moves);
        Crowd.Follow(moves);
    }

    protected override void Vacate(int exitCell) => Crowd.Flip(exitCell);

    /// <summary>Takes the next people who have a free neighbour. The others stay whatever they draw.</summary>
    [MethodImpl(Compile.HotLoop)]
    private int FillBatch(ReadOnlySpan<int> cells, ref int next)
    {
        nint count = 0, person = next, stride = Grid.Stride, most = batch.Length;
        fixed (bool* people = Occupied)
        fixed (byte* legal = legalMoves)
        fixed (int* cellOf = cells, taken = batchCells)
        fixed (Entry* entries = batch)
        {
            for (; person < cells.Length && count < most; person++)
            {
                nint cell = cellOf[person];
                var here = (byte*)people + cell;
                var free = legal[cell] & (0b1111 ^ (here[1] + (2 * here[stride]) + (4 * (here[-1] + (2 * here[-stride])))));
                (entries[count], taken[count]) = (new Entry((int)person, free), (int)cell);
                count += free != 0 ? 1 : 0;
            }
        }

        next = (int)person;
        return (int)count;
    }

    [MethodImpl(Compile.HotLoop)]
    private void ScoreMoves(ReadOnlySpan<int> cells)
    {
        Crowd.Measure(cells, densities);
        var (sheet, barred, sight) = (lottery.Scores, Vector128.Create(Lottery.Barred), r);
        var (gainPull, crowdPush, wallPush) = (Vector128.Create(ks), Vector128.Create(kp), Vector128.Create(kw));
        fixed (SightLines* all = sights)
        fixed (Vector128<float>* density = densities)
        {
            for (var entry = 0; entry < cells.Length; entry++)
            {
                var lines = all + cells[entry];
                var nearness = Vector128<float>.One - (Vector128.ConvertToSingle(SightLines.Within(lines->Walls, sight)) / sight);
                var wall = Vector128.Equals(density[entry], Vector128<float>.Zero) & (wallPush * nearness);
                var score = (gainPull * lines->Gains) - (crowdPush * density[entry]) - wall;
                sheet.Write(entry, 0, Vector128.ConditionalSelect(Vector128.Equals(lines->Gains, barred), barred, score));
            }
        }
    }

    /// <summary>The first draw if its cell is free, else the second, else Stay, without a branch.</summary>
    [MethodImpl(Compile.HotLoop)]
    private void Decide(ReadOnlySpan<Entry> entries, Span<int> choices)
    {
        fixed (int* firstDraw = firstDraws, secondDraw = secondDraws)
        {
            for (var entry = 0; entry < entries.Length; entry++)
            {
                // The second draw stands in higher bits, and Stay in the highest.
                var (person, free) = entries[entry];
                var found = (free & (1 << firstDraw[entry])) | ((free & (1 << secondDraw[entry])) << 16) | (1 << (16 + Stay));
                choices[person] = int.TrailingZeroCount(found) & 15;
            }
        }
    }

    private void FlipEverybody()
    {
        foreach (var cell in Cells)
        {
            Crowd.Flip(cell);
        }
    }

    /// <param name="Person">A place in the list of people.</param>
    /// <param name="FreeDirections">A bit for each direction whose next cell is neither solid nor occupied.</param>
    private readonly record struct Entry(int Person, int FreeDirections);
}
