using System.Globalization;
using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;
using EvacCluster.Plans;
using EvacCluster.Plans.Shapes;
using EvacCluster.Protocol;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>Reads a sweep of an exit along walls. Its values are WKT lines, as if the study had listed them.</summary>
internal static class AlongReader
{
    /// <summary>Each place is a plan of its own.</summary>
    private const int MostPlaces = 5000;

    private const double DefaultEvery = 1;

    /// <param name="entry">The entry of the sweep.</param>
    /// <param name="common">The settings that all points share, with the plan.</param>
    /// <param name="reader">Reads the plan, with and without the exit.</param>
    /// <param name="problems">Gets a warning about the places that the plan does not allow.</param>
    public static Axis Read(Entry entry, SettingTable common, ScenarioReader reader, ProblemList problems)
    {
        var path = SettingPath.Parse(entry.Key, entry.Location);
        var table = AlongKeys.All.Open(entry.Value, path.Name);
        if (DottedName.Split(path.Name) is not ["map", var exits, var name] || !SettingTable.SameKey(exits, MapKeys.Exits.Name))
        {
            throw table.Error($"'along' places an exit, and '{path.Name}' is none.", "Sweep 'map.exits.NAME'.");
        }

        var imported = reader.PlanOf(common);
        if (imported.Plan.HasStoreys)
        {
            throw table.Error(
                "'along' needs a plan without storeys.", "Sweep a list of lines for the exit of one storey instead.");
        }

        var storey = imported.Plan.Building?.Sheet ?? throw table.Error(
            "'along' needs a plan of shapes, and this one is drawn cell by cell.",
            "Draw the possible exits into it, and sweep 'open_exits'.");
        var others = storey.Exits.Where(exit => !SettingTable.SameKey(exit.Name, name)).ToList();
        var metres = imported.MetresPerUnit;
        var places = Places(table, storey, metres).Where(place => !others.Exists(exit => ExitPlaces.Overlaps(place, exit.Shape)))
            .Select(place => Line(place, AsWkt(place, metres))).DistinctBy(place => place.Label).ToList();

        var refusals = new ProblemList();
        Scalar ValueOf(PlanLine place) => new(place.Label, table.Location);
        var usable = places.FindAll(place => refusals.Try(() => reader.PlanOf(path.Set(common, ValueOf(place)))) is not null);
        var reason = refusals.All is [var first, ..] ? $" For instance: {first.Cause}" : "";
        if (usable.Count == 0)
        {
            throw table.Error($"There is no place for exit '{name}'.{reason}", "Use a smaller 'width', or another line.");
        }

        if (usable.Count < places.Count)
        {
            problems.Add(Problem.Warning(
                table.Location, $"{places.Count - usable.Count} places for exit '{name}' are left out.{reason}", ""));
        }

        return new Axis(path, usable.Count, index => ValueOf(usable[index])) { Along = Describe(usable, storey, others) };
    }

    private static List<Vector2[]> Places(SettingTable table, FloorPlan storey, double metres)
    {
        var along = table[AlongKeys.Along]!;
        var (line, every) = (AlongKeys.Along.Read(along).Trim(), table.Get(AlongKeys.Every) ?? DefaultEvery);
        var width = AlongKeys.Width.Read(table.Require("width", "'along'"));
        var places = SettingTable.SameKey(line, "outline") ? ExitPlaces.OnOutline(storey, width, every)
            : line.Contains('(') ? ExitPlaces.OnLines(line, metres, along.Location, width, every)
            : throw along.Error($"'along' cannot be {Excerpt.Of(line)}.", "Write 'outline', or a LINESTRING in quotes.");
        return places.Take(MostPlaces + 1).ToList() is { Count: <= MostPlaces } all
            ? all
            : throw table.Error($"There are more places than the limit of {MostPlaces}.", "Raise 'every'.");
    }

    // In the plan's own unit, to a tenth of a millimetre or better.
    private static string AsWkt(Vector2[] place, double metres)
    {
        string Number(double value) => (Math.Round(value / metres, 4) + 0.0).ToString("0.####", CultureInfo.InvariantCulture);

        return $"LINESTRING ({string.Join(", ", place.Select(corner => $"{Number(corner.X)} {Number(corner.Y)}"))})";
    }

    private static AlongQuestion Describe(List<PlanLine> places, FloorPlan storey, List<ExitShape> others) => new()
    {
        Places = { places },
        Walls = { storey.Floor.Lines.Select(ring => Line(ring)), storey.Partitions.Select(wall => Line([wall.From, wall.To])) },
        Exits = { others.SelectMany(exit => exit.Shape.Lines.Select(line => Line(line, exit.Name))) },
    };

    private static PlanLine Line(Vector2[] corners, string label = "") =>
        new() { Label = label, X = { corners.Select(corner => corner.X) }, Y = { corners.Select(corner => corner.Y) } };
}
