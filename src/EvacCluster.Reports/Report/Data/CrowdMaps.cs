using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Report.Data;

/// <summary>Density and congestion at each place, from running a few replications again while watching them.</summary>
internal sealed class CrowdMaps
{
    /// <summary>Persons per m² above which IMO's guideline speaks of congestion.</summary>
    public const double Congested = 4;

    private const int MostRuns = 5;
    private const int LooksPerRun = 200;
    private const long PersonStepsToSpend = 4_000_000;
    private const long MostPersonSteps = 300_000_000;

    private readonly DensityWindows windows;
    private readonly int[] nearby;
    private readonly List<int> touched = [];
    private int looks;

    private CrowdMaps(Scenario scenario)
    {
        windows = new DensityWindows(new PlanLook(scenario));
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

    /// <summary>Null where even one run would hold up the report.</summary>
    public static CrowdMaps? Measure(Scenario scenario, IReadOnlyList<ReplicationResult> runs, CancellationToken cancellation)
    {
        if (runs[0].PersonSteps > MostPersonSteps)
        {
            return null;
        }

        var (maps, simulation, spent) = (new CrowdMaps(scenario), scenario.Model.CreateObservable(scenario), 0L);
        foreach (var run in runs.Take(MostRuns))
        {
            spent += run.PersonSteps;
            if (spent <= PersonStepsToSpend || maps.Runs == 0)
            {
                maps.Watch(simulation, run, cancellation);
            }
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
        for (simulation.Start(run.Seed); simulation.IsRunning; simulation.Step())
        {
            cancellation.ThrowIfCancellationRequested();
            if (simulation.Tally.Steps % every == 0)
            {
                people.Clear();
                simulation.CapturePeople(people);
                Look(people);
            }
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
