using System.Runtime.InteropServices;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Fire;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Attraction;

/// <summary>
/// The exits that have not burnt, and the static field S: the least, over those, of distance divided by familiarity.
/// Until the fire or the sandbox changes it, the field is one that all runs share.
/// </summary>
internal sealed class FamiliarExits
{
    private readonly Grid grid;
    private readonly SpreadingFire fire;
    private readonly Distance distance;
    private readonly List<int> opened = [];
    private readonly List<int> targets = [];
    private readonly (double Familiarity, List<int> Cells)[] byFamiliarity;
    private readonly bool[] reachingAtStart;
    private readonly double[] fieldAtStart;
    private readonly StraightDistances straightLines;
    private readonly PathDistances paths;
    private double[]? ownField;
    private double[]? scratch;
    private double[]? current;

    public FamiliarExits(Scenario scenario, SpreadingFire fire)
    {
        (grid, this.fire) = (scenario.Grid, fire);
        distance = (Distance)scenario.Parameters[CommonParameters.Distance];
        (straightLines, paths) = (new StraightDistances(grid), new PathDistances(grid, diagonals: distance == Distance.Walking));
        var familiarities = Array.ConvertAll(grid.OpenExits, exit => FamiliarityOf(scenario, exit));
        byFamiliarity =
        [
            .. grid.OpenExits.Zip(familiarities).GroupBy(exit => exit.Second, exit => grid.ExitCells[exit.First])
                .Select(alike => (alike.Key, alike.SelectMany(cells => cells).ToList())),
            (1, opened),
        ];
        IsExit = new bool[grid.CellCount];
        Array.ForEach(grid.AllExitCells, cell => IsExit[cell] = true);
        reachingAtStart = StartCells.ReachingAnExit(grid);
        fieldAtStart = familiarities.All(familiarity => familiarity == 1)
            ? StaticField.Of(grid, distance)
            : grid.Shared(
                (distance, string.Join(' ', familiarities)), () => Measure(new double[grid.CellCount], isAtStart: true));
    }

    /// <summary>Infinite where no path leads to an exit, and 0 everywhere when none is left.</summary>
    public double[] Field => current ?? Refresh();

    /// <summary>For each cell; also true of a burnt exit, which is solid.</summary>
    public bool[] IsExit { get; }

    public void Reset()
    {
        foreach (var cell in opened)
        {
            IsExit[cell] = false;
        }

        opened.Clear();
        current = fieldAtStart;
    }

    /// <summary>A straight line minds only burnt exits; a path goes round every burning cell.</summary>
    public void Burn(int cell)
    {
        if (IsExit[cell] || (distance != Distance.Straight && !grid.Solid[cell]))
        {
            current = null;
        }
    }

    public void Open(int cell)
    {
        if (!IsExit[cell] && fire.Open(cell))
        {
            opened.Add(cell);
            (IsExit[cell], current) = (true, null);
        }
    }

    /// <summary>How many of the people have no path left to an exit.</summary>
    public int CountCutOff(ReadOnlySpan<int> people, int[] cellOf)
    {
        var isAsAtStart = fire.BurningCells.IsEmpty && opened.Count == 0 && grid.AllExitCells.Length > 0;
        if (!isAsAtStart)
        {
            targets.Clear();
            foreach (var (_, cells) in byFamiliarity)
            {
                TargetUnburnt(cells);
            }

            paths.Fill(scratch ??= new double[grid.CellCount], fire.Solid, CollectionsMarshal.AsSpan(targets));
        }

        var cutOff = 0;
        foreach (var person in people)
        {
            cutOff += (isAsAtStart ? reachingAtStart[cellOf[person]] : double.IsFinite(scratch![cellOf[person]])) ? 0 : 1;
        }

        return cutOff;
    }

    private static double FamiliarityOf(Scenario scenario, int exit) =>
        scenario.Exits.FirstOrDefault(settings => scenario.Plan.IndexOfExit(settings.Name) == exit)?.Familiarity ?? 1;

    private double[] Refresh() => current = Measure(ownField ??= new double[grid.CellCount], isAtStart: false);

    private double[] Measure(double[] least, bool isAtStart)
    {
        Array.Clear(least);
        var isFirst = true;
        foreach (var (familiarity, cells) in byFamiliarity)
        {
            targets.Clear();
            TargetUnburnt(cells);
            if (targets.Count == 0)
            {
                continue;
            }

            // The distances are the same for every familiarity that a study draws.
            var distances = isAtStart ? SharedDistancesToTargets() : DistancesToTargets();
            for (var cell = 0; cell < least.Length; cell++)
            {
                least[cell] = isFirst ? distances[cell] / familiarity : Math.Min(least[cell], distances[cell] / familiarity);
            }

            isFirst = false;
        }

        return least;
    }

    private double[] SharedDistancesToTargets() =>
        grid.Shared((distance, new ExitSet([.. targets])), () => DistancesToTargets().ToArray());

    private double[] DistancesToTargets()
    {
        scratch ??= new double[grid.CellCount];
        if (distance == Distance.Straight)
        {
            straightLines.Fill(scratch, CollectionsMarshal.AsSpan(targets));
        }
        else
        {
            paths.Fill(scratch, fire.Solid, CollectionsMarshal.AsSpan(targets));
        }

        return scratch;
    }

    private void TargetUnburnt(List<int> cells)
    {
        foreach (var cell in cells)
        {
            if (!fire.IsBurning(cell))
            {
                targets.Add(cell);
            }
        }
    }
}
