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
        "unit", new ChoiceType([.. Units.Keys]), "The unit of a WKT plan's coordinates; m by default");

    public static readonly Key Exits = All.Add(
        "exits", new ByNameType(new TextType()), "Exits by name, each a WKT line or polygon in the plan's coordinates");

    public static readonly Key Zones = All.Add(
        "zones", new ByNameType(new TextType()), "Zones by name, each a WKT polygon in the plan's coordinates");

    public static readonly Key<double> Scale = All.Add(
        "scale", new NumberType(new ValueRange(0.0001, 100, "m")), "The side of a picture's pixel");
}
