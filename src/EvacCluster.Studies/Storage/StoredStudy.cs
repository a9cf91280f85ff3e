using System.Globalization;
using EvacCluster.Input;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Smoke;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Protocol.Work;
using EvacCluster.Studies.Questions;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage.Sqlite;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Studies.Storage;

/// <summary>Sees a result of a point, and its value for each of the point's metrics.</summary>
internal delegate void RowVisitor(StoredPoint point, ReplicationResult result, ReadOnlySpan<double> values);

/// <summary>
/// A finished, half-finished or running study, as it was at the moment of opening: open it again to see more.
/// For one thread at a time. Points and results are streamed, and can be enumerated more than once.
/// </summary>
internal sealed class StoredStudy : IDisposable
{
    private readonly Database database;
    private readonly PointTable points;
    private readonly ResultTable results;
    private readonly ScenarioTable scenarios;
    private readonly CancellationToken cancellation;
    private readonly SharedCache<string, SmokeField> fires = new(capacity: 8);
    private LimitRule? limitRule;
    private StudySummary? answers;
    private RereadStudy? reread;

    private StoredStudy(Database database, CancellationToken cancellation)
    {
        (this.database, this.cancellation) = (database, cancellation);
        (points, results, scenarios) = (new(database), new(database), new(database));
        var study = new StudyTable(database);
        Info = study.Read();
        var totals = study.ReadTotals();
        (ListedPoints, Progress) = (totals.Listed, new LedgerProgress(totals.Planned, totals.Done, 0, totals.Failed));
    }

    public StudyInfo Info { get; }

    public LedgerProgress Progress { get; }

    /// <summary>Fewer than the study has only while the work has not reached the rest of a very large one.</summary>
    public int ListedPoints { get; }

    /// <summary>Nothing is missing, though some replications may have failed.</summary>
    public bool IsFinished => ListedPoints == Info.PointCount && Progress.Done == Progress.Planned;

    private RereadStudy Reread => reread ??= new RereadStudy(Bundle(), Info.PointCount);

    /// <summary>Cancelling ends any enumeration of points or results.</summary>
    /// <exception cref="InputException">There is no store, or it is foreign, newer or damaged.</exception>
    public static StoredStudy Open(string folder, CancellationToken cancellation = default)
    {
        var database = StoreFile.OpenToRead(folder);
        return StoreFile.Guard(database, () => new StoredStudy(database, cancellation));
    }

    /// <summary>The study's files. Its fires are only named in it.</summary>
    public StudyBundle Bundle() => new StudyTable(database).Bundle();

    /// <summary>All that it takes to read the study again.</summary>
    public StudyBundle WholeBundle() => new FireTable(database).Fill(Bundle());

    public StudyNotes Notes() => new NoteTables(database) is { Exist: true } tables ? tables.Read() : Reread.Notes;

    public IEnumerable<StoredPoint> Points() => points.Read(0, ListedPoints);

    public StoredPoint PointAt(int index) => points.Read(index, index + 1).First();

    /// <summary>The point with this index or id, as the user gave it to <paramref name="flag"/>.</summary>
    /// <exception cref="InputException">The study has no such point.</exception>
    public StoredPoint FindPoint(string indexOrId, string flag = "--point")
    {
        if (scenarios.KeyOf(indexOrId.ToLowerInvariant()) is { } scenario
            && new TargetTable(database).Find(scenario) is { } target)
        {
            return PointAt(target.FirstPoint);
        }

        return int.TryParse(indexOrId, NumberStyles.None, CultureInfo.InvariantCulture, out var index) && index < ListedPoints
            ? PointAt(index)
            : throw new InputException(
                new Location(flag),
                $"The results have no point '{indexOrId}'.",
                $"Give a number from 0 to {ListedPoints - 1}, or a point_id from {ResultFileNames.Summary}.");
    }

    public ScenarioData ScenarioOf(StoredPoint point) => scenarios.Read(point.Scenario, Info.Seed).Data;

    public PlanData PlanOf(StoredPoint point) => scenarios.Plan(point.PlanHash);

    /// <summary>The computed fire that a scenario names.</summary>
    public SmokeField SmokeOf(string hash) => fires.Get(hash, () => new FireTable(database).Read(hash));

    /// <summary>The metrics of all points together, as in replications.csv. Only their names mean anything.</summary>
    public PointMetrics AllMetrics() => points.AllMetrics();

    /// <summary>Replications 0 to n − 1, failed ones included. In an incomplete point, n is at the first one missing.</summary>
    public IEnumerable<ReplicationResult> Results(StoredPoint point)
    {
        var count = 0;
        cancellation.ThrowIfCancellationRequested();
        foreach (var result in results.Read(point.Scenario, point.Wanted))
        {
            cancellation.ThrowIfCancellationRequested();
            count++;
            yield return result;
        }

        if (count < point.Wanted && point.StopReason != StopReason.Incomplete)
        {
            throw database.Damaged($"replication {count} of point {point.Index} is missing");
        }
    }

    /// <summary>Any stored replication, even one past n; null if it was never run.</summary>
    public ReplicationResult? Result(StoredPoint point, int replication) => results.Find(point.Scenario, replication)?.Result;

    public PointSummary Summarize(StoredPoint point, RowVisitor? visit = null)
    {
        var (over, time) = (0, point.Metrics.IndexOf(PointMetrics.Time));
        void Visit(ReplicationResult result, ReadOnlySpan<double> values)
        {
            over += values[time] > point.TimeLimit ? 1 : 0;
            visit?.Invoke(point, result, values);
        }

        var runsPerSample = Info.Questions.RunsPerSample();
        var summary = PointStatistics.Summarize(point.Metrics, Results(point), Visit, runsPerSample: runsPerSample);
        (summary.Point, summary.PointId, summary.Case, summary.Model) = (point.Index, point.Id, point.Case, point.Model);
        (summary.FixedDuration, summary.StopReason) = (point.HasFixedDuration, point.StopReason);
        summary.Values.AddRange(point.Values);
        summary.TypedValues = point.TypedValues;
        summary.PeopleUnplaced = point.Unplaced ?? Reread.UnplacedAt(point.Index, () => ScenarioOf(point));
        if (point.TimeLimit is { } limit)
        {
            summary.Limit = (limitRule ??= new LimitRule(Info.Replications, runsPerSample)).Answer(limit, over, summary);
        }

        // The mean of a choice among words would mean nothing.
        foreach (var choice in Info.Questions.Uncertain.Where(input => input.Labels.Count > 0))
        {
            summary.Metrics.Remove(summary.Find(UncertainScenario.ColumnPrefix + choice.Name));
        }

        return summary;
    }

    /// <summary>
    /// One for every point of the study, but for the values that <c>solve</c> skipped. A point that is not listed yet has only
    /// its index, and is incomplete.
    /// </summary>
    public IEnumerable<PointSummary> Summaries(RowVisitor? visit = null) => Points()
        .Where(point => point.StopReason != StopReason.Skipped)
        .Select(point => Summarize(point, visit))
        .Concat(Enumerable.Range(ListedPoints, Info.PointCount - ListedPoints).Select(index => new PointSummary
        {
            Point = index,
            Values = { Info.SweptNames.Select(_ => "") },
            Metrics = { new Sample().Summarize(PointMetrics.Time) },
        }));

    /// <summary>The study's summary with its answers, but without its points.</summary>
    public StudySummary SummaryHeader() => new(answers ??= StoredAnswers.Of(this))
    {
        Name = Info.Name,
        Seed = Info.Seed,
        Version = Info.Version,
        SweptNames = { Info.SweptNames },
        PointCount = Info.PointCount,
        Finished = IsFinished,
        Planned = Progress.Planned,
        Done = Progress.Done,
        Failed = Progress.Failed,
    };

    public void Dispose() => database.Dispose();
}
