using EvacCluster.Model.Scenarios;
using EvacCluster.Studies.Input;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>A scenario's plan in map symbols. They hold less than a plan can, and <see cref="Losses"/> says what went.</summary>
internal sealed class Drawing
{
    // In the order of CellKind.
    private const string Symbols = " #%.:>";
    private const string Letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const string Digits = "123456789";

    public Drawing(Scenario scenario)
    {
        var (plan, grid) = (scenario.Plan, scenario.Grid);
        SandboxLimits.Check(scenario.OpenExits.Length, Letters.Length, "open exits");
        Exits = Rename([.. scenario.OpenExits.Select(exit => plan.Exits[exit].Name)], Letters, "Exits");

        // The zones that people start in matter most, and so are the last to be left out.
        var zones = plan.Zones.OrderBy(zone => scenario.Populations.All(people => people.Zone != zone.Name)).ToList();
        Zones = Rename([.. zones.Take(Digits.Length).Select(zone => zone.Name)], Digits, "Zones");
        if (zones.Count > Digits.Length)
        {
            Losses.Add($"A drawing holds nine zones, so these are left out: {Excerpt.List(zones.Skip(Digits.Length).Select(zone => zone.Name), ", ")}.");
        }

        var cells = Enumerable.Range(0, plan.Cells.Length).Select(grid.FromPlan)
            .Select(at => grid.ExitAt[at] >= 0 ? Exits[plan.Exits[grid.ExitAt[at]].Name] : Symbols[(int)grid.Kinds[at]]).ToArray();
        Array.ForEach(plan.People, cell => cells[cell] = '@');
        Array.ForEach(plan.Fire, cell => cells[cell] = '*');
        foreach (var zone in zones.Take(Digits.Length))
        {
            var free = Array.FindAll(zone.Cells, cell => cells[cell] is '.' or ':');
            Array.ForEach(free, cell => cells[cell] = Zones[zone.Name]);
            if (free.Length < zone.Cells.Length)
            {
                Losses.Add($"Zone '{zone.Name}' loses {zone.Cells.Length - free.Length} cells that it shares with something else.");
            }

            if (free.Length == 0)
            {
                Zones.Remove(zone.Name);
            }
        }

        Rows = [.. cells.Chunk(plan.Width).Select(row => new string(row))];
    }

    public string[] Rows { get; }

    /// <summary>The symbols of the open exits, by name.</summary>
    public Dictionary<string, char> Exits { get; }

    /// <summary>The symbols of the zones that are drawn, by name.</summary>
    public Dictionary<string, char> Zones { get; }

    public List<string> Losses { get; } = [];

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
