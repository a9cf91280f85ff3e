using EvacCluster.Input.Settings;
using EvacCluster.Model.Scenarios;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>
/// The people whom a density asks for on floor that has no way out. Nobody is placed there, so a point that walls a room off
/// would look fast.
/// </summary>
internal static class UnplacedPeople
{
    /// <param name="point">The settings that the scenario was read from.</param>
    /// <param name="scenario">With the people who were placed.</param>
    public static int Of(SettingTable point, Scenario scenario)
    {
        var perArea = point.Get(ScenarioKeys.Density)
            ?? (point.Get(ScenarioKeys.Occupancy) / (scenario.CellSize * scenario.CellSize));
        var unplaced = perArea is { } density
            ? Lacking(density, scenario, population: null)
            : TablesOf(point[ScenarioKeys.Populations], scenario.Populations).Sum(given =>
                (given.Table.Get(PopulationKeys.Density) ?? (1 / given.Table.Get(PopulationKeys.AreaPerPerson))) is { } own
                    ? Lacking(own, scenario, given.Population)
                    : 0);
        return (int)Math.Min(unplaced, Scenario.MaxPeople);
    }

    private static double Lacking(double density, Scenario scenario, Population? population)
    {
        var cutOff = CutOffFloor.AreaOf(scenario, population);
        if (cutOff == 0)
        {
            return 0;
        }

        var asked = FloorArea.HeadCount(density * (FloorArea.Of(scenario, population?.Zone, population?.Storeys ?? []) + cutOff));
        return Math.Max(0, asked - (population?.People ?? scenario.HeadCount));
    }

    // A list gives the populations in order, and a table changes some of them by name.
    private static IEnumerable<(Population Population, SettingTable Table)> TablesOf(
        Setting? setting, IReadOnlyList<Population> populations) => setting switch
        {
            SettingList list => populations.Zip(list.Items.OfType<SettingTable>()),
            SettingTable changes => from population in populations
                                    where changes[population.Name] is SettingTable
                                    select (population, (SettingTable)changes[population.Name]!),
            _ => [],
        };
}
