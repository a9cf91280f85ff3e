using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Plans;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>Reads what a study says of exits, zones and doors, on top of what the plan's file brought.</summary>
internal static class RegionReader
{
    public static Scenario Read(Scenario scenario, SettingTable point, ImportedPlan imported, ProblemList problems)
    {
        var (plan, model) = (scenario.Plan, scenario.Model);
        if (imported.Zones.Count > 0 && !model.Has(ModelFeatures.Zones))
        {
            problems.Add(Problem.Warning(
                imported.Source,
                $"Model '{model.Name}' leaves out the plan's stairs and speed zones.",
                "The model 'calibrated' honours them."));
        }

        var exits = model.Has(ModelFeatures.Openings) ? imported.Exits : [];
        var zones = model.Has(ModelFeatures.Zones) ? imported.Zones : [];
        return scenario with
        {
            Exits = Merge(exits, exit => exit.Name, Given(point, "exits", plan.Exits, "exit", problems), Exit, problems),
            Zones = Merge(zones, zone => zone.Name, Given(point, "zones", plan.Zones, "zone", problems), Zone, problems),
            Doors = Merge<DoorSettings>([], door => door.Name, Given(point, "doors", plan.Zones, "zone", problems),
                (name, _, value) => Door(name, value), problems),
        };
    }

    /// <summary>Takes a list, or text such as <c>A+C</c>, <c>A,C</c> or <c>all</c>.</summary>
    public static int[] OpenExits(Setting? setting, Plan plan)
    {
        var word = (setting as Scalar)?.AsText("open_exits");
        if (setting is null || (word is not null && SettingTable.SameKey(word, "all") && plan.IndexOfExit(word) < 0))
        {
            return [.. Enumerable.Range(0, plan.Exits.Count)];
        }

        var names = word is null ? setting.AsList("open_exits")
            : plan.IndexOfExit(word) >= 0 ? [setting]
            : SplitNames(word, setting.Location);
        var open = new List<int>();
        foreach (var name in names)
        {
            var exit = plan.IndexOfExit(Find(plan.Exits, "exit", name).Name);
            open.Add(open.Contains(exit) ? throw name.Error($"'open_exits' names exit '{name}' twice.", "Remove one.") : exit);
        }

        open.Sort();
        return [.. open];
    }

    public static Region Find(IReadOnlyList<Region> regions, string kind, Setting name)
    {
        var text = name.AsText(kind).Trim();
        return regions.FirstOrDefault(region => SettingTable.SameKey(region.Name, text)) ?? throw name.Error(
            $"The plan has no {kind} '{text}'.",
            regions.Count == 0
                ? $"It has no {kind}s at all: add one to the plan."
                : Spelling.Suggest(text, [.. regions.Select(region => region.Name)]));
    }

    private static Setting[] SplitNames(string text, Location location) =>
        [.. text.Split([',', '+', ' '], StringSplitOptions.RemoveEmptyEntries).Select(name => new Scalar(name, location))];

    // The entries of a block, with each key spelt as in the plan.
    private static List<Entry> Given(
        SettingTable point, string key, IReadOnlyList<Region> regions, string kind, ProblemList problems)
    {
        var given = new List<Entry>();
        foreach (var entry in problems.Try(() => point[key]?.AsTable(key))?.Entries ?? [])
        {
            if (problems.Try(() => Find(regions, kind, new Scalar(entry.Key, entry.Location))) is { } region)
            {
                given.Add(entry with { Key = region.Name });
            }
        }

        return given;
    }

    // Sorted, so that the order in the file does not change a point's id.
    private static IReadOnlyList<T> Merge<T>(
        IReadOnlyList<T> brought,
        Func<T, string> nameOf,
        List<Entry> given,
        Func<string, T?, Setting, T> read,
        ProblemList problems)
        where T : class
    {
        if (brought.Count + given.Count == 0)
        {
            return [];
        }

        var merged = new SortedDictionary<string, T>(brought.ToDictionary(nameOf), StringComparer.Ordinal);
        foreach (var (name, _, value) in given)
        {
            problems.Try(() => merged[name] = read(name, merged.GetValueOrDefault(name), value));
        }

        return [.. merged.Values];
    }

    private static ExitSettings Exit(string name, ExitSettings? brought, Setting value)
    {
        var table = ExitKeys.All.Open(value, $"exits.{name}");
        return new ExitSettings(
            name,
            table.Get(DoorKeys.Width) ?? brought?.Width,
            table.Get(DoorKeys.MaxFlow) ?? brought?.MaxFlow,
            table.Get(ExitKeys.Familiarity) ?? brought?.Familiarity,
            table.Get(ExitKeys.Refuge) ?? brought?.IsRefuge ?? false);
    }

    private static ZoneSettings Zone(string name, ZoneSettings? brought, Setting value)
    {
        var table = ZoneKeys.All.Open(value, $"zones.{name}");
        return new ZoneSettings(
            name,
            table.Get(ZoneKeys.SpeedFactor) ?? brought?.SpeedFactor ?? 1,
            table.Get(ZoneKeys.Measure) ?? brought?.Measure ?? false);
    }

    private static DoorSettings Door(string name, Setting value)
    {
        var table = DoorKeys.All.Open(value, $"doors.{name}");
        return new DoorSettings(name, table.Get(DoorKeys.Width), table.Get(DoorKeys.MaxFlow));
    }
}
