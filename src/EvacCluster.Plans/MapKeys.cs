using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Model.Declarations;

namespace EvacCluster.Plans;

/// <summary>The keys of <c>map</c> when it is a table.</summary>
internal static class MapKeys
{
    public static readonly ChoiceType LegendPresets = new("floorfieldmodel", "metro", "rooms");

    /// <summary>The length of each unit in metres.</summary>
    public static readonly IReadOnlyDictionary<string, double> Units = new OrderedDictionary<string, double>
    {
        ["m"] = 1,
        ["cm"] = 0.01,
        ["mm"] = 0.001,
        ["ft"] = 0.3048,
        ["in"] = 0.0254,
    };

    public static readonly KeySet All = new("map") { Prefix = "map." };

    public static readonly Key File = All.Add("file", new TextType(), "The plan's file, relative to the study");

    public static readonly Key Grid = All.Add("grid", new TextType(), "A text map, written inline");

    public static readonly Key Legend = All.Add(
        "legend",
        new EitherType(LegendPresets, new ByNameType(new TextType())),
        "What the codes or colours of the plan stand for: a preset, or a table of code to symbol");

    public static readonly Key<int> ExitCode = All.Add(
        "exit_code", new WholeType(1), "The code of the way out in the legend 'rooms'; 101 by default");

    public static readonly Key<string> Sheet = All.Add(
        "sheet", new TextType(), "The sheet of a workbook that holds the plan, by name or by number from 1");

    public static readonly Key<string> Unit = All.Add(
        "unit", new ChoiceType([.. Units.Keys]),
            "The unit of the coordinates: m by default in WKT, the file's own in DXF and IFC");

    public static readonly KeySet LayerRoles = new(
        "layers",
        LayerKey("walls", "Layers of walls and columns"),
        LayerKey("doors", "Layers of doors, or of both doors and windows"),
        LayerKey("windows", "Layers of windows and glass walls"),
        LayerKey("furniture", "Layers of furniture and other obstacles"),
        LayerKey("exits", "Layers on which each line or area is an exit"),
        LayerKey("zones", "Layers on which each closed outline is a zone"),
        LayerKey("floor", "Layers with outlines of the walkable area"));

    public static readonly Key Layers = All.Add("layers", LayerRoles, "The layers of a DXF drawing, by their roles");

    public static readonly Key<double> Gap = All.Add(
        "gap",
        new NumberType(new ValueRange(0.002, 1, "m")),
        "Narrower gaps between a DXF drawing's walls are closed; 0.3 by default");

    public static readonly Key Outside = All.Add(
        "outside", new TextType(), "WKT points in the enclosed areas of a DXF drawing that are no floor, such as courtyards");

    public static readonly Key Within = All.Add(
        "within", new TextType(), "A WKT polygon around the part of a DXF drawing that is read");

    public static readonly Key Storey = All.Add(
        "storey", new TextType(), "The one storey of an IFC model that is read; by default all");

    public static readonly Key LeaveOut = All.Add(
        "leave_out",
        new EitherType(new TextType(), new ListType(new TextType())),
        "Elements of an IFC model that are ignored, by class, name, GlobalId or '#number'");

    public static readonly Key Exits = All.Add(
        "exits", new ByNameType(new TextType()), "Exits by name, each a WKT line or polygon in the plan's coordinates");

    public static readonly Key Zones = All.Add(
        "zones", new ByNameType(new TextType()), "Zones by name, each a WKT polygon in the plan's coordinates");

    public static readonly Key<double> FloorZ = All.Add(
        "z", new NumberType(new ValueRange(-10_000, 10_000, "m")), "The height of the floor in an FDS file; 0 by default");

    public static readonly Key<double> Scale = All.Add(
        "scale", new NumberType(new ValueRange(0.0001, 100, "m")), "The side of a picture's pixel");

    private static Key LayerKey(string role, string meaning) =>
        new(role, meaning, new EitherType(new TextType(), new ListType(new TextType())));
}
