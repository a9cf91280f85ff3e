using EvacCluster.Model;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Reports.Report.Data;

/// <summary>What a report keeps from one pass over all points.</summary>
internal sealed class Overview(StoredStudy study)
{
    /// <summary>A study of up to so many points has all of them shown in full, and a larger one so many cases.</summary>
    public const int MostShown = 8;

    private const int MostListedWhole = 24;
    private const int MostListed = 10;
    private const int MostOwnMetrics = 6;

    private readonly Ranking ranking = Ranking.For(study.Info.Replications);
    private readonly SortedSet<PointSummary> best = new(Ranking.For(study.Info.Replications));
    private readonly SortedSet<PointSummary> worst = new(Ranking.For(study.Info.Replications));
    private readonly SortedSet<PointSummary> gravest = new(GoverningOrder.Overall);
    private readonly Dictionary<string, Plan> plans = [];
    private readonly List<Quantity> own = [];

    public VerdictTally Verdicts { get; } = new();

    public StudyInfo Study => study.Info;

    public SweepTable Sweep { get; } = new(study.Info, point => FocusPoint.IsHazard(study.ScenarioOf(study.PointAt(point))));

    /// <summary>In the order of their rank, which without a ranking is that of their position.</summary>
    public IReadOnlyList<PointSummary> Best => [.. best];

    /// <summary>The last of the ranking, in its order.</summary>
    public IReadOnlyList<PointSummary> Worst => [.. worst];

    /// <summary>Every point of a small study, or else the one that governs each case. The first governs the study.</summary>
    public IReadOnlyList<PointSummary> Gravest => [.. gravest];

    /// <summary>The one that is furthest from governing. A fixed duration must not pass for a short time.</summary>
    public PointSummary? Mildest { get; private set; }

    public PointSummary? TightestOnTime { get; private set; }

    /// <summary>Null without smoke.</summary>
    public PointSummary? TightestOnSmoke { get; private set; }

    public int PointsTooLate { get; private set; }

    /// <summary>The point that left the most people out, if any did.</summary>
    public PointSummary? Shortest { get; private set; }

    public int PointsShortOfPeople { get; private set; }

    /// <summary>The least and the greatest head count of any run.</summary>
    public (double Fewest, double Most) People { get; private set; } = (double.PositiveInfinity, 0);

    public SortedSet<string> Models { get; } = new(StringComparer.Ordinal);

    public int PointsWithResults { get; private set; }

    public int PointsShortOfPrecision { get; private set; }

    public long Runs { get; private set; }

    public long Fatal { get; private set; }

    public long Unfinished { get; private set; }

    /// <summary>Whether some point's runs end by themselves, rather than after a fixed duration.</summary>
    public bool HasTimes { get; private set; }

    public bool IsRanked => HasTimes || Fatal + Unfinished > 0 || TightestOnSmoke is not null;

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
            quantities.AddRange(TightestOnSmoke is null ? [] : [Quantity.Margin]);
            quantities.AddRange(HasTimes ? [Quantity.MeanTime, Quantity.P95Time] : []);
            quantities.AddRange(own);
            return quantities;
        }
    }

    /// <summary>For captions: why a point with results can lack a quantity.</summary>
    public string WhyValuesLack(Quantity quantity) =>
        quantity == Quantity.Deaths ? "neither fire nor smoke is modelled there"
        : own.Count == 0 && TightestOnSmoke is null ? "in too many runs not everybody got out"
        : Fatal + Unfinished == 0 ? "it does not apply there"
        : "it does not apply there, or in too many runs not everybody got out";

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
        KeepIfBad(point);
        CountPeople(point);
        Sweep.Add(point, Quantities);
    }

    /// <summary>A scenario of any revision: to show, and not to run. Null if this version cannot read it.</summary>
    public Scenario? Describe(StoredPoint point, ScenarioData data)
    {
        try
        {
            // Points that share a plan then share all that a model works out from it.
            var plan = plans.GetValueOrDefault(point.PlanHash) ?? (plans[point.PlanHash] = PlanCodec.Decode(study.PlanOf(point)));
            return ScenarioCodec.Decode(data, plan, study.SmokeOf);
        }
        catch (InvalidDataException) when (ModelCatalog.Find(data.Model)?.Revision != data.ModelRevision)
        {
            return null;
        }
    }

    /// <summary>A point in the user's words; empty if it is the only one.</summary>
    public string NameOf(PointSummary point) => Sweep.Describe(Sweep.RowOf(point));

    private void KeepIfBad(PointSummary point)
    {
        if ((worst.Count < MostListed || ranking.Compare(point, worst.Min) > 0) && worst.Add(point) && worst.Count > MostListed)
        {
            worst.Remove(worst.Min!);
        }

        var isMilder = Mildest is null || (point.FixedDuration == Mildest.FixedDuration
            ? GoverningOrder.Overall.Compare(point, Mildest) > 0
            : Mildest.FixedDuration);
        Mildest = isMilder ? point : Mildest;
        TightestOnTime = point.FixedDuration ? TightestOnTime : GoverningOrder.OnTime.WorseOf(TightestOnTime, point);
        TightestOnSmoke =
            SmokeMargin.Of(point) is null ? TightestOnSmoke : GoverningOrder.OnSmoke.WorseOf(TightestOnSmoke, point);
        PointsTooLate += SmokeMargin.Of(point) is { IsTooLate: true } ? 1 : 0;
        var rival = study.Info.PointCount <= MostShown ? null : gravest.FirstOrDefault(other => other.Case == point.Case);
        if (rival is null || (GoverningOrder.Overall.Compare(point, rival) < 0 && gravest.Remove(rival)))
        {
            gravest.Add(point);
        }

        if (gravest.Count > MostShown)
        {
            gravest.Remove(gravest.Max!);
        }
    }

    private void CountPeople(PointSummary point)
    {
        var people = point.Find("people")!;
        People = (Math.Min(People.Fewest, people.Min), Math.Max(People.Most, people.Max));
        PointsShortOfPeople += point.PeopleUnplaced > 0 ? 1 : 0;
        Shortest = point.PeopleUnplaced > (Shortest?.PeopleUnplaced ?? 0) ? point : Shortest;
    }

    // A store keeps the names of metrics; their units are the model's to say.
    private string UnitOf(string metric, StoredPoint point) => Describe(point, study.ScenarioOf(point)) is { } scenario
        ? scenario.Model.MetricsOf(scenario).FirstOrDefault(declared => declared.Name == metric)?.Unit ?? ""
        : "";
}
