using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Reports.Pictures;
using EvacCluster.Reports.Report.Queues;

namespace EvacCluster.Reports.Report.Data;

/// <summary>Density, congestion and queues, from running a few replications again while watching them.</summary>
internal sealed class CrowdMaps
{
    /// <summary>Persons per m² above which IMO's guideline speaks of congestion.</summary>
    public const double Congested = 4;

    private const int MostRuns = 10;
    private const int LooksPerRun = 200;
    private const long PersonStepsToSpend = 8_000_000;
    private const long MostPersonSteps = 300_000_000;

    private readonly DensityWindows windows;
    private readonly int[] nearby;
    private readonly List<int> touched = [];
    private int looks;

    private CrowdMaps(ObservableSimulation simulation)
    {
        (windows, Queues) = (new DensityWindows(new PlanLook(simulation.Scenario)), QueueWatch.For(simulation));
        (nearby, Density, Congestion) = (new int[windows.Count], new float[windows.Count], new float[windows.Count]);
    }

    /// <summary>The side of the square, around a place, over whose floor people are counted.</summary>
    public double WindowMetres => windows.Metres;

    /// <summary>False if a run did not end as it is stored, so that the maps would show other runs.</summary>
    public bool AreOfStoredRuns { get; private set; } = true;

    public int Runs { get; private set; }

    /// <summary>Persons per m², averaged over the time of a run, at each site of a true floor or else each grid cell.</summary>
    public float[] Density { get; }

    /// <summary>The percentage of a run's time above <see cref="Congested"/>.</summary>
    public float[] Congestion { get; }

    public double Densest { get; private set; }

    /// <summary>The m² that are congested for more than a tenth of the time.</summary>
    public double CongestedArea { get; private set; }

    public QueueWatch Queues { get; }

    /// <summary>
    /// For each point its maps, or null where it cannot be run again or would hold up the report. Every point gets one run, and
    /// all share a small budget for more.
    /// </summary>
    public static List<CrowdMaps?> Measure(IReadOnlyList<FocusPoint> points, CancellationToken cancellation)
    {
        var (all, left, sharers) = (new List<CrowdMaps?>(), 2 * MostPersonSteps, Math.Max(2, points.Count));
        foreach (var point in points)
        {
            var (runs, spent) = (point.RunsOfScenario, point.Runs[0].PersonSteps);
            var isAfforded = point.Scenario is not null && spent <= Math.Min(left, MostPersonSteps);
            left -= isAfforded ? spent : 0;
            var further = runs.Take(MostRuns / sharers).Skip(1)
                .TakeWhile(run => (spent += run.PersonSteps) <= PersonStepsToSpend / sharers);
            all.Add(isAfforded ? Measure(point.Scenario!, [runs[0], .. further], cancellation) : null);
        }

        return all;
    }

    public static CrowdMaps Measure(Scenario scenario, IReadOnlyList<ReplicationResult> runs, CancellationToken cancellation)
    {
        var simulation = scenario.Model.CreateObservable(scenario);
        var maps = new CrowdMaps(simulation);
        foreach (var run in runs)
        {
            maps.Watch(simulation, run, cancellation);
        }

        for (var place = 0; place < maps.nearby.Length; place++)
        {
            maps.Density[place] /= Math.Max(maps.looks, 1);
            maps.Congestion[place] *= 100f / Math.Max(maps.looks, 1);
            maps.Densest = Math.Max(maps.Densest, maps.Density[place]);
            maps.CongestedArea += maps.Congestion[place] > 10 ? maps.windows.AreaOf(place) : 0;
        }

        return maps;
    }

    private void Watch(ObservableSimulation simulation, ReplicationResult run, CancellationToken cancellation)
    {
        var (people, every) = (new List<PersonState>(), Math.Max(1, run.Steps / LooksPerRun));
        simulation.Start(run.Seed);
        for (Queues.Begin(run.Steps); simulation.IsRunning; Queues.Look())
        {
            cancellation.ThrowIfCancellationRequested();
            if (simulation.Tally.Steps % every == 0)
            {
                people.Clear();
                simulation.CapturePeople(people);
                Look(people);
            }

            simulation.Step();
        }

        AreOfStoredRuns &= (simulation.Tally.Steps, simulation.Tally.PersonSteps) == (run.Steps, run.PersonSteps);
        Runs++;
    }

    private void Look(List<PersonState> people)
    {
        foreach (var own in people.Select(windows.PlaceOf).Where(place => place >= 0))
        {
            foreach (var place in windows.Around(own).Places)
            {
                if (nearby[place]++ == 0)
                {
                    touched.Add(place);
                }
            }
        }

        foreach (var place in touched)
        {
            var density = windows.Around(place).Area is > 0 and var area ? nearby[place] / area : 0;
            Density[place] += (float)density;
            Congestion[place] += density > Congested + 1e-9 ? 1 : 0;
            nearby[place] = 0;
        }

        touched.Clear();
        looks++;
    }
}
