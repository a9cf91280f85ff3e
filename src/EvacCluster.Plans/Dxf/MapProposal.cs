using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Dxf.Enclosure;
using EvacCluster.Plans.Dxf.Layers;

namespace EvacCluster.Plans.Dxf;

/// <summary>
/// A guess at the options that a drawing needs. It is only ever shown: nothing runs until a user has written it down.
/// </summary>
internal sealed class MapProposal
{
    public MapProposal(DxfFile file, PlanSource source)
    {
        (File, Layers) = (file, LayerChoice.Guessed(file.Survey));
        var judge = new UnitJudge(Layers, file.Survey);
        Unit = source.Options.Get(MapKeys.Unit) is { } given && judge.Doubt(DrawingUnit.Named(given)) is null
            ? DrawingUnit.Named(given)
            : judge.Likeliest(file.StatedUnit);
        UnitDoubt = file.StatedUnit is { } stated ? judge.Doubt(stated) : null;
        UnitCaveat = judge.Caveat(Unit);
        var place = source.Start;
        Map = new SettingTable([], place).With(MapKeys.File.Name, source[MapKeys.File.Name] ?? new Scalar(place.File, place));
        Map = MapKeys.Units.ContainsKey(Unit.Name) ? Map.With(MapKeys.Unit.Name, new Scalar(Unit.Name, place)) : Map;
        Map = Map.With(MapKeys.Layers.Name, Enum.GetValues<LayerRole>().Where(role => Layers.Of(role).Count > 0).Aggregate(
            new SettingTable([], place),
            (table, role) => table.With(role.Key(), new SettingList(
                [.. Layers.Of(role).Select(layer => new Scalar(LayerChoice.ShortName(layer, file.Survey), place))], place))));
        Map = source.Options[MapKeys.Within] is { } within ? Map.With(MapKeys.Within.Name, within) : Map;

        var found = Try(source.CellSize);
        Outside = found?.Floor.Terraces ?? [];
        if (Outside.Count > 0)
        {
            var points = string.Join(", ", Outside.Select(point => AsWkt(point * (1 / Unit.Metres), Unit.Metres)));
            Map = Map.With(MapKeys.Outside.Name, new Scalar($"MULTIPOINT ({points})", place));
            found = Try(source.CellSize);
        }

        Floor = found?.Floor;
        Exits = found is null ? [] : [.. found.Exits.SelectMany(exit => exit.Shape.ToShape().Segments)];
        if (found is { Exits.Count: 0, Floor.OuterDoors: [_, ..] doors })
        {
            Exits = doors;
            Map = Map.With(MapKeys.Exits.Name, Exits.Index().Aggregate(new SettingTable([], place), (table, door) =>
                table.With(ExitName(door.Index), new Scalar(AsWkt(door.Item, Unit), place))));
        }
    }

    public DxfFile File { get; }

    public LayerChoice Layers { get; }

    public DrawingUnit Unit { get; }

    /// <summary>Why the header's unit is hard to believe; null if it is not.</summary>
    public string? UnitDoubt { get; }

    /// <summary>What to check the unit by, where no doors confirm it; else null.</summary>
    public string? UnitCaveat { get; }

    /// <summary>The value of <c>map</c> to start from.</summary>
    public SettingTable Map { get; }

    /// <summary>What these options give; null if they give no floor.</summary>
    public FoundFloor? Floor { get; }

    /// <summary>Why they give none.</summary>
    public string? Failure { get; private set; }

    /// <summary>In metres.</summary>
    public List<Segment> Exits { get; }

    /// <summary>In metres: a point in each area that is likely to be a terrace or a porch.</summary>
    public List<Vector2> Outside { get; }

    /// <summary>A line in metres, as a study gives it.</summary>
    public static string AsWkt(Segment line, DrawingUnit unit) =>
        $"LINESTRING ({AsWkt(line.From * (1 / unit.Metres), unit.Metres)}, {AsWkt(line.To * (1 / unit.Metres), unit.Metres)})";

    /// <summary>A point in the drawing's own coordinates, to a millimetre or better.</summary>
    public static string AsWkt(Vector2 point, double metresPerUnit)
    {
        var digits = metresPerUnit switch { < 0.005 => 0, < 0.02 => 1, < 0.1 => 2, < 2 => 3, _ => 6 };
        return FormattableString.Invariant($"{Math.Round(point.X, digits) + 0.0} {Math.Round(point.Y, digits) + 0.0}");
    }

    private static string ExitName(int index) =>
        index < 26 ? $"{(char)('A' + index)}" : FormattableString.Invariant($"exit-{index + 1}");

    private DxfPlan? Try(double cellSize)
    {
        var problems = new ProblemList();
        var plan = problems.Try(() => new DxfPlan(File, Layers, Unit, new PlanSource(Map.Location, Map, cellSize)));
        Failure = problems.All is [var first, ..] ? $"{first.Cause} {first.Remedy}" : null;
        return plan;
    }
}
