using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Sites.Layout;

/// <summary>
/// Which storey or piece of a stair each site belongs to, and which patch of it. On a storey a patch is a square of 5 × 5 cells.
/// On a stair it is a landing with a door, or all that lies between two of those.
/// </summary>
internal sealed class SitePanels
{
    private readonly SiteLayout layout;
    private readonly int[] patchOfSite;
    private readonly int[] panelOfSite;

    public SitePanels(SiteLayout layout, Building building)
    {
        (this.layout, Building, patchOfSite, panelOfSite) = (layout, building, new int[layout.Count], new int[layout.Count]);
        var patches = new Dictionary<(int Stair, int Row, int Column), int>();
        var ends = building.Stairs.Select(stair => stair.Runs.SelectMany(run => new[] { run.From, run.To }).ToArray()).ToList();
        foreach (var (index, panel) in building.Panels.Index())
        {
            foreach (var site in SitesOf(index))
            {
                var (row, column) = Math.DivRem(layout.CellOf(site), layout.Lattice.Stride);
                var key = panel.Stair < 0
                    ? (-1, row / Panel.PitchInCells, column / Panel.PitchInCells)
                    : (panel.Stair, 0,
                        Passed(ends[panel.Stair], panel.ToStrip(layout.Lattice.ToPlan(layout.PositionOf(site))).X));
                if (patches.TryAdd(key, PatchAreas.Count))
                {
                    PatchAreas.Add(0);
                }

                (panelOfSite[site], patchOfSite[site]) = (index, patches[key]);
                PatchAreas[patchOfSite[site]] += layout.AreaOf(site);
            }

            FirstPatchOfStairs = panel.Stair < 0 ? PatchAreas.Count : FirstPatchOfStairs;
        }
    }

    public Building Building { get; }

    /// <summary>The floor of each patch, in m².</summary>
    public List<double> PatchAreas { get; } = [];

    /// <summary>The patches of the storeys come first.</summary>
    public int FirstPatchOfStairs { get; }

    public Panel this[int site] => Building.Panels[IndexOf(site)];

    public ref readonly int PatchOf(int site) => ref patchOfSite[site];

    /// <summary>The index of a site's panel. For a site of a storey, that is the storey's index too.</summary>
    public int IndexOf(int site) => panelOfSite[site];

    public bool IsOnStair(int site) => patchOfSite[site] >= FirstPatchOfStairs;

    /// <summary>Row by row, so that their order does not depend on where the panel lies.</summary>
    public List<int> SitesOf(int panel)
    {
        var (sites, (min, max), lattice) = (new List<int>(), Building.Panels[panel].Bounds, layout.Lattice);
        foreach (var cell in lattice.CellsIn(new(lattice.FromPlan(min) + new Vector2(1e-5, 1e-5), lattice.FromPlan(max))))
        {
            layout.Around(cell, 0, sites);
        }

        return sites;
    }

    private static int Passed(double[] ends, double along) =>
        Array.BinarySearch(ends, Math.Round(along, 4)) is var found && found >= 0 ? found : ~found;
}
