using EvacCluster.Input;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>A scenario's plan in map symbols. They hold less than a plan can, and <see cref="Losses"/> says what went.</summary>
internal sealed class SymbolMap
{
    // In the order of CellKind.
    private const string Symbols = " #%.:>";
    private const string Letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const string Digits = "123456789";

    private readonly char[] cells;

    public SymbolMap(Scenario scenario)
    {
        var (plan, grid) = (scenario.Plan, scenario.Grid);
        SandboxLimits.Check(scenario.OpenExits.Length, Letters.Length, "open exits");
        Exits = Rename([.. scenario.OpenExits.Select(exit => plan.Exits[exit].Name)], Letters, "Exits");
        cells = [.. Enumerable.Range(0, plan.Cells.Length).Select(grid.FromPlan)
            .Select(at => grid.ExitAt[at] >= 0 ? Exits[plan.Exits[grid.ExitAt[at]].Name] : Symbols[(int)grid.Kinds[at]])];
        Array.ForEach(plan.People, cell => cells[cell] = '@');
        Array.ForEach(plan.Fire, cell => cells[cell] = '*');

        var zones = ChooseZones(scenario);
        Zones = Rename([.. zones.Select(zone => zone.Name)], Digits, "Zones");
        zones.ForEach(zone => Array.ForEach(zone.Cells, cell => cells[cell] = Zones[zone.Name]));
        Rows = [.. cells.Chunk(plan.Width).Select(row => new string(row))];
    }

    public string[] Rows { get; }

    /// <summary>The symbols of the open exits, by name.</summary>
    public Dictionary<string, char> Exits { get; }

    /// <summary>The symbols of the zones that are drawn, by name.</summary>
    public Dictionary<string, char> Zones { get; }

    public List<string> Losses { get; } = [];

    // Start areas and smoke matter most, then the narrowest doors. Part of a door is no door, so it is drawn whole or not at all.
    private List<Region> ChooseZones(Scenario scenario)
    {
        var doorWidths = scenario.Doors.ToDictionary(door => door.Name, door => door.Width ?? 0);
        var (chosen, taken, spoilt) = (new List<Region>(), new HashSet<int>(), new List<string>());
        foreach (var zone in scenario.Plan.Zones.OrderBy(zone =>
            scenario.Populations.Any(people => people.Zone == zone.Name)
            || scenario.Smoke?.Zones.Any(smoky => smoky.Name == zone.Name) == true
                ? -2
                : doorWidths.GetValueOrDefault(zone.Name, -1)))
        {
            var free = Array.FindAll(zone.Cells, cell => cells[cell] is '.' or ':' && !taken.Contains(cell));
            var isWhole = free.Length == zone.Cells.Length;
            var isDrawn = chosen.Count < Digits.Length && free.Length > 0 && (isWhole || !doorWidths.ContainsKey(zone.Name));
            if (isDrawn)
            {
                chosen.Add(zone with { Cells = free });
                taken.UnionWith(free);
            }

            if (!isDrawn || !isWhole)
            {
                spoilt.Add(isDrawn ? $"part of {zone.Name}" : zone.Name);
            }
        }

        if (spoilt.Count > 0)
        {
            Losses.Add("A text map holds nine zones and doors, and one thing in a cell, so times may differ from the file's. "
                + $"Left out: {Excerpt.List(spoilt, ", ")}.");
        }

        return chosen;
    }

    private Dictionary<string, char> Rename(List<string> names, string symbols, string what)
    {
        if (names.TrueForAll(name => name is [var symbol] && symbols.Contains(symbol)))
        {
            return names.ToDictionary(name => name, name => name[0]);
        }

        var renamed = names.Zip(symbols).ToDictionary();
        Losses.Add($"{what} are renamed: {string.Join(", ", renamed.Select(pair => $"'{pair.Key}' is {pair.Value}"))}.");
        return renamed;
    }
}
