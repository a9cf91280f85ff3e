using System.Runtime.InteropServices;
using EvacCluster.Model.Calibrated.Walking;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.People;

/// <summary>Gives everybody a cell, a speed and a pre-movement time.</summary>
internal sealed class Roster
{
    private const Purpose SpeedDraw = Purpose.Own + 1;
    private const Purpose PremovementDraw = Purpose.Own + 2;

    private readonly Scenario scenario;
    private readonly Floor floor;
    private readonly Walker[] walkers;
    private readonly Group[] groups;
    private readonly Group[] smallestZoneFirst;
    private readonly int[] drawnCells;
    private Allotment? allotment;
    private RandomStream placement;
    private long draws;

    public Roster(Scenario scenario, Floor floor, Walker[] walkers)
    {
        (this.scenario, this.floor, this.walkers) = (scenario, floor, walkers);
        groups = Group.AllOf(scenario);
        smallestZoneFirst = [.. groups.OrderBy(group => group.Cells.Length)];
        drawnCells = scenario.Grid.FromPlan(scenario.Plan.People);
    }

    /// <summary>The people of each population, in the scenario's order, after those of none.</summary>
    public IEnumerable<(int Population, int First, int End)> Ranges =>
        groups.Select((group, index) => (index - 1, index == 0 ? 0 : group.First, group.First + group.Count));

    public void Fill(ulong seed)
    {
        var (speeds, delays) = (new RandomStream(seed, 0, SpeedDraw), new RandomStream(seed, 0, PremovementDraw));
        var (person, cellSize) = (0, scenario.CellSize);
        foreach (var group in groups)
        {
            for (; person < group.First + group.Count; person++)
            {
                walkers[person] = new Walker
                {
                    Route = Walker.NoRoute,
                    OwnRoute = group.Route,
                    Place = Routing.Queues.NoPlace,
                    Doors = (-1, -1),
                    SecondsPerCell = cellSize / Draw.From(group.Speed, speeds, person),
                    ReadyAt = Draw.From(group.Premovement, delays, person),
                    FirstMoveAt = double.NaN,
                };
            }
        }

        (placement, draws) = (new RandomStream(seed, 0, Purpose.Placement), 0);
        PlaceTheDrawn();
        if (!Array.TrueForAll(smallestZoneFirst, group => TryPlace(group.First, group.Count, group.Cells)))
        {
            PlaceByAllotment();
        }
    }

    private void PlaceTheDrawn()
    {
        floor.Clear();
        for (var person = 0; person < drawnCells.Length; person++)
        {
            floor.Put(person, walkers[person].Cell = drawnCells[person]);
        }
    }

    // Where nearly full zones overlap, one group can take by chance the cells that another needs.
    private void PlaceByAllotment()
    {
        PlaceTheDrawn();
        allotment ??= new Allotment(scenario.Grid, groups);
        var next = Array.ConvertAll(groups, group => group.First);
        foreach (var lot in allotment.Lots)
        {
            foreach (var (group, people) in lot.People)
            {
                if (allotment.Crowded.Length > 0 || !TryPlace(next[group], people, CollectionsMarshal.AsSpan(lot.Cells)))
                {
                    throw new InvalidOperationException("The people do not fit on the floor.");
                }

                next[group] += people;
            }
        }
    }

    private bool TryPlace(int first, int count, ReadOnlySpan<int> cells)
    {
        for (var person = first; person < first + count; person++)
        {
            // Even the last free cell is missed by so many tries only once in e^50 times.
            var (cell, lastDraw) = (0, draws + (50L * cells.Length));
            do
            {
                if (draws == lastDraw)
                {
                    return false;
                }

                cell = cells[placement.Below(draws++, cells.Length)];
            }
            while (floor.IsOccupied(cell));
            floor.Put(person, walkers[person].Cell = cell);
        }

        return true;
    }
}
