using EvacCluster.Protocol;
using EvacCluster.Studies.Questions;
using MathNet.Numerics.Distributions;

namespace EvacCluster.Studies.Tests.Questions;

public class SelectionTests
{
    private static readonly ReplicationRule Rule = new(20, 2000);

    // The hardest case: every other point is worse than the best by just over the tolerance.
    [Fact]
    public void It_picks_a_point_within_the_tolerance_at_least_95_times_in_100()
    {
        const int Trials = 200;
        var right = Enumerable.Range(0, Trials).Count(seed =>
        {
            var random = new Random(seed);
            var common = Normal.Samples(random, 0, 3).Take(Rule.Max).ToArray();
            var best = seed % 8;
            return best == Selected(8, (point, run) =>
                new(0, false, (point == best ? 100 : 101.01) + common[run] + Normal.Sample(random, 0, 3)));
        });

        Assert.InRange(right, 0.95 * Trials, Trials);
    }

    [Fact]
    public void A_fast_point_loses_to_a_slow_one_if_it_has_deaths_or_unfinished_runs_even_late_ones()
    {
        var random = new Random(1);

        // Two fast points are too close to tell apart before their first mishaps, by when the slow one has long been out.
        Assert.Equal(2, Selected(3, (point, run) => point switch
        {
            0 when run % 10 == 9 && run > 40 => new(1, false, double.PositiveInfinity),
            1 when run % 10 == 5 && run > 40 => new(0, true, double.PositiveInfinity),
            _ => new(0, false, (point == 2 ? 200 : 100) + Normal.Sample(random, 0, 10)),
        }));
    }

    [Fact]
    public void Points_that_cannot_be_told_apart_by_the_last_run_are_named()
    {
        var random = new Random(1);

        var decisions = Run(3, within: 0, (point, _) => new(0, false, (point == 2 ? 200 : 100) + Normal.Sample(random, 0, 5)));

        Assert.Equal([StopReason.Max, StopReason.Selected], decisions[..2].Select(decision => decision.StopReason).Order());
        Assert.Equal(new PointDecision(Rule.Min, StopReason.Eliminated), decisions[2]);
    }

    private static int Selected(int points, Func<int, int, RunOutcome> simulate) =>
        Array.FindIndex(Run(points, within: 0.01, simulate), decision => decision.StopReason == StopReason.Selected);

    private static PointDecision[] Run(int points, double within, Func<int, int, RunOutcome> simulate)
    {
        var (selection, runs) = (new BestSelection(Rule, within, points), new List<RunOutcome>[points]);
        var decisions = Enumerable.Repeat(new PointDecision(Rule.Min, StopReason.Incomplete), points).ToArray();
        while (Array.Exists(decisions, decision => decision.StopReason == StopReason.Incomplete))
        {
            for (var point = 0; point < points; point++)
            {
                for (runs[point] ??= []; runs[point].Count < decisions[point].Wanted;)
                {
                    runs[point].Add(simulate(point, runs[point].Count));
                }
            }

            decisions = selection.Decide([.. runs.Select(own => own.Count)], point => runs[point]);
        }

        return decisions;
    }
}
