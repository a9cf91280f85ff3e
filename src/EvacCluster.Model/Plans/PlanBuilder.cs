using EvacCluster.Model.Buildings;
using EvacCluster.Model.Graphs;

namespace EvacCluster.Model.Plans;

/// <summary>Collects the cells of a plan. One left blank is outside if blanks join it to the edge, else floor.</summary>
internal sealed class PlanBuilder(int width, int height)
{
    private readonly CellKind[] cells = new CellKind[width * height];
    private readonly Dictionary<string, List<int>> exits = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, List<int>> zones = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<int> people = [];
    private readonly List<int> fire = [];

    public Placement? Placement { get; init; }

    /// <summary>The shapes that the cells are cut from. Each of its exits and zones is a region, even without any cell.</summary>
    public Building? Building { get; init; }

    /// <summary>Draws a map symbol; false if it is none.</summary>
    public bool TryDraw(int cell, char symbol)
    {
        switch (symbol)
        {
            case ' ': break;
            case '#': Set(cell, CellKind.Wall); break;
            case '%': Set(cell, CellKind.Furniture); break;
            case '.': Set(cell, CellKind.Floor); break;
            case ':': Set(cell, CellKind.Aisle); break;
            case '>': Set(cell, CellKind.Entrance); break;
            case '@': Set(cell, CellKind.Floor); AddPerson(cell); break;
            case '*': Set(cell, CellKind.Floor); AddFire(cell); break;
            case >= '1' and <= '9': Set(cell, CellKind.Floor); AddToZone(symbol.ToString(), cell); break;
            case var _ when char.IsAsciiLetter(symbol): AddToExit(char.ToUpperInvariant(symbol).ToString(), cell); break;
            default: return false;
        }

        return true;
    }

    public void Set(int cell, CellKind kind) => cells[cell] = kind;

    public void AddPerson(int cell) => people.Add(cell);

    public void AddFire(int cell) => fire.Add(cell);

    public void AddToZone(string name, int cell) => CellsOf(zones, name).Add(cell);

    public void AddToExit(string name, int cell)
    {
        cells[cell] = CellKind.Exit;
        CellsOf(exits, name).Add(cell);
    }

    public Plan Build()
    {
        FillEnclosedBlanks();
        Building?.Sheet.Exits.ToList().ForEach(exit => CellsOf(exits, exit.Name));
        Building?.Sheet.Zones.ToList().ForEach(zone => CellsOf(zones, zone.Name));
        return new Plan
        {
            Width = width,
            Height = height,
            Cells = cells,
            Exits = Sorted(exits),
            Zones = Sorted(zones),
            People = [.. people.Order()],
            Fire = [.. fire.Order()],
            Placement = Placement,
            Building = Building is not { Sheet: var sheet } ? null : Building with
            {
                Sheet = sheet with
                {
                    Exits = [.. InOrder(sheet.Exits, exit => exit.Name)],
                    Zones = [.. InOrder(sheet.Zones, zone => zone.Name)],
                },
            },
        };
    }

    private static List<int> CellsOf(Dictionary<string, List<int>> regions, string name) =>
        regions.TryGetValue(name, out var found) ? found : regions[name] = [];

    // Shorter names first, so that Z comes before AA and 9 before 10.
    private static IEnumerable<T> InOrder<T>(IEnumerable<T> items, Func<T, string> nameOf) =>
        items.OrderBy(item => nameOf(item).Length).ThenBy(nameOf, StringComparer.Ordinal);

    private static Region[] Sorted(Dictionary<string, List<int>> regions) =>
        [.. InOrder(regions, region => region.Key).Select(region => new Region(region.Key, [.. region.Value.Order()]))];

    private void FillEnclosedBlanks()
    {
        var outside = new Raster(width, height).JoinedToRim(cell => cells[cell] == CellKind.Outside);
        for (var cell = 0; cell < cells.Length; cell++)
        {
            if (cells[cell] == CellKind.Outside && !outside[cell])
            {
                cells[cell] = CellKind.Floor;
            }
        }
    }
}
