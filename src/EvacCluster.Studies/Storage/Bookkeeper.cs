using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;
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

    public Totals Totals { get; private set; } = totals;

    public CommitCount Count { get; private set; }

    /// <summary>How many wanted replications turned out to be in the store already.</summary>
    public long Found { get; private set; }

    /// <summary>The targets that missed their precision, and now want more.</summary>
    public List<Target> Raised { get; } = [];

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
                target = isNew ? target with { Wanted = study.Replications.Min } : Settle(Extend(target, study.Replications.Min));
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
            var after = Settle(before with { Done = done, Failed = failed });
            targets.Update(after);
            Account(before, after);
            if (after.Wanted > before.Wanted)
            {
                Raised.Add(after);
            }
        }
    }

    // While a target has all it wants, either stops it or raises it to the next count.
    private Target Settle(Target target)
    {
        while (target.Done == target.Wanted)
        {
            var durations = results.Durations(target.Scenario, target.Wanted);
            var reason = StoppingRule.Decide(study.Replications, target.Wanted, target.Failed, durations);
            if (reason != StopReason.Incomplete)
            {
                return target with { StopReason = reason };
            }

            target = Extend(target, StoppingRule.NextCount(study.Replications, target.Wanted));
        }

        return target;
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
