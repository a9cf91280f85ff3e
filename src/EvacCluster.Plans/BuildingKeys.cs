using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Model.Buildings;
using EvacCluster.Model.Declarations;

namespace EvacCluster.Plans;

/// <summary>The keys of <c>map</c>: those of one plan, or the storeys and stairs of a building.</summary>
internal static class BuildingKeys
{
    public static readonly KeySet All = new("map", MapKeys.All.Keys) { Prefix = "map." };

    public static readonly Key Storeys = All.Add(
        "storeys", new ByNameType(StoreyKeys.All), "Instead of one plan: the storeys by name, each a plan in any format");

    public static readonly Key Stairs = All.Add("stairs", new ByNameType(StairKeys.All), "The stairs and ramps by name");
}

internal static class StoreyKeys
{
    public static readonly KeySet All = new("storey", MapKeys.All.Keys);

    public static readonly Key<double> Elevation = All.Add(
        "elevation", new NumberType(SettingRanges.Elevation), "The height of its floor; the street is at 0");

    public static readonly Key<int> Repeat = All.Add(
        "repeat", new WholeType(1, Building.MostStoreys), "It stands for so many storeys, named NAME-1 and upwards");

    public static readonly Key<double> Every = All.Add(
        "every", new NumberType(SettingRanges.StoreyHeight), "The height from one repeat to the next");
}

internal static class StairKeys
{
    public const double UsualRiser = 0.18;
    public const double UsualTread = 0.28;

    private static readonly ByNameType OnStorey = new(new TextType());

    public static readonly KeySet All = new("stair");

    public static readonly Key Door = All.Add(
        "door",
        new EitherType(new TextType(), OnStorey),
        "A stairwell's door: a WKT line on every storey's wall, the name of an exit of the plans, or a table by storey");

    public static readonly Key From = All.Add("from", OnStorey, "Instead of 'door': the storey and line where one flight begins");

    public static readonly Key To = All.Add("to", OnStorey, "The storey and line where that flight ends");

    public static readonly Key<double> Width = All.Add(
        "width", new NumberType(SettingRanges.StairWidth),
        "The clear width; for one flight, by default that of its shorter line");

    public static readonly Key<double> Riser = All.Add(
        "riser", new NumberType(SettingRanges.Riser), "The height of a step; for a stairwell, 0.18 by default");

    public static readonly Key<double> Tread = All.Add(
        "tread", new NumberType(SettingRanges.Tread), "The depth of a step; for a stairwell, 0.28 by default");

    public static readonly Key Exit = All.Add(
        "exit", StreetDoorKeys.All, "A stairwell's own street door, which is an exit with the stair's name");
}

internal static class StreetDoorKeys
{
    public static readonly KeySet All = new("street door") { Prefix = "exit." };

    public static readonly Key<double> Width = All.Add(
        "width", new NumberType(SettingRanges.StairWidth), "Its clear width; by default that of the stair");

    public static readonly Key<double> Elevation = All.Add(
        "elevation", new NumberType(SettingRanges.Elevation), "The height of the street; by default that of the storey at 0");
}
