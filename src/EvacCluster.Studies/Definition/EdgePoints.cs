using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>The points that stand for a study too large to check whole.</summary>
internal static class EdgePoints
{
    private const int LongestListCheckedWhole = 20_000;

    /// <summary>
    /// For each case: every listed value once, and up to <paramref name="mostCrossed"/> points in all from the crossing of
    /// all plans and exit sets with the ends of the other axes.
    /// </summary>
    public static List<int> Of(PointGrid grid, int mostCrossed)
    {
        var perCase = grid.Count / grid.Cases.Count;
        var stride = perCase;
        List<int> alongAxes = [0];
        List<int> crossing = [0];
        foreach (var axis in grid.Axes)
        {
            stride /= axis.Count;
            alongAxes.AddRange(Singles(axis).Select(position => position * stride));
            var crossed = axis.Path.Root is "map" or "open_exits" ? Singles(axis) : Ends(axis);
            var longer = crossing.SelectMany(start => crossed.Select(position => start + (position * stride)));
            crossing = [.. longer.Take(mostCrossed / grid.Cases.Count)];
        }

        var withinCase = alongAxes.Union(crossing).ToList();
        var points = new List<int>();
        for (var start = 0; start < grid.Count; start += perCase)
        {
            points.AddRange(withinCase.Select(offset => start + offset));
        }

        return grid.Find(ScenarioKeys.Smoke.Name) is null && !grid.Varies(SettingPath.Of(ScenarioKeys.Smoke))
            ? points
            : [.. points.Union(OfEachFire(grid))];
    }

    // A fire is reduced anew for each plan and placement, and every reduction must be made now, to be in the bundle.
    private static IEnumerable<int> OfEachFire(PointGrid grid)
    {
        bool Decides(SettingPath path) => path.Root == ScenarioKeys.Map.Name
            || path.Name is "cell_size" or "parameters" or "smoke" or "smoke.fds" || SmokeKeys.Placement.Contains(path.Name);
        var others = grid.Axes.Index().Where(axis => !Decides(axis.Item.Path)).Select(axis => axis.Index).ToList();
        return Enumerable.Range(0, grid.Count)
            .Where(index => grid.PositionsAt(index) is var positions && others.TrueForAll(axis => positions[axis] == 0));
    }

    private static IEnumerable<int> Ends(Axis axis) => axis.Count > 1 ? [0, axis.Count - 1] : [0];

    // A range's second value shows a step that is not whole. Every plan must be read, to be in the bundle.
    private static IEnumerable<int> Singles(Axis axis) =>
        axis.Count > 2 && (axis.IsRange || (axis.Count > LongestListCheckedWhole && axis.Path.Root != "map"))
            ? [0, axis.Count - 1, 1]
            : Enumerable.Range(0, axis.Count);
}
