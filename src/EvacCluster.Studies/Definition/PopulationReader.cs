using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Scenarios;
using EvacCluster.Plans;
using EvacCluster.Plans.Shapes;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>Reads <c>populations</c>: a list of new ones, or a table of changes to those that the plan's file brings.</summary>
internal sealed class PopulationReader(Scenario scenario, ImportedPlan imported)
{
    public List<Population> Read(Setting setting, ProblemList problems)
    {
        if (setting is SettingTable changes)
        {
            return Amend(changes, [.. imported.Populations]);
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
                if (!Array.Exists(PopulationKeys.HeadCounts, key => table[key] is not null))
                {
                    throw table.Error(
                        $"Population '{name}' needs 'people'.",
                        "Add 'people: …' to it, or 'density', 'area_per_person' or 'at'.");
                }

                populations.Add(Change(new Population(name, 0), table));
                return names.Add(name) ? name : throw item.Error($"Two populations are named '{name}'.", "Rename one.");
            });
        }

        problems.AddRange(unread.All);
        unread.ThrowIfErrors();
        return populations;
    }

    private List<Population> Amend(SettingTable changes, List<Population> populations)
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
                populations[index], PopulationKeys.All.Open(entry.Value, $"populations.{entry.Key}"));
        }

        return populations;
    }

    private Population Change(Population population, SettingTable table) => Counted(table, population with
    {
        Name = table.Get(PopulationKeys.Name) ?? population.Name,
        Zone =
            table[PopulationKeys.Zone] is { } zone ? RegionReader.Find(scenario.Plan.Zones, "zone", zone).Name : population.Zone,
        Exit =
            table[PopulationKeys.Exit] is { } exit ? RegionReader.Find(scenario.Plan.Exits, "exit", exit).Name : population.Exit,
        Speed = table.Get(PopulationKeys.Speed) ?? population.Speed,
        Premovement = table.Get(PopulationKeys.Premovement) ?? population.Premovement,
        Arrival = table.Get(PopulationKeys.Arrival) ?? population.Arrival,
        Waves = table[PopulationKeys.Arrival] is null ? population.Waves : null,
        Size = table.Get(PopulationKeys.Size) ?? population.Size,
        Knows = table[PopulationKeys.Knows] is { } knows ? KnownExits(knows) : population.Knows,
    });

    // In the plan's order, so that the order in the file does not change a point's id.
    private KnownExit[] KnownExits(Setting knows) =>
    [
        .. knows.AsTable("knows").Entries
            .Select(entry => new KnownExit(
                RegionReader.Find(scenario.Plan.Exits, "exit", new Scalar(entry.Key, entry.Location)).Name,
                entry.Value.AsShare($"knows.{entry.Key}")))
            .Where(known => known.Share < 1).OrderBy(known => scenario.Plan.IndexOfExit(known.Exit)),
    ];

    private Population Counted(SettingTable table, Population population)
    {
        if (Array.FindAll(PopulationKeys.HeadCounts, key => table[key] is not null) is [var first, var second, ..])
        {
            throw table[second]!.Error(
                $"Both '{first.Name}' and '{second.Name}' say how many people population '{population.Name}' has.", "Keep one.");
        }

        if (table[PopulationKeys.At] is { } at)
        {
            var points = Wkt.Points(at.AsText("at"), imported.MetresPerUnit, at.Location);
            return table[PopulationKeys.Zone] is null
                ? population with { People = points.Count, At = points, Zone = null }
                : throw at.Error($"Both 'at' and 'zone' say where population '{population.Name}' starts.", "Keep one.");
        }

        if ((table.Get(PopulationKeys.Density) ?? (1 / table.Get(PopulationKeys.AreaPerPerson))) is not { } density)
        {
            return population with { People = table.Get(PopulationKeys.People) ?? population.People };
        }

        var people = FloorArea.HeadCount(density * FloorArea.Of(scenario, population.Zone));
        return population with { People = (int)Math.Min(people, int.MaxValue) };
    }
}
