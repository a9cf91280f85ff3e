using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Studies.Definition.Keys;

internal static class PopulationKeys
{
    public static readonly KeySet All = new("population");

    public static readonly Key<string> Name = All.Add("name", new TextType(), "Its name in results");

    public static readonly Key<int> People = All.Add("people", new HeadCountType(), "How many");

    public static readonly Key Zone = All.Add("zone", new TextType(), "The zone they start in");

    public static readonly Key Exit = All.Add("exit", new TextType(), "The only exit they use");

    public static readonly Key<Distribution> Speed = All.Add(
        "speed", new DistributionType("speed", SettingRanges.Speed, SettingRanges.SpeedSpread), "Free walking speed");

    public static readonly Key<Distribution> Premovement = All.Add(
        "premovement", new DistributionType("time", SettingRanges.Premovement), "The time before they set off");
}
