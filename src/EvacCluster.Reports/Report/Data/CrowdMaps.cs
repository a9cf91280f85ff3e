using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;

namespace EvacCluster.Reports.Report.Data;

/// <summary>Density and congestion in each grid cell, from running a few replications again while watching them.</summary>
internal sealed class CrowdMaps
{
    /// <summary>Persons per m² above which IMO's guideline speaks of congestion.</summary>
    public const double Congested = 4;

    private const int MostRuns = 5;
    private const int LooksPerRun = 200;
    private const long PersonStepsToSpend = 4_000_000;
    private const long MostPersonSteps = 300_000_000;

    private readonly Grid grid;
    private readonly int[] window;
    private readonly double cellArea;
    private readonly int[] nearby;
    private readonly List<int> touched = [];
    private int looks;

    private CrowdMaps(Scenario scenario)
    {
        grid = scenario.Grid;
        cellArea = scenario.CellSize * scenario.CellSize;
        var radius = scenario.CellSize >= 0.75 ? 0 : scenario.CellSize >= 0.3 ? 1 : Grid.Border;
        var side = (2 * radius) + 1;
        window = new int[side * side];
        for (var index = 0; index < window.Length; index++)
        {
            window[index] = (((index / side) - radius) * grid.Stride) + (index % side) - radius;
        }

        WindowMetres = side * scenario.CellSize;
        (nearby, Density, Congestion) = (new int[grid.CellCount], new float[grid.CellCount], new float[grid.CellCount]);
    }

    /// <summary>The side of the square, around a cell, over whose floor people are counted.</summary>
    public double WindowMetres { get; }

    public int Runs { get; private set; }

    /// <summary>Persons per m², averaged over the time of a run.</summary>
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

        for (var cell = 0; cell < maps.nearby.Length; cell++)
        {
            maps.Density[cell] /= Math.Max(maps.looks, 1);
            maps.Congestion[cell] *= 100f / Math.Max(maps.looks, 1);
            maps.Densest = Math.Max(maps.Densest, maps.Density[cell]);
            maps.CongestedArea += maps.Congestion[cell] > 10 ? maps.cellArea : 0;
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

        Runs++;
    }

    private void Look(List<PersonState> people)
    {
        foreach (var person in people)
        {
            foreach (var offset in window)
            {
                if (!grid.Solid[person.Cell + offset] && nearby[person.Cell + offset]++ == 0)
                {
                    touched.Add(person.Cell + offset);
                }
            }
        }

        foreach (var cell in touched)
        {
            var floor = 0;
            foreach (var offset in window)
            {
                floor += grid.Solid[cell + offset] ? 0 : 1;
            }

            var density = nearby[cell] / (floor * cellArea);
            Density[cell] += (float)density;
            Congestion[cell] += density > Congested + 1e-9 ? 1 : 0;
            nearby[cell] = 0;
        }

        touched.Clear();
        looks++;
    }
}
