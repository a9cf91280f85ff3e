using EvacCluster.Model.Buildings;

namespace EvacCluster.Model.Sites.Layout;

/// <summary>
/// Which storey or piece of a stair each site belongs to. The lattice is divided into patches of 5 × 5 cells, none of which
/// holds floor of two panels.
/// </summary>
internal sealed class SitePanels
{
    private const int Side = Panel.PitchInCells;

    private readonly SiteLayout layout;
    private readonly int[] patchOfSite;
    private readonly int[] panelOfPatch;

    public SitePanels(SiteLayout layout, Building building)
    {
        (this.layout, Building) = (layout, building);
        var (stride, columns) = (layout.Lattice.Stride, (layout.Lattice.Stride / Side) + 1);
        patchOfSite = new int[layout.Count];
        panelOfPatch = new int[columns * ((layout.Lattice.Rows / Side) + 1)];
        PatchAreas = new double[panelOfPatch.Length];
        for (var panel = 0; panel < building.Panels.Count; panel++)
        {
            foreach (var site in SitesOf(panel))
            {
                var (row, column) = Math.DivRem(layout.CellOf(site), stride);
                var patch = patchOfSite[site] = (row / Side * columns) + (column / Side);
                panelOfPatch[patch] = panel;
                PatchAreas[patch] += layout.AreaOf(site);
            }
        }
    }

    public Building Building { get; }

    /// <summary>The floor of each patch, in m².</summary>
    public double[] PatchAreas { get; }

    public Panel this[int site] => Building.Panels[IndexOf(site)];

    public int PatchOf(int site) => patchOfSite[site];

    /// <summary>The index of a site's panel. For a site of a storey, that is the storey's index too.</summary>
    public int IndexOf(int site) => panelOfPatch[patchOfSite[site]];

    public bool IsOnStair(int site) => IndexOf(site) >= Building.Storeys.Count;

    /// <summary>Row by row, so that their order does not depend on where the panel lies.</summary>
    public List<int> SitesOf(int panel)
    {
        var (sites, (min, max), lattice) = (new List<int>(), Building.Panels[panel].Bounds, layout.Lattice);
        foreach (var cell in lattice.CellsIn(new(lattice.FromPlan(min) + new Geometry.Vector2(1e-5, 1e-5), lattice.FromPlan(max))))
        {
            layout.Around(cell, 0, sites);
        }

        return sites;
    }
}
