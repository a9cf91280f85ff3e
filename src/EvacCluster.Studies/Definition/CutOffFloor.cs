using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites;

namespace EvacCluster.Studies.Definition;

/// <summary>The floor that <see cref="FloorArea"/> leaves out, since no open exit can be reached from it.</summary>
internal static class CutOffFloor
{
    /// <summary>In m².</summary>
    /// <param name="scenario">The plan, its open exits and the model.</param>
    /// <param name="population">Only the floor where these people start; null for the whole plan.</param>
    public static double AreaOf(Scenario scenario, Population? population = null)
    {
        var zone = population?.Zone is { } name ? scenario.Plan.IndexOfZone(name) : -1;
        if (scenario.Model.TrueFloorOf(scenario) is not null)
        {
            return Terrain.SitesOf(scenario) is { Reach.CutOff.Count: > 0 } sites
                ? AreaOf(sites, zone, population?.Storeys ?? []) : 0;
        }

        var (grid, reached) = (scenario.Grid, StartCells.ReachingAnExit(scenario.Grid));
        var cutOff = grid.Shared(nameof(CutOffFloor), () => Enumerable.Range(0, grid.CellCount)
            .Where(cell => !reached[cell] && grid.Kinds[cell] is CellKind.Floor or CellKind.Aisle).Select(grid.ToPlan)
            .ToHashSet());
        return (zone < 0 ? cutOff.Count : scenario.Plan.Zones[zone].Cells.Count(cutOff.Contains))
            * scenario.CellSize * scenario.CellSize;
    }

    // A storey without any way out is given its people, so that the checks refuse it.
    private static double AreaOf(SiteMap sites, int zone, IReadOnlyList<string> storeys)
    {
        var wanted = sites.StoreysNamed(storeys).Except(sites.StoreysWithoutWay).ToHashSet();
        var parts = zone < 0 ? sites.Reach.CutOff : sites.Zone(zone).Parts.Select(part => (part.Site, part.Area));
        return parts.Where(part => sites.Reach.IsCutOff(part.Site) && wanted.Contains(sites.StoreyOf(part.Site)))
            .Sum(part => part.Area);
    }
}
