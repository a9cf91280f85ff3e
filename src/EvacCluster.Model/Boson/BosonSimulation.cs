using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Updating;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Boson;

/// <summary>
/// Staying has score 0, and a move from c to a free cell t, with w for <c>boson_weight</c>,
/// beta · [js · static_slope · (S(c) − S(t)) + jd · w · (B(t) − B(c) − back) + j0 · w · on] + ln(bias) · nearer.
/// Four directions are scored at once, one in each lane.
/// </summary>
internal sealed class BosonSimulation : ParallelSimulation
{
    private const Purpose Decay = Purpose.Own;

    private readonly Vector128<float> gainPull;
    private readonly Vector128<float> bosonPull;
    private readonly Vector128<float> nearerPull;
    private readonly double alpha;
    private readonly BosonField bosons;
    private readonly Lottery lottery;

    // For each cell, S(c) − S(t), or Barred where the move is not legal.
    private readonly DirectionValues[] gains;

    // For each last move, the terms with "back" and "on".
    private readonly DirectionValues[] inertia = new DirectionValues[Stay + 1];

    // For each occupied cell, its person's move in the last step, or Stay.
    private readonly byte[] lastMoves;

    public BosonSimulation(Scenario scenario)
        : base(scenario)
    {
        var values = scenario.Parameters;
        var (beta, w) = (values[BosonModel.Beta], values[BosonModel.BosonWeight]);
        gainPull = Vector128.Create((float)(beta * values[BosonModel.Js] * values[BosonModel.StaticSlope]));
        bosonPull = Vector128.Create((float)(beta * values[BosonModel.Jd] * w));
        nearerPull = Vector128.Create((float)PortableMath.Log(values[BosonModel.Bias]));
        alpha = values[BosonModel.Alpha];
        (bosons, lastMoves) = (new BosonField(Grid.CellCount), new byte[Grid.CellCount]);
        lottery = Lottery.Of(Stay + 1, scenario.HeadCount);
        gains = Grid.Shared((Distance)values[CommonParameters.Distance], ListGains);
        for (var last = 0; last < Directions.All; last++)
        {
            var terms = new float[Directions.All];
            (terms[last], terms[Directions.Opposite(last)]) = ((float)(beta * values[BosonModel.J0] * w), -bosonPull[0]);
            inertia[last] = DirectionValues.Of(terms);
        }
    }

    public override bool HasTrail => true;

    public override double TrailAt(int cell) => bosons.Counts[cell];

    protected override void Begin()
    {
        base.Begin();
        bosons.Clear();
        foreach (var cell in Cells)
        {
            lastMoves[cell] = Stay;
        }
    }

    [MethodImpl(Compile.HotLoop)]
    protected override void Choose(ReadOnlySpan<int> cells, Span<int> choices)
    {
        var random = new CellRandom(Random(Purpose.Choice));
        for (var first = 0; first < cells.Length; first += lottery.Batch)
        {
            var batch = cells.Slice(first, Math.Min(lottery.Batch, cells.Length - first));
            ScoreMoves(batch);
            lottery.Weigh(batch);
            lottery.Draw(random, choices[first..]);
        }
    }

    [MethodImpl(Compile.HotLoop)]
    protected override void Make(Span<Move> moves)
    {
        base.Make(moves);
        foreach (var move in moves)
        {
            lastMoves[move.To] = (byte)move.Direction;
        }

        bosons.Leave(moves);
        bosons.Decay(alpha, Random(Decay));
    }

    [MethodImpl(Compile.HotLoop)]
    private void ScoreMoves(ReadOnlySpan<int> cells)
    {
        var counts = bosons.Counts;
        ReadOnlySpan<bool> occupied = Occupied;
        var (stride, sheet) = (Grid.Stride, lottery.Scores);
        for (var person = 0; person < cells.Length; person++)
        {
            var cell = cells[person];
            var (gain, more) = (gains[cell], DirectionValues.Excess(counts, cell, stride));
            var (habit, empty) = (inertia[lastMoves[cell]], DirectionValues.Lacking(occupied, cell, stride));
            sheet.Write(person, 0, Scores(gain.Straight, more.Straight, habit.Straight, empty.Straight));
            sheet.Write(person, 4, Scores(gain.Diagonal, more.Diagonal, habit.Diagonal, empty.Diagonal));
            lastMoves[cell] = Stay;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<float> Scores(Vector128<float> gain, Vector128<float> more, Vector128<float> habit, Vector128<float> empty)
    {
        var (nearer, barred) = (Vector128.GreaterThan(gain, Vector128<float>.Zero), Vector128.Create(Lottery.Barred));
        var score = (gainPull * gain) + (bosonPull * more) + habit + (nearerPull & nearer);
        return Vector128.ConditionalSelect(empty & Vector128.GreaterThan(gain, barred), score, barred);
    }

    private DirectionValues[] ListGains()
    {
        var (table, row) = (new DirectionValues[Grid.CellCount], new float[Directions.All]);
        for (var cell = 0; cell < table.Length; cell++)
        {
            for (var direction = 0; direction < Directions.All; direction++)
            {
                var isLegal = !Grid.Solid[cell] && Grid.CanMove(cell, direction);
                row[direction] = isLegal ? Slope.Gain(cell, cell + Grid.Offsets[direction]) : Lottery.Barred;
            }

            table[cell] = DirectionValues.Of(row);
        }

        return table;
    }
}
