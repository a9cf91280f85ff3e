using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>Reads <c>populations</c>: a list of new ones, or a table of changes to those that the plan's file brings.</summary>
internal static class PopulationReader
{
    public static List<Population> Read(Setting setting, Plan plan, IReadOnlyList<Population> brought, ProblemList problems)
    {
        if (setting is SettingTable changes)
        {
            return Amend(changes, plan, [.. brought]);
        }

        var populations = new List<Population>();
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var unread = new ProblemList();
        foreach (var (index, item) in setting.AsList("populations").Index())
        {
            unread.Try(() =>
            {
                var table = PopulationKeys.All.Open(item, "populations");
                var name = table.Get(PopulationKeys.Name) ?? FormattableString.Invariant($"population{index + 1}");
                table.Require("people", $"Population '{name}'");
                populations.Add(Change(new Population(name, 0), table, plan));
                return names.Add(name) ? name : throw item.Error($"Two populations are named '{name}'.", "Rename one.");
            });
        }

        problems.AddRange(unread.All);
        unread.ThrowIfErrors();
        return populations;
    }

    private static List<Population> Amend(SettingTable changes, Plan plan, List<Population> populations)
    {
        foreach (var entry in changes.Entries)
        {
            var index = populations.FindIndex(population => SettingTable.SameKey(population.Name, entry.Key));
            if (index < 0)
            {
                throw new InputException(entry.Location, $"There is no population '{entry.Key}' to change.", populations.Count > 0
                    ? Spelling.Suggest(entry.Key, [.. populations.Select(population => population.Name)])
                    : "Write 'populations' as a list: [{name: staff, people: 20}].");
            }

            populations[index] = Change(
                populations[index], PopulationKeys.All.Open(entry.Value, $"populations.{entry.Key}"), plan);
        }

        return populations;
    }

    private static Population Change(Population population, SettingTable table, Plan plan) => population with
    {
        Name = table.Get(PopulationKeys.Name) ?? population.Name,
        People = table.Get(PopulationKeys.People) ?? population.People,
        Zone = table[PopulationKeys.Zone] is { } zone ? RegionReader.Find(plan.Zones, "zone", zone).Name : population.Zone,
        Exit = table[PopulationKeys.Exit] is { } exit ? RegionReader.Find(plan.Exits, "exit", exit).Name : population.Exit,
        Speed = table.Get(PopulationKeys.Speed) ?? population.Speed,
        Premovement = table.Get(PopulationKeys.Premovement) ?? population.Premovement,
    };
}
