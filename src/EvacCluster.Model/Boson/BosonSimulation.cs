using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Simulations;

namespace EvacCluster.Model.Boson;

/// <summary>
/// Staying has score 0, and a move from c to a free cell t, with w for <c>boson_weight</c>,
/// beta · [js · static_slope · (S(c) − S(t)) + jd · w · (B(t) − B(c) − back) + j0 · w · on] + ln(bias) · nearer.
/// Four directions are scored at once, one in each lane.
/// </summary>
internal sealed class BosonSimulation : ParallelSimulation
{
    private const Purpose Decay = Purpose.Own;

    private readonly float gainPull;
    private readonly float bosonPull;
    private readonly float repeatPull;
    private readonly float nearerPull;
    private readonly float alpha;
    private readonly BosonField bosons;

    // For each cell, a bit for each direction that is a legal move.
    private readonly byte[] legalMoves;

    // For each occupied cell, a bit for the move by which its person came in the last step, if they moved.
    private readonly byte[] lastMoves;

    public BosonSimulation(Scenario scenario)
        : base(scenario)
    {
        var values = scenario.Parameters;
        var (beta, w) = (values[BosonModel.Beta], values[BosonModel.BosonWeight]);
        gainPull = (float)(beta * values[BosonModel.Js] * values[BosonModel.StaticSlope]);
        bosonPull = (float)(beta * values[BosonModel.Jd] * w);
        repeatPull = (float)(beta * values[BosonModel.J0] * w);
        nearerPull = (float)PortableMath.Log(values[BosonModel.Bias]);
        alpha = (float)values[BosonModel.Alpha];
        (bosons, lastMoves) = (new BosonField(Grid.CellCount), new byte[Grid.CellCount]);
        legalMoves = Grid.Shared(nameof(legalMoves), ListLegalMoves);
    }

    public override bool HasTrail => true;

    public override double TrailAt(int cell) => bosons.Counts[cell];

    protected override void Begin()
    {
        base.Begin();
        bosons.Clear();
        foreach (var cell in Cells)
        {
            lastMoves[cell] = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Choose(ReadOnlySpan<int> cells, Span<byte> choices)
    {
        var (random, stride) = (new CellRandom(Random(Purpose.Choice)), Grid.Stride);
        for (var person = 0; person < cells.Length; person++)
        {
            var cell = cells[person];
            var s = Neighbours.Of(Slope.AllLevels, cell, stride);
            var b = Neighbours.Of(bosons.Counts, cell, stride);
            var free = legalMoves[cell] & ~Neighbours.Marked(MemoryMarshal.AsBytes<bool>(Occupied), cell, stride);
            var last = lastMoves[cell];
            lastMoves[cell] = 0;
            var straight = Scores(s.Own - s.Straight, b.Straight - b.Own, free, last);
            var diagonal = Scores(s.Own - s.Diagonal, b.Diagonal - b.Own, free >> 4, last >> 4);
            choices[person] = (byte)Lottery.DrawOrStay(straight, diagonal, random.Uniform(cell));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Make(Span<Move> moves)
    {
        base.Make(moves);
        foreach (var move in moves)
        {
            lastMoves[move.To] = (byte)(1 << move.Direction);
            bosons.Add(move.From);
        }

        bosons.Decay(alpha, new CellRandom(Random(Decay)));
    }

    /// <summary>The scores of four directions. <paramref name="free"/> and <paramref name="last"/> have a bit for each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<float> Scores(Vector128<int> levelsGained, Vector128<int> moreBosons, int free, int last)
    {
        var (own, opposite) = (Vector128.Create(1, 2, 4, 8), Vector128.Create(4, 8, 1, 2));
        var (on, back) = (Has(last, own), Has(last, opposite));
        var nearer = Vector128.GreaterThan(levelsGained, Vector128<int>.Zero);
        var score = (gainPull * (Vector128.ConvertToSingle(levelsGained) * Slope.Unit))
            + (bosonPull * Vector128.ConvertToSingle(moreBosons - (back & Vector128<int>.One)))
            + (Vector128.Create(repeatPull) & on.AsSingle())
            + (Vector128.Create(nearerPull) & nearer.AsSingle());
        return Vector128.ConditionalSelect(Has(free, own).AsSingle(), score, Vector128.Create(Lottery.Barred));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector128<int> Has(int set, Vector128<int> bits) => Vector128.Equals(Vector128.Create(set) & bits, bits);
    }

    private byte[] ListLegalMoves()
    {
        var legal = new byte[Grid.CellCount];
        for (var cell = 0; cell < legal.Length; cell++)
        {
            for (var direction = 0; direction < Directions.All && !Grid.Solid[cell]; direction++)
            {
                legal[cell] |= (byte)(Grid.CanMove(cell, direction) ? 1 << direction : 0);
            }
        }

        return legal;
    }
}
