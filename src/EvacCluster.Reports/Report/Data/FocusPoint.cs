using EvacCluster.Model;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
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
        Name = overview.NameOf(summary);
        Stored = study.PointAt(summary.Point);
        Runs = [.. study.Results(Stored).Where(result => result.Status != ReplicationStatus.Failed).Take(MostRuns)];
        Data = study.ScenarioOf(Stored);
        Described = Describe(study, Stored, Runs[0].Replication);
        Headline = summary.FixedDuration ? OwnMetrics.Of(summary).First() : PointMetrics.Time;
        HeadlineTitle = summary.FixedDuration
            ? overview.Own.FirstOrDefault(quantity => quantity.Name == Headline)?.Title ?? Headline
            : "evacuation time (s)";
    }

    public PointSummary Summary { get; }

    public string Name { get; }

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

    /// <summary>The metric that the point is about.</summary>
    public string Headline { get; }

    public string HeadlineTitle { get; }

    /// <summary>See <see cref="Described"/>.</summary>
    public static Scenario? Describe(StoredStudy study, StoredPoint point, int replication = 0)
    {
        var data = study.ScenarioOf(point);
        try
        {
            return ScenarioCodec.Decode(
                new UncertainScenario(data, study.Info.Seed).Draw(replication).Data, PlanCodec.Decode(study.PlanOf(point)),
                study.SmokeOf);
        }
        catch (InvalidDataException) when (ModelCatalog.Find(data.Model)?.Revision != data.ModelRevision)
        {
            return null;
        }
    }

    /// <summary>A value for each run; none if the point lacks the metric. A fixed duration is no evacuation time.</summary>
    public List<double> ValuesOf(string metric)
    {
        var index = Summary.FixedDuration && metric == PointMetrics.Time ? -1 : Stored.Metrics.IndexOf(metric);
        return index < 0 ? [] : Runs.ConvertAll(run => Stored.Metrics.ValueOf(run, index));
    }
}
