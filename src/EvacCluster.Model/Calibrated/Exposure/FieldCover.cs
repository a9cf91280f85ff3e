using EvacCluster.Model.Geometry;
using EvacCluster.Model.Graphs;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Smoke;

namespace EvacCluster.Model.Calibrated.Exposure;

/// <summary>Gives each site the air of the nearest square of a computed fire that no wall hides from it.</summary>
internal static class FieldCover
{
    private const int Undecided = -2;

    /// <summary>For each site, its column of the field's table, or -1.</summary>
    public static int[] Of(SmokeField field, SmokePanel[] panels, SiteMap sites)
    {
        var columnOf = new int[sites.Layout.Count];
        Array.Fill(columnOf, -1);
        foreach (var site in sites.Layout.Sites)
        {
            var panel = sites.Panels?.IndexOf(site) ?? 0;
            columnOf[site] = ColumnAt(sites.PlanPositionOf(site), field.Layers[panel], panels[panel]);
        }

        // In a passage that is too narrow to hold the centre of any square, the air is that of its nearer end.
        var decided = sites.Layout.Sites.Where(site => columnOf[site] != Undecided).ToList();
        FloodFill.Reached(columnOf.Length, decided, (site, next) =>
        {
            sites.AddLinked(site, next);
            next.RemoveAll(other => columnOf[other] != Undecided);
            next.ForEach(other => columnOf[other] = columnOf[site]);
        }, _ => true);
        return Array.ConvertAll(columnOf, column => Math.Max(column, -1));
    }

    private static int ColumnAt(Vector2 point, SmokeLayer layer, SmokePanel panel)
    {
        var grid = layer.Grid;
        if (grid.SquareAt(point) is not (>= 0 and var own))
        {
            return -1;
        }

        bool IsInView(int square) => panel.Floor.Sees(point, grid.Centre(square));
        if (IsInView(own) && (layer.Columns[own] >= 0 || panel.Holds(grid.Centre(own))))
        {
            return layer.Columns[own];
        }

        return grid.In(new Box(point, point).Grown(1.5 * grid.Spacing)).OrderBy(square => grid.Centre(square).DistanceTo(point))
            .Where(square => IsInView(square) && panel.Holds(grid.Centre(square)))
            .Select(square => layer.Columns[square]).FirstOrDefault(Undecided);
    }
}
