using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;
using EvacCluster.Studies.Questions;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage.Sqlite;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Studies.Storage;

/// <summary>
/// The changes of one transaction: it lists points and files results, and keeps targets and totals in step with them.
/// What it has counted is thrown away with it if the transaction fails.
/// </summary>
internal sealed class Bookkeeper(Database database, Study study, Totals totals)
{
    private readonly ScenarioTable scenarios = new(database);
    private readonly PointTable points = new(database);
    private readonly TargetTable targets = new(database);
    private readonly ResultTable results = new(database);
    private readonly Dictionary<string, long> nodes = [];
    private LimitRule? limitRule;

    public Totals Totals { get; private set; } = totals;

    public CommitCount Count { get; private set; }

    /// <summary>How many wanted replications turned out to be in the store already.</summary>
    public long Found { get; private set; }

    /// <summary>The targets that now want more and lack it, by their first point.</summary>
    public SortedDictionary<int, Target> Raised { get; } = [];

    /// <summary>Makes this the store's study. The list of points stays if it is the same study; failures are forgotten.</summary>
    public void Adopt(string fingerprint, bool isSame)
    {
        results.RemoveFailures();
        if (isSame)
        {
            targets.Reopen();
            Found = Totals.Done - Totals.Failed;
            Totals = Totals with { Done = Found, Failed = 0 };
            return;
        }

        new StudyTable(database).Replace(study, fingerprint);
        points.Clear();
        Totals = new Totals(0, (long)study.PointCount * study.Replications.Min, 0, 0);
    }

    public void ListPoints(int most)
    {
        var end = Math.Min(study.PointCount, Totals.Listed + most);
        var (last, layout) = (new ScenarioData(), 0L);
        for (var index = Totals.Listed; index < end; index++)
        {
            var point = study.PointAt(index);
            if (point.Data.PlanHash != last.PlanHash || point.Data.Model != last.Model
                || !point.Data.MetricNames.Equals(last.MetricNames))
            {
                (last, layout) = (point.Data, scenarios.AddLayout(point));
            }

            var (scenario, isNew) = scenarios.Add(point, layout, study.Seed);
            points.Add(point, index, scenario);
            Totals = Totals with { Listed = index + 1, Planned = Totals.Planned - study.Replications.Min };
            if (isNew || targets.Find(scenario) is null)
            {
                var target = new Target(index, scenario, 0, 0, 0);
                target = study.Questions.SolveValues > 0 ? target with { StopReason = StopReason.Skipped }
                    : isNew ? target with { Wanted = study.Replications.Min }
                    : Settle(Extend(target, study.Replications.Min));
                targets.Add(target);
                Account(default, target);
            }
        }
    }

    public void File(CompletedBatch batch)
    {
        var scenario = scenarios.KeyOf(batch.PointId)
            ?? throw new LedgerException(
                $"Node '{batch.Node}' sent results of point {batch.PointId}, which is not in this study.");
        var node = nodes.TryGetValue(batch.Node, out var known) ? known : nodes[batch.Node] = results.AddNode(batch.Node);
        var before = targets.Find(scenario) ?? default;
        var (stored, done, failed) = (0, before.Done, before.Failed);
        foreach (var result in batch.Results)
        {
            var addition = results.Add(scenario, node, result, batch);
            stored += addition == Addition.Repeated ? 0 : 1;
            if (addition != Addition.Repeated && result.Replication < before.Wanted)
            {
                done += addition == Addition.New ? 1 : 0;
                failed += addition == Addition.InPlaceOfFailure ? -1 : result.Status == ReplicationStatus.Failed ? 1 : 0;
            }
        }

        Count = new CommitCount(Count.Stored + stored, Count.Repeated + batch.Results.Count - stored);
        if ((done, failed) != (before.Done, before.Failed))
        {
            Replace(before, Settle(before with { Done = done, Failed = failed }));
        }
    }

    /// <summary>
    /// Once a round of <c>solve</c> or <c>select</c> is stored whole, plans the next ones until some result is missing.
    /// A failed replication holds the search up, because a decision without it could differ from that of a clean run.
    /// </summary>
    public void PlanRounds()
    {
        while (study.Questions.RunsInRounds && Totals.Done == Totals.Planned && Totals.Failed == 0)
        {
            var planned = Totals.Planned;
            foreach (var (target, (wanted, reason)) in new RoundPlanner(study, points, targets, results).Next())
            {
                Replace(target, wanted > target.Wanted ? Settle(Extend(target, wanted)) : target with { StopReason = reason });
            }

            if (Totals.Planned == planned)
            {
                return;
            }
        }
    }

    private void Replace(Target before, Target after)
    {
        targets.Update(after);
        Account(before, after);
        if (after.Wanted > before.Wanted && after.Done < after.Wanted)
        {
            Raised[after.FirstPoint] = after;
        }
    }

    // While a target has all it wants, either stops it or raises it to the next count. Under 'select', rounds do that.
    private Target Settle(Target target)
    {
        while (target.Done == target.Wanted && !study.Questions.HasSelectWithin)
        {
            var reason = Decide(target);
            if (reason != StopReason.Incomplete)
            {
                return target with { StopReason = reason };
            }

            target = Extend(target, StoppingRule.NextCount(study.Replications, target.Wanted));
        }

        return target;
    }

    private StopReason Decide(Target target)
    {
        var durations = results.Durations(target.Scenario, target.Wanted);
        if (!study.Questions.HasTimeLimit || !study.Replications.IsAdaptive
            || points.LimitOf(target.FirstPoint) is not var (limit, stepSeconds))
        {
            return StoppingRule.Decide(study.Replications, target.Wanted, target.Failed, durations);
        }

        limitRule ??= new LimitRule(study.Replications);
        return limitRule.Decide(
            limit, target.Wanted, target.Failed, [.. durations.Select(steps => Rounding.Tidy(steps * stepSeconds))]);
    }

    private Target Extend(Target target, int wanted)
    {
        var (stored, failed) = results.Count(target.Scenario, target.Wanted, wanted);
        Found += stored;
        return target with { Wanted = wanted, Done = target.Done + stored, Failed = target.Failed + failed };
    }

    private void Account(Target before, Target after) => Totals = Totals with
    {
        Planned = Totals.Planned + after.Wanted - before.Wanted,
        Done = Totals.Done + after.Done - before.Done,
        Failed = Totals.Failed + after.Failed - before.Failed,
    };
}
