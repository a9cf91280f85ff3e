using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Model.Buildings;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Smoke;

namespace EvacCluster.Studies.Definition.Keys;

internal static class SmokeKeys
{
    public const double DefaultHeight = 2;

    public static readonly NumberType Coordinate = new(new ValueRange(-Building.Furthest, Building.Furthest, "m"));

    public static readonly KeySet OfZone = new("smoke-zone", SmokeQuantity.All.Select(quantity => new Key<TimeSeries>(
        quantity.Key, $"The {quantity.Name}: a number, or [[time, value], …]", new TimeSeriesType(quantity.Range))));

    public static readonly KeySet All = new("smoke") { Prefix = "smoke." };

    public static readonly Key<string> Fds = All.Add("fds", new TextType(), "The .smv file of a fire that FDS computed, or none");

    public static readonly Key<double> Height = All.Add(
        "height", new NumberType(new ValueRange(0, 10, "m")),
        "The slice nearest to this height above each floor is taken; 2 by default");

    public static readonly Key Offset = All.Add(
        "offset", new ListType(Coordinate), "[x, y] or [x, y, z] in metres, added to the coordinates of FDS to give the plan's");

    public static readonly Key Zones = All.Add("zones", new ByNameType(OfZone), "The air of zones, storeys or stairs, by name");

    public static readonly Key<double> Start = All.Add("start", new NumberType(SmokeSettings.Times), "The fire's age at time 0");

    public static readonly Key<bool> Avoid = All.Add(
        "avoid", new FlagType(), "Whether people turn from a way that has become untenable; true by default");

    /// <summary>The dotted paths for each value of which the slices are read again.</summary>
    public static readonly string[] Placement = [Height.Label, Offset.Label];
}

internal static class TenabilityKeys
{
    public static readonly KeySet All = new("tenability") { Prefix = "tenability." };

    public static readonly Key<double> Visibility = All.Add(
        "visibility", new NumberType(Tenability.VisibilityRange), "The least visibility; 10 by default, and 0 for no limit");

    public static readonly Key<double> Temperature = All.Add(
        "temperature", new NumberType(Tenability.TemperatureRange), "The highest temperature; 60 by default");

    public static readonly Key<double> Fed = All.Add(
        "fed", new NumberType(Tenability.FedRange), "The highest fractional effective dose of gases; 0.3 by default");
}
