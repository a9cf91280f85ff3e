using EvacCluster.Model.Fields;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Report.Data;

/// <summary>
/// The places where people stand, and around each the window over which density is counted: the places of a square that no wall
/// hides. Places are the sites of a true floor, or else grid cells.
/// </summary>
internal sealed class DensityWindows
{
    private readonly Grid grid;
    private readonly SiteMap? sites;
    private readonly double cellArea;
    private readonly int radius;
    private readonly (int[] Places, double Area)[] windows;
    private readonly Dictionary<Vector2, int> siteAt = [];

    public DensityWindows(PlanLook look)
    {
        var size = look.Scenario.CellSize;
        (grid, sites, cellArea) = (look.Scenario.Grid, look.Sites, size * size);
        radius = size >= 0.75 ? 0 : size >= 0.3 ? 1 : Grid.Border;
        windows = new (int[], double)[sites?.Layout.Count ?? grid.CellCount];
        Metres = ((2 * radius) + 1) * size;
    }

    /// <summary>The side of the square.</summary>
    public double Metres { get; }

    /// <summary>Every place has a number below this.</summary>
    public int Count => windows.Length;

    public double AreaOf(int place) => sites?.Layout.AreaOf(place) ?? cellArea;

    /// <summary>Where somebody stands, or -1 if no place is in view of them.</summary>
    public int PlaceOf(PersonState person) => sites is null || person.Position is not { } point ? person.Cell
        : siteAt.TryGetValue(point, out var site) ? site
        : siteAt[point] = sites.Layout.NearestInView(sites.Lattice.FromPlan(point), 2);

    /// <summary>The places of a window, and their m². Each of them has this place in its own window.</summary>
    public (int[] Places, double Area) Around(int place)
    {
        if (windows[place].Places is null)
        {
            int[] places = [.. sites is null ? CellsAround(place) : sites.Layout.Around(sites.Layout.CellOf(place), radius, [])
                .Where(other => other == place || sites.Layout.AreInView(place, other))];
            windows[place] = (places, places.Sum(AreaOf));
        }

        return windows[place];
    }

    private IEnumerable<int> CellsAround(int cell) =>
        from down in Enumerable.Range(-radius, (2 * radius) + 1)
        from right in Enumerable.Range(-radius, (2 * radius) + 1)
        where IsOpenWay(cell, right, down)
        select cell + (down * grid.Stride) + right;

    // Whether straight steps, each towards the end, lead there over open cells.
    private bool IsOpenWay(int cell, int right, int down) => !grid.Solid[cell] && ((right, down) == (0, 0)
        || (right != 0 && IsOpenWay(cell + Math.Sign(right), right - Math.Sign(right), down))
        || (down != 0 && IsOpenWay(cell + (Math.Sign(down) * grid.Stride), right, down - Math.Sign(down))));
}
