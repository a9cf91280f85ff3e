using EvacCluster.Protocol;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Report.Data;

/// <summary>What a report keeps from one pass over all points.</summary>
internal sealed class Overview(StoredStudy study)
{
    private const int MostListedWhole = 24;
    private const int MostListed = 10;
    private const int MostInFocus = 4;
    private const int MostOwnMetrics = 4;

    private readonly Ranking ranking = Ranking.For(study.Info.Replications);
    private readonly SortedSet<PointSummary> best = new(Ranking.For(study.Info.Replications));
    private readonly List<Quantity> own = [];
    private bool hasTimes;

    public StudyInfo Study => study.Info;

    public SweepTable Sweep { get; } = new(study.Info);

    /// <summary>In the order of their rank, or of their position where runs have a fixed duration and so no ranking.</summary>
    public IReadOnlyList<PointSummary> Best => [.. best];

    public PointSummary? Worst { get; private set; }

    public SortedSet<string> Models { get; } = new(StringComparer.Ordinal);

    public int PointsWithResults { get; private set; }

    public int PointsShortOfPrecision { get; private set; }

    public long Runs { get; private set; }

    public long Fatal { get; private set; }

    public long Unfinished { get; private set; }

    public bool IsRanked => hasTimes || Fatal > 0;

    /// <summary>Whatever went wrong; then the time where runs end by themselves, and else the model's own metrics.</summary>
    public IReadOnlyList<Quantity> Quantities =>
    [
        .. Fatal > 0 ? (Quantity[])[Quantity.Deaths] : [],
        .. Unfinished > 0 ? (Quantity[])[Quantity.Unfinished] : [],
        .. hasTimes ? (Quantity[])[Quantity.MeanTime, Quantity.P95Time] : [],
        .. own,
    ];

    public static IEnumerable<string> OwnMetricsOf(PointSummary point) => point.Metrics.Skip(PointMetrics.Common.Count)
        .Select(metric => metric.Metric).Where(name => !name.StartsWith(PointMetrics.ExitPrefix, StringComparison.Ordinal));

    public void Add(PointSummary point)
    {
        if (point.N == point.Failed)
        {
            return;
        }

        PointsWithResults++;
        PointsShortOfPrecision += point.StopReason == StopReason.Max ? 1 : 0;
        (Runs, Fatal, Unfinished) = (Runs + point.N - point.Failed, Fatal + point.Fatal, Unfinished + point.Unfinished);
        Models.Add(point.Model);
        hasTimes |= !point.FixedDuration;
        foreach (var name in point.FixedDuration ? OwnMetricsOf(point).DefaultIfEmpty("evacuated") : [])
        {
            if (own.Count < MostOwnMetrics && !own.Exists(quantity => quantity.Name == name))
            {
                own.Add(Quantity.MeanOf(name, UnitOf(name, study.PointAt(point.Point))));
            }
        }

        ranking.Keep(best, point, study.Info.PointCount <= MostListedWhole ? MostListedWhole : MostListed);
        Worst = Worst is null || ranking.Compare(point, Worst) > 0 ? point : Worst;
        Sweep.Add(point, Quantities);
    }

    /// <summary>The points whose single runs are shown: the best few, and the worst.</summary>
    public IEnumerable<PointSummary> InFocus() => Worst is null ? [] : best.Take(MostInFocus - 1).Append(Worst).DistinctBy(point => point.Point);

    /// <summary>A point in the user's words; empty if it is the only one.</summary>
    public string NameOf(PointSummary point) =>
        Sweep.RowOf(point) is var row ? string.Join(", ", Sweep.Varying.Select(dimension => dimension.Describe(dimension[row]))) : "";

    // A store keeps the names of metrics; their units are the model's to say.
    private string UnitOf(string metric, StoredPoint point) => FocusPoint.Revive(study, point) is { } scenario
        ? scenario.Model.MetricsOf(scenario).FirstOrDefault(declared => declared.Name == metric)?.Unit ?? ""
        : "";
}
