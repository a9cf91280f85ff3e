using EvacCluster.Protocol;
using EvacCluster.Studies.Questions;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Studies.Storage;

/// <summary>
/// Plans the next round of <c>solve</c> or <c>select</c> once the last one is stored whole. A round depends only on the
/// results before it, so any cluster, and any run that was interrupted, goes through the same rounds.
/// </summary>
internal sealed class RoundPlanner(Study study, PointTable points, TargetTable targets, ResultTable results)
{
    private LimitRule? rule;

    /// <summary>The targets that change, each with its decision. None wants more runs when the question is answered.</summary>
    public List<(Target Target, PointDecision Decision)> Next() => study.Questions.SolveValues > 0 ? Solve() : Select();

    private List<(Target, PointDecision)> Solve()
    {
        var next = points.Read(0, study.PointCount).Chunk(study.Questions.SolveValues)
            .SelectMany(range => ThresholdSearch.Next(Array.ConvertAll(range, VerdictOf)).Select(value => range[value].Scenario));
        var start = new PointDecision(study.Replications.Min, StopReason.Incomplete);
        return [.. next.Distinct().Select(scenario => (targets.Find(scenario)!.Value, start))];
    }

    private List<(Target, PointDecision)> Select()
    {
        var distinct = points.Read(0, study.PointCount).Where(point => !point.IsRepeat).ToList();
        var decisions = new BestSelection(study.Replications, study.Questions.SelectWithin, distinct.Count)
            .Decide(distinct.ConvertAll(point => point.Wanted), index => RunsOf(distinct[index]));

        // The winner is the point that will be built, so it runs on until its time limit is decided too.
        if (Array.FindIndex(decisions, decision => decision.StopReason == StopReason.Selected) is >= 0 and var best
            && distinct[best] is { TimeLimit: not null } winner && winner.Wanted < study.Replications.Max
            && VerdictOf(winner) == LimitVerdict.Undecided)
        {
            decisions[best] = new(StoppingRule.NextCount(study.Replications, winner.Wanted), StopReason.Incomplete);
        }

        return
        [
            .. distinct.Zip(decisions).Where(pair => pair.Second != new PointDecision(pair.First.Wanted, pair.First.StopReason))
                .Select(pair => (targets.Find(pair.First.Scenario)!.Value, pair.Second)),
        ];
    }

    private LimitVerdict? VerdictOf(StoredPoint point) => point.StopReason == StopReason.Skipped
        ? null
        : (rule ??= new(study.Replications)).Verdict(RunsOf(point).Count(run => run.Seconds > point.TimeLimit), point.Wanted);

    private List<RunOutcome> RunsOf(StoredPoint point) => [.. results.Outcomes(point)];
}
