using EvacCluster.Protocol;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Reports.Report.Data;

/// <summary>What a report keeps from one pass over all points.</summary>
internal sealed class Overview(StoredStudy study)
{
    private const int MostListedWhole = 24;
    private const int MostListed = 10;
    private const int MostInFocus = 4;
    private const int MostOwnMetrics = 6;

    private readonly Ranking ranking = Ranking.For(study.Info.Replications);
    private readonly SortedSet<PointSummary> best = new(Ranking.For(study.Info.Replications));
    private readonly List<Quantity> own = [];

    public VerdictTally Verdicts { get; } = new();

    public StudyInfo Study => study.Info;

    public SweepTable Sweep { get; } = new(study.Info);

    /// <summary>In the order of their rank, which without a ranking is that of their position.</summary>
    public IReadOnlyList<PointSummary> Best => [.. best];

    public PointSummary? Worst { get; private set; }

    public SortedSet<string> Models { get; } = new(StringComparer.Ordinal);

    public int PointsWithResults { get; private set; }

    public int PointsShortOfPrecision { get; private set; }

    public long Runs { get; private set; }

    public long Fatal { get; private set; }

    public long Unfinished { get; private set; }

    /// <summary>Whether some point's runs end by themselves, rather than after a fixed duration.</summary>
    public bool HasTimes { get; private set; }

    public bool IsRanked => HasTimes || Fatal + Unfinished > 0;

    /// <summary>The first of the model's own metrics, if some point has a fixed duration.</summary>
    public IReadOnlyList<Quantity> Own => own;

    /// <summary>Whatever went wrong; then the time where runs end by themselves, and else the model's own metrics.</summary>
    public List<Quantity> Quantities
    {
        get
        {
            var quantities = new List<Quantity>();
            quantities.AddRange(Fatal > 0 ? [Quantity.Deaths] : []);
            quantities.AddRange(Unfinished > 0 ? [Quantity.Unfinished] : []);
            quantities.AddRange(HasTimes ? [Quantity.MeanTime, Quantity.P95Time] : []);
            quantities.AddRange(own);
            return quantities;
        }
    }

    /// <summary>For captions: why a point with results can lack a quantity.</summary>
    public string WhyValuesLack =>
        own.Count == 0 ? "too many runs had deaths or did not finish"
        : Fatal + Unfinished == 0 ? "it does not apply there"
        : "it does not apply there, or too many runs had deaths or did not finish";

    public void Add(PointSummary point)
    {
        if (point.N == point.Failed)
        {
            return;
        }

        PointsWithResults++;
        PointsShortOfPrecision += point is { StopReason: StopReason.Max, Limit: null } && !Study.Questions.RunsInRounds ? 1 : 0;
        Verdicts.Add(point);
        (Runs, Fatal, Unfinished) = (Runs + point.N - point.Failed, Fatal + point.Fatal, Unfinished + point.Unfinished);
        Models.Add(point.Model);
        HasTimes |= !point.FixedDuration;
        foreach (var name in point.FixedDuration ? OwnMetrics.Of(point) : [])
        {
            if (own.Count < MostOwnMetrics && !own.Exists(quantity => quantity.Name == name))
            {
                own.Add(Quantity.Own(name, UnitOf(name, study.PointAt(point.Point))));
            }
        }

        ranking.Keep(best, point, study.Info.PointCount <= MostListedWhole ? MostListedWhole : MostListed);
        Worst = Worst is null || ranking.Compare(point, Worst) > 0 ? point : Worst;
        Sweep.Add(point, Quantities);
    }

    /// <summary>The points whose single runs are shown: the best few, and the worst.</summary>
    /// <remarks>With <c>solve</c> they are the values that were found, since the fastest is only the end of the range.</remarks>
    public IEnumerable<PointSummary> InFocus() =>
        study.SummaryHeader().Solved.Where(solved => solved.SurelyIn is not null).Take(MostInFocus).ToList() is [_, ..] found
            ? found.Select(solved => study.Summarize(study.PointAt(solved.SurelyIn.Point)))
        : Worst is null ? []
        : best.Take(MostInFocus - 1).Append(Worst).DistinctBy(point => point.Point);

    /// <summary>A point in the user's words; empty if it is the only one.</summary>
    public string NameOf(PointSummary point) => Sweep.Describe(Sweep.RowOf(point));

    // A store keeps the names of metrics; their units are the model's to say.
    private string UnitOf(string metric, StoredPoint point) => FocusPoint.Describe(study, point) is { } scenario
        ? scenario.Model.MetricsOf(scenario).FirstOrDefault(declared => declared.Name == metric)?.Unit ?? ""
        : "";
}
