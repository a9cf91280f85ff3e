using EvacCluster.Model.Fields;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Graphs;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Model.Calibrated.Ground;

/// <summary>
/// Pairs the sites with the plan's square cells, on which fire spreads, entrances are drawn and maps are painted. In a plan that
/// was drawn cell by cell they are the same.
/// </summary>
internal sealed class SiteCells
{
    private readonly Grid grid;
    private readonly SiteMap sites;
    private readonly int[] cellOfSite;
    private readonly int[] firstSiteOfCell;
    private readonly int[] nextSiteOfCell;

    private SiteCells(Grid grid, SiteMap sites)
    {
        (cellOfSite, nextSiteOfCell, firstSiteOfCell) =
            (new int[sites.Layout.Count], new int[sites.Layout.Count], new int[grid.CellCount]);
        (this.grid, this.sites) = (grid, sites);
        Array.Fill(firstSiteOfCell, -1);
        var (plan, size) = (grid.Plan, sites.Lattice.CellSize);
        foreach (var site in sites.Layout.Sites)
        {
            var cell = plan.CellAt(sites.PlanPositionOf(site), size);
            cellOfSite[site] = plan.Building is null || (!grid.Solid[grid.FromPlan(cell)] && sites.Layout.Floor.Sees(
                sites.Layout.PositionOf(site),
                sites.Lattice.FromPlan(plan.CentreOf(cell, size) is var (x, y) ? new Vector2(x, y) : default)))
                ? grid.FromPlan(cell)
                : 0;
        }

        // A site whose own cell lies beyond a wall takes that of the nearest site which has one.
        var paired = sites.Layout.Sites.Where(site => cellOfSite[site] != 0);
        FloodFill.Reached(cellOfSite.Length, plan.Building is null ? [] : [.. paired], (site, next) =>
        {
            sites.AddLinked(site, next);
            next.RemoveAll(other => cellOfSite[other] != 0);
            next.ForEach(other => cellOfSite[other] = cellOfSite[site]);
        }, _ => true);
        foreach (var site in sites.Layout.Sites.Reverse())
        {
            var cell = cellOfSite[site] != 0 ? cellOfSite[site] : grid.FromPlan(plan.CellAt(sites.PlanPositionOf(site), size));
            (cellOfSite[site], nextSiteOfCell[site], firstSiteOfCell[cell]) = (cell, firstSiteOfCell[cell], site);
        }
    }

    public static SiteCells Of(Scenario scenario) =>
        scenario.Grid.Shared(SiteKey.Of(scenario), () => new SiteCells(scenario.Grid, Terrain.SitesOf(scenario)));

    /// <summary>The grid cell of a site.</summary>
    public int CellOf(int site) => cellOfSite[site];

    /// <summary>The grid cell that a step out leads onto.</summary>
    public int CellBeyond(ExitMove move) =>
        grid.FromPlan(grid.Plan.CellAt(sites.Lattice.ToPlan(move.Beyond), sites.Lattice.CellSize));

    /// <summary>The first site of a grid cell, or -1.</summary>
    public int FirstIn(int cell) => firstSiteOfCell[cell];

    /// <summary>The next site of the same cell, or -1.</summary>
    public int After(int site) => nextSiteOfCell[site];

    public IEnumerable<int> In(int cell)
    {
        for (var site = FirstIn(cell); site >= 0; site = After(site))
        {
            yield return site;
        }
    }
}
