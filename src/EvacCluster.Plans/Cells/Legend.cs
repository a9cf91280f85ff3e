using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Plans;

namespace EvacCluster.Plans.Cells;

/// <summary>What a code or colour stands for: a map symbol, and for a zone its name.</summary>
internal readonly record struct Meaning(char Symbol, string? Zone = null)
{
    /// <summary>An exit that takes its name from its place.</summary>
    public const char UnnamedExit = '\u0001';

    // Words spare the quotes that most symbols need in YAML.
    private static readonly Dictionary<string, char> Words = new(StringComparer.OrdinalIgnoreCase)
    {
        ["wall"] = '#',
        ["floor"] = '.',
        ["exit"] = UnnamedExit,
        ["person"] = '@',
        ["furniture"] = '%',
        ["aisle"] = ':',
        ["entrance"] = '>',
        ["fire"] = '*',
        ["blank"] = ' ',
    };

    public bool IsExit => Symbol == UnnamedExit || char.IsAsciiLetter(Symbol);

    public static string NameOf(Meaning meaning) =>
        meaning.Zone is { } zone
            ? $"zone {zone}"
            : Words.FirstOrDefault(word => word.Value == meaning.Symbol).Key ?? $"exit {meaning.Symbol}";

    public static Meaning? OfSymbol(string text) => text switch
    {
        [>= '1' and <= '9'] => new Meaning('.', text),
        [var symbol] when new PlanBuilder(1, 1).TryDraw(0, symbol) => new Meaning(char.ToUpperInvariant(symbol)),
        _ => null,
    };

    public static Meaning Of(Entry entry)
    {
        var text = entry.Value.AsText($"legend.{entry.Key}");
        return Words.TryGetValue(text, out var symbol)
            ? new Meaning(symbol)
            : OfSymbol(text) ?? throw entry.Value.Error(
                $"{Excerpt.Of(text)} is neither a map symbol nor the name of one.", Spelling.Suggest(text, Words.Keys));
    }
}

/// <summary>The meaning of each code in a table; null for a code that has none.</summary>
internal sealed record Legend(string Name, Func<string, Meaning?> Find)
{
    public const string Remedy =
        "Give 'map.legend': floorfieldmodel (0 floor, 1 person, 2 wall, 3 exit), metro (0 floor, 1 wall, 2 entrance, 3 exit), "
        + "rooms (0 wall, 1-89 rooms, 101 exit), or a table such as {0: floor, 1: wall, 2: exit}.";

    private const int LastRoom = 89;
    private const int FirstDoor = 90;

    public static Legend Symbols { get; } = new("map symbols", Meaning.OfSymbol);

    public static Legend FloorFieldModel { get; } =
        new("floorfieldmodel", code => code == "" ? new Meaning('.') : Numbered(code, ".@#\u0001>"));

    public static Legend Metro { get; } = new("metro", code => Numbered(code, ".#>\u0001"));

    public bool IsRooms => Name == "rooms";

    /// <summary>The legend that the study gives, if any.</summary>
    public static Legend? Of(PlanSource source)
    {
        var legend = source["legend"] switch
        {
            null => null,
            SettingTable table => FromTable(table),
            var preset => MapKeys.LegendPresets.Read(preset, MapKeys.Legend.Label) switch
            {
                "floorfieldmodel" => FloorFieldModel,
                "metro" => Metro,
                _ => Rooms(source.Options.Get(MapKeys.ExitCode) ?? 101),
            },
        };
        return source["exit_code"] is { } code && legend is not { IsRooms: true }
            ? throw code.Error("'map.exit_code' belongs to the legend 'rooms'.", "Add 'legend: rooms', or remove it.")
            : legend;
    }

    private static Meaning? Numbered(string code, string symbols) =>
        code is [>= '0' and var digit] && digit - '0' < symbols.Length ? new Meaning(symbols[digit - '0']) : null;

    private static Legend Rooms(int exitCode) => new("rooms", code => Sheet.NumberOf(code) switch
    {
        { } number when number == exitCode => new Meaning(Meaning.UnnamedExit),
        { } number when !double.IsInteger(number) => null,
        0 => new Meaning('#'),
        >= 1 and <= LastRoom => new Meaning('.', code),
        >= FirstDoor and <= FirstDoor + LastRoom => new Meaning('.'),
        _ => null,
    });

    // A number or letter that the table leaves out is more likely forgotten than meant as a zone or an exit.
    private static Legend FromTable(SettingTable table)
    {
        var meanings = new Dictionary<string, Meaning>(StringComparer.OrdinalIgnoreCase);
        foreach (var entry in table.Entries)
        {
            if (!meanings.TryAdd(SettingTable.SameKey(entry.Key, "blank") ? "" : Sheet.Canonical(entry.Key), Meaning.Of(entry)))
            {
                throw new InputException(
                    entry.Location,
                    $"The legend has the code {Excerpt.Of(entry.Key)} twice.",
                    "Remove one.");
            }
        }

        return new Legend("your own", code => meanings.TryGetValue(code, out var meaning)
            ? meaning
            : code.Any(char.IsLetterOrDigit) ? null : Meaning.OfSymbol(code));
    }
}
