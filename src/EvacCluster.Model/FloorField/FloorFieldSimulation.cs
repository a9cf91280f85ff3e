using EvacCluster.Model.Fields;
using EvacCluster.Model.FloorField.Rule;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Updating;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.FloorField;

/// <summary>
/// The definition of the model: a person chooses among their own cell and the free neighbours, with probability
/// proportional to exp(−ks·S + kd·D). The kernel gives the same bits faster.
/// </summary>
internal sealed class FloorFieldSimulation : ParallelSimulation
{
    private readonly FloorFieldRule rule;
    private readonly Trail? trail;

    public FloorFieldSimulation(Scenario scenario, VectorWidth? trailWidth = null)
        : base(scenario, scenario.Parameters[FloorFieldParameters.Friction])
    {
        rule = new FloorFieldRule(scenario.Parameters);
        trail = rule.CreateTrail(Grid, trailWidth);
    }

    public override bool HasTrail => trail is not null;

    public override double TrailAt(int cell) => trail?[cell] ?? 0;

    protected override void Begin()
    {
        base.Begin();
        trail?.Clear();
    }

    protected override void Choose(ReadOnlySpan<int> cells, Span<int> choices)
    {
        var random = new CellRandom(Random(Purpose.Choice));
        Span<float> scores = stackalloc float[rule.DirectionCount];
        for (var person = 0; person < cells.Length; person++)
        {
            var cell = cells[person];
            for (var direction = 0; direction < scores.Length; direction++)
            {
                var target = cell + Grid.Offsets[direction];
                var isFree = !Occupied[target] && Grid.CanMove(cell, direction);
                scores[direction] = isFree ? Score(cell, target) : float.NegativeInfinity;
            }

            choices[person] = Draw(scores, random.Uniform(cell));
        }
    }

    protected override void Make(Span<Move> moves)
    {
        base.Make(moves);
        foreach (var move in moves)
        {
            trail?.Add(move.From);
        }

        trail?.Spread();
    }

    /// <summary>Lays the moves' weights end to end, then that of staying, and finds where the random number falls.</summary>
    private static int Draw(Span<float> scores, float uniform)
    {
        var shift = 0f;
        foreach (var score in scores)
        {
            shift = score > FloorFieldRule.HighestScore && score > shift ? score : shift;
        }

        var total = 0f;
        foreach (ref var score in scores)
        {
            total += float.IsFinite(score) ? FloatExp.Of(score - shift) : 0;
            score = total;
        }

        var drawn = uniform * (total + FloatExp.Of(-shift));
        for (var direction = 0; direction < scores.Length; direction++)
        {
            if (drawn < scores[direction])
            {
                return direction;
            }
        }

        return Stay;
    }

    private float Score(int cell, int target) =>
        (rule.Ks * Slope.Gain(cell, target)) + (trail is null ? 0 : rule.Kd * (trail[target] - trail[cell]));
}
