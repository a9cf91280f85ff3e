using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Reports.Report.Data;

/// <summary>A point whose single runs the report shows.</summary>
internal sealed class FocusPoint
{
    public const int MostRuns = 20_000;

    public FocusPoint(StoredStudy study, PointSummary summary, Overview overview)
    {
        Summary = summary;
        Name = overview.NameOf(summary) is [_, ..] name ? name : summary.Case;
        Stored = study.PointAt(summary.Point);
        Runs = [.. study.Results(Stored).Where(result => result.Status != ReplicationStatus.Failed).Take(MostRuns)];
        Data = study.ScenarioOf(Stored);
        Typical = overview.Describe(Stored, Data);
        Described = Data.Uncertainty is null
            ? Typical
            : overview.Describe(Stored, new UncertainScenario(Data, study.Info.Seed).Draw(Runs[0].Replication).Data);
        Headline = summary.FixedDuration ? OwnMetrics.Of(summary).First() : PointMetrics.Time;
        HeadlineTitle = summary.FixedDuration
            ? overview.Own.FirstOrDefault(quantity => quantity.Name == Headline)?.Title ?? Headline
            : "evacuation time (s)";
    }

    public PointSummary Summary { get; }

    public int Index => Summary.Point;

    /// <summary>Empty in a study of one point without a case.</summary>
    public string Name { get; }

    /// <summary>With the mark of a point that lacks people.</summary>
    public string MarkedName => Name.Length > 0 && Summary.PeopleUnplaced > 0 ? $"{Name} {HeadCounts.Mark}" : Name;

    public string Title => $"Point {Index}: {MarkedName}";

    /// <summary>Without fire or smoke, a report says nothing of deaths.</summary>
    public bool HasHazard => Summary.Fatal > 0 || IsHazard(Data);

    public StoredPoint Stored { get; }

    /// <summary>The first runs that did not fail; at least one.</summary>
    public List<ReplicationResult> Runs { get; }

    /// <summary>The runs that had exactly this <see cref="Scenario"/>: with uncertain settings, only the first.</summary>
    public List<ReplicationResult> RunsOfScenario => Data.Uncertainty is null ? Runs : Runs[..1];

    public ScenarioData Data { get; }

    /// <summary>Null if another revision of the model made the results, so that they cannot be run again.</summary>
    public Scenario? Scenario => Described?.Model.Revision == Data.ModelRevision ? Described : null;

    /// <summary>The plan and settings of any revision: to show, never to run. Null if this version cannot read them.</summary>
    public Scenario? Described { get; }

    /// <summary>As <see cref="Described"/>, but with the typical value of each uncertain setting.</summary>
    public Scenario? Typical { get; }

    /// <summary>The metric that the point is about.</summary>
    public string Headline { get; }

    public string HeadlineTitle { get; }

    /// <summary>Whether anything in a scenario can harm people.</summary>
    public static bool IsHazard(ScenarioData data) => data.Fire is not null || data.Smoke is not null;

    /// <summary>A value for each run; none if the point lacks the metric. A fixed duration is no evacuation time.</summary>
    public List<double> ValuesOf(string metric)
    {
        var index = Summary.FixedDuration && metric == PointMetrics.Time ? -1 : Stored.Metrics.IndexOf(metric);
        return index < 0 ? [] : Runs.ConvertAll(run => Stored.Metrics.ValueOf(run, index));
    }
}
