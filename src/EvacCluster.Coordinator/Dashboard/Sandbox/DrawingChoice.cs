using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Geometry;
using EvacCluster.Plans;
using EvacCluster.Plans.Dxf;
using EvacCluster.Plans.Dxf.Layers;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>What the user has ticked and clicked in one drawing. Points and lines are in the drawing's own coordinates.</summary>
/// <param name="File">The drawing.</param>
/// <param name="Unit">Empty for the header's.</param>
/// <param name="Layers">The names of the layers, by role.</param>
/// <param name="Outside">Each is an x and a y.</param>
/// <param name="Exits">Each is the x and y of its two ends.</param>
/// <param name="Stairs">
/// The doors of the stairs, as exits are given. The first door of each storey belongs to the first stair.
/// </param>
internal sealed record DrawingChoice(
    InputFile File, string Unit, Dictionary<string, string[]> Layers, double[][] Outside, double[][] Exits, double[][] Stairs)
{
    public static SettingTable Table(params IEnumerable<(string Key, Setting Value)> entries) =>
        new([.. entries.Select(entry => new Entry(entry.Key, SandboxLimits.Place, entry.Value))], SandboxLimits.Place);

    public static Scalar Text(FormattableString text) => new(FormattableString.Invariant(text), SandboxLimits.Place);

    public Scalar Line(double[] line) => line is [var x1, var y1, var x2, var y2]
        ? Text($"LINESTRING ({Point(new(x1, y1))}, {Point(new(x2, y2))})")
        : throw Malformed();

    /// <summary>The options of its plan.</summary>
    /// <param name="exitsBefore">How many exits the storeys below have, since each needs a name of its own.</param>
    public SettingTable ToMap(int exitsBefore = 0)
    {
        var points = Outside.Select(point => point is [var x, var y] ? Point(new(x, y)) : throw Malformed());
        var layers = Layers.Where(role => role.Value is [_, ..]).Select(role =>
            (role.Key, (Setting)new SettingList([.. role.Value.Select(name => Text($"{name}"))], SandboxLimits.Place)));
        var exits = Exits.Select((line, index) => (Text($"way-out-{exitsBefore + index + 1}").Text, (Setting)Line(line)));
        (string Key, Setting Value, bool IsGiven)[] options =
        [
            (MapKeys.File.Name, Text($"{File.Name}"), true),
            (MapKeys.Unit.Name, Text($"{Unit}"), Unit.Length > 0),
            (MapKeys.Layers.Name, Table(layers), true),
            (MapKeys.Outside.Name, Text($"MULTIPOINT ({string.Join(", ", points)})"), Outside.Length > 0),
            (MapKeys.Exits.Name, Table(exits), Exits.Length > 0),
        ];
        return Table(options.Where(option => option.IsGiven).Select(option => (option.Key, option.Value)));
    }

    /// <summary>The same plan as a storey further up, where no door leads out.</summary>
    public DrawingChoice WithoutExits() =>
        this with { Exits = [], Layers = Layers.Where(role => role.Key != LayerRole.Exits.Key()).ToDictionary() };

    private static InputException Malformed() =>
        new(SandboxLimits.Place, "A mark on the drawing is malformed.", "Open it again.");

    private string Point(Vector2 point) => MapProposal.AsWkt(point, MapKeys.Units.GetValueOrDefault(Unit, 1));
}
