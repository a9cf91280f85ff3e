using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Ground;

/// <summary>
/// Joins the exits of a periodic plan to its entrances. An exit leads to the entrances that do not touch it: site by site if they
/// are as many as the sites before it, which makes a corridor a ring, and otherwise to a random one.
/// </summary>
internal sealed class Seam
{
    private readonly int[][] entrancesOf;
    private readonly Dictionary<(int Exit, int Site), int> partners = [];

    private Seam(Scenario scenario)
    {
        var (sites, cells, grid) = (Terrain.SitesOf(scenario), SiteCells.Of(scenario), scenario.Grid);
        var entrances = StartCells.Entrances(grid).SelectMany(cells.In).Where(site => sites.Reach[site]).ToArray();
        var mouths = Enumerable.Range(0, sites.Gates.MouthCount).ToLookup(mouth => sites.Gates.All[mouth].Owner);
        entrancesOf = new int[grid.ExitCells.Length][];
        for (var exit = 0; exit < entrancesOf.Length; exit++)
        {
            int[] before = [.. mouths[exit].SelectMany(mouth => sites.Gates.SitesAtMouth[mouth]).Distinct()
                .Where(site => !sites.Gates.IsInExit(site)).OrderBy(cells.CellOf)];
            entrancesOf[exit] = entrances.Except(before).ToArray() is { Length: > 0 } apart ? apart : entrances;
            foreach (var (site, entrance) in before.Length == entrancesOf[exit].Length ? before.Zip(entrancesOf[exit]) : [])
            {
                partners[(exit, site)] = entrance;
            }
        }
    }

    public static Seam Of(Scenario scenario) => scenario.Grid.Shared(SiteKey.Of(scenario), () => new Seam(scenario));

    public int[] EntrancesOf(int exit) => entrancesOf[exit];

    /// <summary>Where somebody comes back in who steps out of an exit from a site.</summary>
    public int Behind(int exit, int site, ulong randomBits) => partners.TryGetValue((exit, site), out var entrance)
        ? entrance
        : entrancesOf[exit][(int)(randomBits % (uint)entrancesOf[exit].Length)];
}
