using EvacCluster.Model.Scenarios;
using EvacCluster.Studies.Input;

namespace EvacCluster.Studies.Definition;

/// <summary>Checks a study's points before any work, and reports each problem once however many points have it.</summary>
internal static class PointChecker
{
    /// <summary>Larger studies are checked at their edges now, and at each other point when its turn comes.</summary>
    public const int MostCheckedWhole = 5000;

    private const int MostReported = 20;

    public static void Check(PointGrid grid, ScenarioReader reader, ProblemList problems)
    {
        var found = new Dictionary<Problem, (int FirstPoint, int Points)>();
        var (checkedPoints, errors) = (0, 0);
        foreach (var index in grid.Count <= MostCheckedWhole ? Enumerable.Range(0, grid.Count) : Edges(grid).Distinct())
        {
            var ofPoint = new ProblemList();
            ofPoint.Try(() => reader.Read(grid.SettingsAt(index), ofPoint, check: true));
            checkedPoints++;
            foreach (var problem in ofPoint.All.Distinct())
            {
                var isKnown = found.TryGetValue(problem, out var seen);
                found[problem] = isKnown ? (seen.FirstPoint, seen.Points + 1) : (index, 1);
                errors += !isKnown && problem.Severity == Severity.Error ? 1 : 0;
            }

            if (errors > MostReported)
            {
                break;
            }
        }

        var ordered = found.Where(pair => pair.Key.Severity == Severity.Error).Concat(WarningsOnce(found)).ToList();
        problems.AddRange(ordered.Take(MostReported).Select(pair => pair.Value.Points == checkedPoints
            ? pair.Key
            : pair.Key with { Cause = $"With {grid.Describe(pair.Value.FirstPoint)}: {pair.Key.Cause}" }));
        if (ordered.Count > MostReported)
        {
            problems.Add(ordered[MostReported].Key with { Cause = "There are more problems than these.", Remedy = "Mend these to see the rest." });
        }
    }

    // A sweep over exits would repeat a warning for each set, with another place in it each time.
    private static IEnumerable<KeyValuePair<Problem, (int FirstPoint, int Points)>> WarningsOnce(
        Dictionary<Problem, (int FirstPoint, int Points)> found) =>
        from pair in found
        where pair.Key.Severity == Severity.Warning
        group pair by (pair.Key.Location, pair.Key.Remedy) into kind
        let firstPoint = kind.First().Value.FirstPoint
        let more = kind.Any(pair => pair.Value.FirstPoint != firstPoint) ? " Other points have this elsewhere." : ""
        from pair in kind
        where pair.Value.FirstPoint == firstPoint
        select KeyValuePair.Create(pair.Key with { Cause = pair.Key.Cause + more }, pair.Value);

    // For each case: every listed value once, and the crossing of all plans and exit sets with the ends of the other axes.
    private static IEnumerable<int> Edges(PointGrid grid)
    {
        var axes = grid.Axes;
        var crossing = axes.Aggregate(
            (IEnumerable<IEnumerable<int>>)[[]],
            (sofar, axis) => sofar.SelectMany(_ => axis.Path.Root is "map" or "open_exits" ? Singles(axis) : Ends(axis), Enumerable.Append));
        var alongAxes = axes.SelectMany(axis => Singles(axis).Select(at => axes.Select(other => ReferenceEquals(other, axis) ? at : 0)));
        var positions = alongAxes.Concat(crossing.Take(MostCheckedWhole / grid.Cases.Count));
        return Enumerable.Range(0, grid.Cases.Count).SelectMany(_ => positions, grid.IndexOf);
    }

    private static IEnumerable<int> Ends(Axis axis) => new[] { 0, axis.Count - 1 }.Distinct();

    // A range's second value shows a step that is not whole. Every plan must be read, to be in the bundle.
    private static IEnumerable<int> Singles(Axis axis) => axis.IsRange || (axis.Count > 4 * MostCheckedWhole && axis.Path.Root != "map")
        ? Ends(axis).Append(Math.Min(1, axis.Count - 1))
        : Enumerable.Range(0, axis.Count);
}
