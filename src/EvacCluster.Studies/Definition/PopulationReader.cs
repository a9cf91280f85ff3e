using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;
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

    // A point far beside its storey would lie on another panel of the sheet.
    private static Vector2 OnSheet(Vector2 point, Building building, int storey, Setting at) =>
        building.Storeys[storey].ToSheet(point) is var onSheet && building.PanelAt(onSheet) == storey ? onSheet : throw at.Error(
            $"The point at {point.Describe()} lies outside storey '{building.Storeys[storey].Name}'.",
            "Give points on the floor, in the plan's coordinates and unit.");

    private static Distribution? StairSpeed(SettingTable table, Key<Distribution> direction) =>
        table[PopulationKeys.StairSpeed] switch
        {
            null => null,
            Scalar both => direction.Reader.Read(both, PopulationKeys.StairSpeed.Name),
            var each => StairSpeedKeys.All.Open(each, PopulationKeys.StairSpeed.Name).Get(direction),
        };

    private Population Change(Population population, SettingTable table) => Counted(table, population with
    {
        Storeys = table[PopulationKeys.Storey] is { } storeys ? StoreysNamed(storeys) : population.Storeys,
        UsesStairs = table.Get(PopulationKeys.UsesStairs) ?? population.UsesStairs,
        DownSpeed = StairSpeed(table, StairSpeedKeys.Down) ?? population.DownSpeed,
        UpSpeed = StairSpeed(table, StairSpeedKeys.Up) ?? population.UpSpeed,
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

    private IReadOnlyList<Storey> AllStoreys(Setting blamed) => scenario.Plan.HasStoreys
        ? scenario.Plan.Building!.Storeys
        : throw blamed.Error(
            "This population is placed by storey, but the plan has no storeys.", "Give 'map.storeys', or use 'people'.");

    // From below, so that the order in the file does not change a point's id.
    private string[] StoreysNamed(Setting setting)
    {
        var (storeys, names) = (AllStoreys(setting), (setting as SettingList)?.Items ?? [setting]);
        static bool Is(Storey storey, Setting name) =>
            SettingTable.SameKey(storey.Name, name.AsText("storey"))
                || SettingTable.SameKey(storey.Family, name.AsText("storey"));
        if (names.FirstOrDefault(name => !storeys.Any(storey => Is(storey, name))) is { } unknown)
        {
            throw unknown.Error(
                $"There is no storey '{unknown}'.",
                Spelling.Suggest(
                    $"{unknown}", [.. storeys.SelectMany(storey => new[] { storey.Family, storey.Name }).Distinct()]));
        }

        return names.Count > 0
            ? [.. storeys.Where(storey => names.Any(name => Is(storey, name))).Select(storey => storey.Name)]
            : throw setting.Error("'storey' names no storey.", "Name one, or remove it.");
    }

    // They stand at those points on each of their storeys.
    private List<Vector2> Points(Setting at, Population population)
    {
        if (scenario.Plan.Building is not { HasStoreys: true } building)
        {
            return Wkt.Points(at.AsText("at"), imported.MetresPerUnit, at.Location);
        }

        return population.Storeys.Count == 0 && building.Storeys.Count > 1
            ? throw at.Error($"Population '{population.Name}' has points, but no storey.", "Add 'storey: NAME' to it.")
            : [.. population.Storeys.Select(building.IndexOfStorey).DefaultIfEmpty().SelectMany(storey =>
                Wkt.Points(at.AsText("at"), imported.MetresPerUnitOfStoreys[storey], at.Location)
                    .Select(point => OnSheet(point, building, storey, at)))];
    }

    // Without 'storey', they are on every storey that has their zone.
    private Population OnEachStorey(Population population, Setting count)
    {
        string[] storeys = [.. population.Storeys.Count > 0 ? population.Storeys : AllStoreys(count).Select(storey => storey.Name)
            .Where(storey => population.Zone is null || FloorArea.Of(scenario, population.Zone, storey) > 0)
            .DefaultIfEmpty(AllStoreys(count)[0].Name)];
        var people = int.CreateSaturating((long)PopulationKeys.PeoplePerStorey.Read(count) * storeys.Length);
        return population with { Storeys = storeys, IsPerStorey = true, People = people, At = null };
    }

    private Population Counted(SettingTable table, Population population)
    {
        if (Array.FindAll(PopulationKeys.HeadCounts, key => table[key] is not null) is [var first, var second, ..])
        {
            throw table[second]!.Error(
                $"Both '{first.Name}' and '{second.Name}' say how many people population '{population.Name}' has.", "Keep one.");
        }

        if (table[PopulationKeys.At] is { } at)
        {
            var points = Points(at, population);
            return table[PopulationKeys.Zone] is null
                ? population with { People = points.Count, At = points, Zone = null }
                : throw at.Error($"Both 'at' and 'zone' say where population '{population.Name}' starts.", "Keep one.");
        }

        if (table[PopulationKeys.PeoplePerStorey] is { } each)
        {
            return OnEachStorey(population, each);
        }

        if ((table.Get(PopulationKeys.Density) ?? (1 / table.Get(PopulationKeys.AreaPerPerson))) is not { } density)
        {
            return population with { People = table.Get(PopulationKeys.People) ?? population.People };
        }

        var people = FloorArea.HeadCount(density * FloorArea.Of(scenario, population.Zone, population.Storeys));
        return population with { People = (int)Math.Min(people, int.MaxValue) };
    }
}
