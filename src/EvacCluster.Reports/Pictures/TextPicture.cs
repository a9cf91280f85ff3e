using EvacCluster.Model.Fields;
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

    // By rising importance; a digit stands for any zone, and a letter for any exit.
    private const string Ranks = " .:1%#?@>+*A";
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
        ('1', "zone (any digit)", Palette.Zone),
        ('@', "person", Palette.Person),
        ('*', "fire", Palette.Fire),
        (Unreachable, "no way to an exit", Palette.Unreachable),
    ];

    private readonly Plan plan;
    private readonly char[][] rows;

    public TextPicture(Scenario scenario, int maxColumns, int maxRows)
    {
        plan = scenario.Plan;
        CellsPerSymbol = Math.Max(((plan.Width - 1) / maxColumns) + 1, ((plan.Height - 1) / maxRows) + 1);
        rows =
        [
            .. Enumerable.Range(0, ((plan.Height - 1) / CellsPerSymbol) + 1)
                .Select(_ => new string(' ', ((plan.Width - 1) / CellsPerSymbol) + 1).ToCharArray()),
        ];
        var look = new PlanLook(scenario);
        var (grid, isCutOff) = (scenario.Grid, CutOffCells(look));
        for (var cell = 0; cell < plan.Cells.Length; cell++)
        {
            var at = grid.FromPlan(cell);
            Put(
                cell,
                grid.ExitAt[at] >= 0 ? SymbolOfExit(plan, grid.ExitAt[at])
                    : !grid.Solid[at] && isCutOff(cell) ? Unreachable
                    : Kinds[(int)grid.Kinds[at]]);
        }

        foreach (var exit in scenario.OpenExits.Where(exit => look.IsTrueFloor && plan.Exits[exit].Cells.Length == 0))
        {
            Put(plan.CellAt(look.MiddleOfExit(exit), scenario.CellSize), SymbolOfExit(plan, exit));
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

    /// <summary>What the symbols that it uses stand for.</summary>
    public string Legend
    {
        get
        {
            var used = rows.SelectMany(row => row).Select(Kind).ToHashSet();
            return string.Join(
                "   ",
                Key.Where(entry => used.Contains(entry.Symbol)).Select(entry => $"{entry.Symbol} {entry.Meaning}"));
        }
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
        ref var shown = ref rows[cell / plan.Width / CellsPerSymbol][cell % plan.Width / CellsPerSymbol];
        if (symbol != shown && Ranks.IndexOf(Kind(symbol)) > Ranks.IndexOf(Kind(shown)))
        {
            shown = symbol;
        }
    }
}
