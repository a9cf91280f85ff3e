using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Shapes;

namespace EvacCluster.Plans.Storeys;

/// <summary>Reads the entries of <c>map.stairs</c>.</summary>
internal sealed class StairReader(IReadOnlyList<StoreyDraft> storeys)
{
    public StairDraft Read(Entry entry)
    {
        var (name, table) = (entry.Key, StairKeys.All.Open(entry.Value, $"map.stairs.{entry.Key}"));
        var isFlight = (table[StairKeys.From] ?? table[StairKeys.To]) is not null;
        if (name.Length == 0 || isFlight == table[StairKeys.Door] is not null)
        {
            throw new InputException(
                entry.Location,
                $"Stair '{name}' needs a name, and either 'door' or else 'from' and 'to'.",
                "Give a stairwell its 'door', or one flight the lines at its two ends.");
        }

        var (width, riser, tread) = (table.Get(StairKeys.Width), table.Get(StairKeys.Riser), table.Get(StairKeys.Tread));
        return isFlight
            ? Flight(entry, table) with { Width = width, Riser = riser, Tread = tread }
            : new StairwellDraft(name, entry.Location, Doors(name, table[StairKeys.Door]!))
            {
                Width = width ?? throw new InputException(
                    entry.Location, $"Stair '{name}' needs 'width'.", "Give the clear width of its flights, in metres."),
                Riser = riser ?? StairKeys.UsualRiser,
                Tread = tread ?? StairKeys.UsualTread,
                Street = table[StairKeys.Exit] is { } exit && StreetDoorKeys.All.Open(exit, "exit") is var street
                    ? new(street.Get(StreetDoorKeys.Width), street.Get(StreetDoorKeys.Elevation), exit.Location)
                    : null,
            };
    }

    private static bool IsWkt(string text) => text.Contains('(');

    private static StairEnd End(StoreyDraft storey, Setting place)
    {
        var (text, plan) = (place.AsText("door").Trim(), storey.Plan.Plan);
        if (!IsWkt(text))
        {
            return plan.IndexOfExit(text) is >= 0 and var exit
                ? new(storey.Name, default, place.Location) { Exit = plan.Exits[exit].Name }
                : throw place.Error(
                    $"Storey '{storey.Name}' has no exit {Excerpt.Of(text)} that could be a stair's door.",
                    "Give a line such as \"LINESTRING (30 4, 30 4.9)\", or draw the door into the plan as an exit of that name.");
        }

        var shape = DrawnShape.Of(Wkt.Parse(text, storey.Plan.MetresPerUnit, place.Location)).ToShape();
        return shape is { IsArea: false, Lines: [[var first, .., var last] line] }
            && Array.TrueForAll(line, point => new Segment(first, last).DistanceTo(point) < 0.01)
            ? new(storey.Name, new(first, last), place.Location)
            : throw place.Error("A stair meets a storey along one straight line.", "Write it as \"LINESTRING (30 4, 30 4.9)\".");
    }

    private FlightDraft Flight(Entry entry, SettingTable table)
    {
        if (table[StairKeys.Exit] is { } exit)
        {
            throw exit.Error(
                "Only a stairwell has a street door of its own.", "Draw the exit on the storey where the flight ends.");
        }

        if (table[StairKeys.Riser] is null != table[StairKeys.Tread] is null)
        {
            throw new InputException(
                entry.Location,
                $"Stair '{entry.Key}' has only one of 'riser' and 'tread'.",
                "Give both, or neither: its slope then follows from its lines.");
        }

        StairEnd Read(Key key) =>
            table.Require(key.Name, $"Stair '{entry.Key}'") is SettingTable { Entries: [var end] } && Named(end) is [var storey]
                ? End(storey, end.Value)
                : throw table[key]!.Error(
                    $"'{key.Name}' must name one storey.",
                    $"Write it as '{key.Name}: {{{storeys[^1].Name}: \"LINESTRING (…)\"}}'.");
        return new FlightDraft(entry.Key, entry.Location, Read(StairKeys.From), Read(StairKeys.To));
    }

    // A letter makes a door on the storeys that draw it. In a table, a storey's own name goes before that of its repeats.
    private List<StairEnd> Doors(string stair, Setting door)
    {
        if (door is SettingTable table)
        {
            return table.Entries.Count > 0
                ? [.. table.Entries.OrderBy(entry => Named(entry).Count).SelectMany(Named, (entry, storey) => (entry, storey))
                    .DistinctBy(pair => pair.storey.Name).Select(pair => End(pair.storey, pair.entry.Value))]
                : throw door.Error($"Stair '{stair}' has no door.", "Name at least one storey in 'door'.");
        }

        var text = door.AsText("door").Trim();
        var served = storeys.Where(storey => IsWkt(text) || storey.Plan.Plan.IndexOfExit(text) >= 0).DefaultIfEmpty(storeys[0]);
        return [.. served.Select(storey => End(storey, door))];
    }

    private List<StoreyDraft> Named(Entry entry) =>
        storeys.Where(storey => SettingTable.SameKey(storey.Name, entry.Key) || SettingTable.SameKey(storey.Family, entry.Key))
            .ToList() is [_, ..] named
            ? named
            : throw new InputException(
                entry.Location,
                $"There is no storey '{entry.Key}'.",
                Spelling.Suggest(entry.Key, [.. storeys.SelectMany(storey => new[] { storey.Family, storey.Name }).Distinct()]));
}
