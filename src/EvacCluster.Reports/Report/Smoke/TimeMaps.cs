using EvacCluster.Model.Calibrated;
using EvacCluster.Model.Calibrated.Measuring;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Report.Data;

namespace EvacCluster.Reports.Report.Smoke;

/// <summary>
/// For each place, when it becomes untenable and when the last person of any run leaves it, after Schröder, Arnold and Seyfried
/// (2020). The runs are those with the least margins, run again.
/// </summary>
internal sealed class TimeMaps
{
    private const int MostRuns = 50;
    private const long PersonStepsToSpend = 10_000_000;
    private const long MostPersonSteps = 300_000_000;

    private readonly double[] lastLeft;

    private TimeMaps(Scenario scenario, List<ReplicationResult> runs, CancellationToken cancellation)
    {
        (Plan, Runs) = (new PlanLook(scenario), runs);
        Look = new SmokeLook(Plan);
        Array.Fill(lastLeft = new double[Look.Sites.Layout.Count], double.NegativeInfinity);
        var simulation = new CalibratedSimulation(scenario);
        simulation.Smoke!.LastAges = lastLeft;
        AreOfStoredRuns = runs.TrueForAll(run => simulation.Run(run.Seed, cancellation) is var again
            && (again.Steps, again.PersonSteps) == (run.Steps, run.PersonSteps));
    }

    public PlanLook Plan { get; }

    public SmokeLook Look { get; }

    /// <summary>The one with the least margin is first.</summary>
    public List<ReplicationResult> Runs { get; }

    public bool AreOfStoredRuns { get; }

    /// <summary>Null where the point cannot be run again, or would hold up the report.</summary>
    public static TimeMaps? Of(FocusPoint point, Overview overview, CancellationToken cancellation)
    {
        var byMargin = point.Runs.Zip(point.ValuesOf(SmokeMetrics.Margin.Name))
            .OrderBy(run => double.IsNaN(run.Second) ? double.PositiveInfinity : run.Second)
            .ThenByDescending(run => run.First.Steps).Select(run => run.First).ToList();
        if (point.Scenario is null || byMargin[0].PersonSteps > MostPersonSteps)
        {
            return null;
        }

        // Runs that draw their own settings may each have another fire, and so share no map.
        if (point.Data.Uncertainty is not null)
        {
            var drawn = new UncertainScenario(point.Data, overview.Study.Seed).Draw(byMargin[0].Replication);
            return new TimeMaps(overview.Describe(point.Stored, drawn.Data)!, byMargin[..1], cancellation);
        }

        var spent = byMargin[0].PersonSteps;
        var further = byMargin.Take(1..MostRuns).TakeWhile(run => (spent += run.PersonSteps) <= PersonStepsToSpend);
        return new TimeMaps(point.Scenario, [byMargin[0], .. further], cancellation);
    }

    /// <summary>In seconds of the run; NaN where nobody comes.</summary>
    public double RequiredAt(int site) =>
        double.IsFinite(lastLeft[site]) ? lastLeft[site] - Plan.Scenario.Smoke!.Start : double.NaN;

    /// <summary>Infinite where the place stays tenable; NaN where nobody comes, or nothing is known of the air.</summary>
    public double MarginAt(int site) => Look.AvailableAt(site, until: RequiredAt(site)) - RequiredAt(site);
}
