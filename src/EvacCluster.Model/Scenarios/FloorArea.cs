using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Scenarios;

/// <summary>The floor that a density of people applies to.</summary>
internal static class FloorArea
{
    /// <summary>In m², without floor from which no open exit can be reached.</summary>
    /// <param name="scenario">The plan, its open exits and the model.</param>
    /// <param name="zone">Null for the whole plan.</param>
    /// <param name="storeys">None for all.</param>
    public static double Of(Scenario scenario, string? zone = null, params IReadOnlyList<string> storeys)
    {
        if (scenario.Model.TrueFloorOf(scenario) is { } floor)
        {
            return floor.AreaOf(zone, storeys);
        }

        var (plan, cells) = (scenario.Plan, StartCells.Floor(scenario.Grid));
        var count = zone is null ? cells.Length
            : scenario.Grid.FromPlan(plan.Zones[plan.IndexOfZone(zone)].Cells)
            .Count(cell => Array.BinarySearch(cells, cell) >= 0);
        return count * scenario.CellSize * scenario.CellSize;
    }

    /// <summary>The nearest whole number of people. A half goes up, even where rounding has left it just short.</summary>
    public static double HeadCount(double people) => Math.Round(Math.Round(people, 4), MidpointRounding.AwayFromZero);
}
