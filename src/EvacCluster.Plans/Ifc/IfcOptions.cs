using System.Text.RegularExpressions;
using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Floors;
using EvacCluster.Plans.Ifc.Solids;
using EvacCluster.Plans.Ifc.Ways;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace EvacCluster.Plans.Ifc;

/// <summary>What a study says about an IFC file. Its coordinates are the file's, in metres.</summary>
internal sealed partial class IfcOptions(PlanSource source)
{
    private const string ByNumber = "Give its name, its GlobalId, or its number in quotes, such as '#123'.";

    /// <summary>The names that the study gives to exits of its own.</summary>
    public IEnumerable<string> ExitNames => Entries(MapKeys.Exits).Select(entry => entry.Key);

    /// <summary>The elements of <c>leave_out</c>.</summary>
    public IEnumerable<Element> Unwanted(IfcModel model)
    {
        var given = source.Options[MapKeys.LeaveOut];
        return (given is null ? [] : given is Scalar ? [given] : given.AsList("map.leave_out")).SelectMany(item =>
        {
            var word = item.AsText("map.leave_out");
            var type = Roles.Class(word.ToUpperInvariant());
            return model.All.Where(element => Roles.Class(element.Entity.Type) == type || element.AnswersTo(word)
                    || (type == "FURNITURE" && element.Role == Role.Furniture)).ToList() is [_, ..] found
                ? found
                : throw item.Error(
                    $"The file has no element or class {Excerpt.Of(word)}.",
                    $"{ByNumber} A class is written as IfcRailing, and 'furniture' stands for all of that.");
        });
    }

    /// <summary>The doors that <c>exits</c> names, with the names of those exits.</summary>
    public Dictionary<Element, string> ChosenDoors(IfcModel model)
    {
        var chosen = new Dictionary<Element, string>();
        foreach (var entry in Entries(MapKeys.Exits).Where(entry => !IsShape(entry)))
        {
            var word = entry.Value.AsText($"map.exits.{entry.Key}");
            var doors = model.With(Role.Door, Role.Opening)
                .Where(door => door.Fillings.Count == 0 && door.AnswersTo(word)).ToList();
            if (doors.Count != 1 || !chosen.TryAdd(doors[0], entry.Key))
            {
                throw entry.Value.Error(
                    doors.Count == 1 ? $"Door {doors[0].Label} is given for two exits."
                    : $"The file has {(doors.Count == 0 ? "no door" : $"{doors.Count} doors called")} {Excerpt.Of(word)}.",
                    $"{ByNumber} Or draw the exit, as in 'LINESTRING (0 1, 0 2) on STOREY'.");
            }
        }

        return chosen;
    }

    /// <summary>The level of <c>storey</c>; null if all are wanted.</summary>
    public Level? OnlyLevel(Survey survey) =>
        source.Options[MapKeys.Storey] is { } given ? Find(given.AsText("map.storey"), given, survey) : null;

    /// <summary>Adds the exits that are given as shapes, and checks that each door that is named has become one.</summary>
    public void AddExits(Survey survey)
    {
        foreach (var entry in Entries(MapKeys.Exits))
        {
            if (IsShape(entry) && Shape(entry, "exits", survey) is var (level, shape))
            {
                var exit = new WayOut(entry.Key, DrawnShape.Of(shape), shape.Grown(0.25));
                survey.Decks.Find(deck => deck.Level == level)!.Exits.Add(exit);
            }
            else if (!survey.Decks.Exists(deck => deck.Exits.Exists(exit => exit.Name == entry.Key)))
            {
                throw entry.Value.Error(
                    $"The door of exit {Excerpt.Of(entry.Key)} has no floor on either side.",
                    "Name another, or draw the exit, as in 'LINESTRING (0 1, 0 2) on STOREY'.");
            }
        }
    }

    public ILookup<Level, DrawnZone> Zones(Survey survey) => Entries(MapKeys.Zones)
        .Select(entry => (Entry: entry, Placed: Shape(entry, "zones", survey)))
        .ToLookup(zone => zone.Placed.Level, zone => zone.Placed.Shape.Dimension == Dimension.Surface
            ? new DrawnZone(zone.Entry.Key, DrawnShape.Of(zone.Placed.Shape))
            : throw zone.Entry.Value.Error($"Zone {Excerpt.Of(zone.Entry.Key)} has no area.", "Draw it as a POLYGON."));

    private static bool IsShape(Entry entry) => entry.Value is Scalar { Text: var text } && StartOfWkt().IsMatch(text);

    private static Level Find(string name, Setting given, Survey survey)
    {
        var levels = survey.Decks.Where(deck => !deck.Floor.IsEmpty).Select(deck => deck.Level).ToList();
        return levels.Find(level => level.Name.Equals(Element.Plain(name, name), StringComparison.OrdinalIgnoreCase))
            ?? throw given.Error(
                $"The file has no storey {Excerpt.Of(name)} with a floor.",
                Spelling.Suggest(name, levels.ConvertAll(level => level.Name)));
    }

    [GeneratedRegex(@"^\s*((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\s*Z?\s*\(", RegexOptions.IgnoreCase)]
    private static partial Regex StartOfWkt();

    private IReadOnlyList<Entry> Entries(Key key) => source.Options[key]?.AsTable(key.Label).Entries ?? [];

    // "POLYGON (…) on STOREY", or on the storey of the entrance.
    private (Level Level, Geometry Shape) Shape(Entry entry, string key, Survey survey)
    {
        var parts = entry.Value.AsText($"map.{key}.{entry.Key}").Split(") on ", 2, StringSplitOptions.TrimEntries);
        var shape = Wkt.Parse(parts.Length > 1 ? parts[0] + ")" : parts[0], 1, entry.Value.Location);
        return (
            parts.Length > 1 ? Find(parts[1], entry.Value, survey) : OnlyLevel(survey) ?? survey.Entrance,
            shape.Dimension == Dimension.Surface ? Regions.Union(shape.Parts().Select(GeometryFixer.Fix)) : shape);
    }
}
