using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;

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
            var sites = Terrain.SitesOf(scenario);
            return zone < 0 || sites.Reach.CutOff.Count == 0
                ? sites.Reach.CutOff.Sum(part => part.Area)
                : sites.Zone(zone).Parts.Where(part => sites.Reach.IsCutOff(part.Site)).Sum(part => part.Area);
        }

        var (grid, reached) = (scenario.Grid, StartCells.ReachingAnExit(scenario.Grid));
        var cutOff = grid.Shared(nameof(CutOffFloor), () => Enumerable.Range(0, grid.CellCount)
            .Where(cell => !reached[cell] && grid.Kinds[cell] is CellKind.Floor or CellKind.Aisle).Select(grid.ToPlan)
            .ToHashSet());
        return (zone < 0 ? cutOff.Count : scenario.Plan.Zones[zone].Cells.Count(cutOff.Contains))
            * scenario.CellSize * scenario.CellSize;
    }
}
