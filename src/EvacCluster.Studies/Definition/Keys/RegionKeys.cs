using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Model.Declarations;

namespace EvacCluster.Studies.Definition.Keys;

/// <summary>The keys of an inner door. An exit has them too.</summary>
internal static class DoorKeys
{
    public static readonly KeySet All = new("door");

    public static readonly Key<double> Width = All.Add("width", new NumberType(SettingRanges.Width), "The true width");

    public static readonly Key<double> MaxFlow = All.Add("max_flow", new NumberType(SettingRanges.MaxFlow), "The highest flow");
}

internal static class ExitKeys
{
    public static readonly KeySet All = new("exit", DoorKeys.All.Keys);

    public static readonly Key<double> Familiarity = All.Add(
        "familiarity", new NumberType(SettingRanges.Familiarity), "Divides the distance to this exit");

    public static readonly Key<bool> Refuge = All.Add(
        "refuge", new FlagType(), "It is a safe place inside, for those who can reach no other exit; they count as 'sheltered'");
}

internal static class ZoneKeys
{
    public static readonly KeySet All = new("zone");

    public static readonly Key<double> SpeedFactor = All.Add(
        "speed_factor", new NumberType(SettingRanges.SpeedFactor), "Multiplies the speed of people in it, as on stairs");

    public static readonly Key<bool> Measure = All.Add("measure", new FlagType(), "Report density, speed and flow in it");
}
