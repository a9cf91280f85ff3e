using EvacCluster.Model.Fields;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Reports.Pictures;

/// <summary>
/// A scenario in map symbols, for a terminal. Where several cells share a symbol, the one that matters most is shown.
/// </summary>
internal sealed class TextPicture
{
    public const char Door = '+';
    public const char Unreachable = '?';
    public const char StairDoor = '=';

    // By rising importance; a digit stands for any zone, and a letter for any exit.
    private const string Ranks = " .:1%#?@>+*=A";
    private const string Kinds = " #%.:>A";

    private static readonly (char Symbol, string Meaning, Colour Colour)[] Key =
    [
        ('#', "wall", Palette.Wall),
        ('.', "floor", Palette.Floor),
        (':', "aisle", Palette.Aisle),
        ('%', "furniture", Palette.Furniture),
        ('A', "exit (any letter)", Palette.Exit),
        ('>', "entrance", Palette.Entrance),
        (Door, "door", Palette.Door),
        (StairDoor, "door of a stair", Palette.StairDoor),
        ('1', "zone (any digit)", Palette.Zone),
        ('@', "person", Palette.Person),
        ('*', "fire", Palette.Fire),
        (Unreachable, "no way to an exit", Palette.Unreachable),
    ];

    private readonly Plan plan;
    private readonly char[][] rows;
    private readonly int left;
    private readonly int top;
    private readonly int width;
    private readonly int height;

    /// <param name="scenario">What to show.</param>
    /// <param name="maxColumns">The most symbols across.</param>
    /// <param name="maxRows">The most symbols down.</param>
    /// <param name="window">The part to show, such as one storey; null for all.</param>
    public TextPicture(Scenario scenario, int maxColumns, int maxRows, Box? window = null)
    {
        plan = scenario.Plan;
        var (first, last) = window?.Grown(0.6 * scenario.CellSize) is var (min, max)
            ? (plan.CellAt(new(min.X, max.Y), scenario.CellSize), plan.CellAt(new(max.X, min.Y), scenario.CellSize))
            : (0, plan.Cells.Length - 1);
        (top, left) = Math.DivRem(first, plan.Width);
        (width, height) = ((last % plan.Width) - left + 1, (last / plan.Width) - top + 1);
        CellsPerSymbol = Math.Max(((width - 1) / maxColumns) + 1, ((height - 1) / maxRows) + 1);
        rows =
        [
            .. Enumerable.Range(0, ((height - 1) / CellsPerSymbol) + 1)
                .Select(_ => new string(' ', ((width - 1) / CellsPerSymbol) + 1).ToCharArray()),
        ];
        var look = new PlanLook(scenario);
        var (grid, isCutOff) = (scenario.Grid, CutOffCells(look));
        foreach (var cell in Enumerable.Range(top, height).SelectMany(row => Enumerable.Range((row * plan.Width) + left, width)))
        {
            var at = grid.FromPlan(cell);
            Put(
                cell,
                grid.ExitAt[at] >= 0 ? SymbolOfExit(plan, grid.ExitAt[at])
                    : !grid.Solid[at] && isCutOff(cell) ? Unreachable
                    : window is not null && grid.Kinds[at] == CellKind.Outside ? '#'
                    : Kinds[(int)grid.Kinds[at]]);
        }

        foreach (var exit in scenario.OpenExits.Where(exit => look.IsTrueFloor && plan.Exits[exit].Cells.Length == 0))
        {
            Put(plan.CellAt(look.MiddleOfExit(exit), scenario.CellSize), SymbolOfExit(plan, exit));
        }

        foreach (var door in (plan.Building?.Stairs ?? []).SelectMany(stair => stair.Doors).Select(door => door.OnStorey[0]))
        {
            // It is shown in the wall, just behind its line.
            var (behind, parts) =
                (door.Along.Unit.Left * (-scenario.CellSize / 2), (int)Math.Ceiling(door.Length / scenario.CellSize));
            for (var part = 0; part < parts; part++)
            {
                Put(plan.CellAt(door.At((part + 0.5) / parts) + behind, scenario.CellSize), StairDoor);
            }
        }

        var plain = PlainZones(scenario);
        foreach (var (index, zone) in plan.Zones.Index())
        {
            var symbol = look.IsDoor(index) ? Door : SymbolOfZone(plain, plain.IndexOf(zone));
            Array.ForEach(look.IsTrueFloor ? look.CellsOfZone(index) : zone.Cells, cell => Put(cell, symbol));
        }

        Array.ForEach(plan.People, cell => Put(cell, '@'));
        Array.ForEach(plan.Fire, cell => Put(cell, '*'));
    }

    /// <summary>Along each side.</summary>
    public int CellsPerSymbol { get; }

    public IEnumerable<string> Rows => rows.Select(row => new string(row));

    /// <summary>What the symbols that some pictures use stand for.</summary>
    public static string LegendOf(IEnumerable<TextPicture> pictures)
    {
        var used = pictures.SelectMany(picture => picture.rows).SelectMany(row => row).Select(Kind).ToHashSet();
        return string.Join(
            "   ", Key.Where(entry => used.Contains(entry.Symbol)).Select(entry => $"{entry.Symbol} {entry.Meaning}"));
    }

    public static Colour? ColourOf(char symbol) =>
        symbol == ' ' ? null : Array.Find(Key, entry => entry.Symbol == Kind(symbol)).Colour;

    /// <summary>The zones that are no doors.</summary>
    public static List<Region> PlainZones(Scenario scenario)
    {
        var look = new PlanLook(scenario);
        return [.. scenario.Plan.Zones.Where((_, zone) => !look.IsDoor(zone))];
    }

    /// <summary>Its name if that is one letter, else a small letter.</summary>
    public static char SymbolOfExit(Plan plan, int exit) =>
        plan.Exits[exit].Name is [>= 'A' and <= 'Z' and var letter] ? letter : (char)('a' + (exit % 26));

    public static char SymbolOfZone(List<Region> zones, int zone) =>
        zones[^1].Name.Length == 1 && char.IsAsciiDigit(zones[^1].Name[0]) && char.IsAsciiDigit(zones[zone].Name[0])
            ? zones[zone].Name[0]
            : (char)('1' + (zone % 9));

    /// <summary>The symbol that shows a plan cell; null if it lies outside the picture.</summary>
    public (int Row, int Column)? PlaceOf(int cell) =>
        ((cell / plan.Width) - top, (cell % plan.Width) - left) is var (row, column)
        && (uint)row < height && (uint)column < width ? (row / CellsPerSymbol, column / CellsPerSymbol) : null;

    // The cells may close a passage that is open on the true floor.
    private static Func<int, bool> CutOffCells(PlanLook look)
    {
        if (look.Sites is { } sites)
        {
            return cell => sites.Reach.CutOff.Count > 0
                && sites.Layout.SiteAt(sites.Lattice.FromPlan(look.CentreOf(cell))) is >= 0 and var site
                && sites.Reach.IsCutOff(site);
        }

        var (grid, reached) = (look.Scenario.Grid, StartCells.ReachingAnExit(look.Scenario.Grid));
        return cell => !reached[grid.FromPlan(cell)];
    }

    private static char Kind(char symbol) => char.IsAsciiLetter(symbol) ? 'A' : char.IsAsciiDigit(symbol) ? '1' : symbol;

    private void Put(int cell, char symbol)
    {
        if (PlaceOf(cell) is var (row, column) && Ranks.IndexOf(Kind(symbol)) > Ranks.IndexOf(Kind(rows[row][column])))
        {
            rows[row][column] = symbol;
        }
    }
}
