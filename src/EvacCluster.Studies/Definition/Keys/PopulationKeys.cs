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

    public static readonly Key<int> PeoplePerStorey = All.Add(
        "people_per_storey", new HeadCountType(), "Instead of 'people': how many on each of their storeys");

    public static readonly Key<double> Density = All.Add(
        "density", new NumberType(SettingRanges.Density), "Instead of 'people': how many for each m² of their zone as drawn");

    public static readonly Key<double> AreaPerPerson = All.Add(
        "area_per_person", new NumberType(SettingRanges.AreaPerPerson), "Instead of 'people': the floor of their zone for each");

    public static readonly Key At = All.Add(
        "at", new TextType(),
        "Instead of 'people' and 'zone': a WKT MULTIPOINT in the plan's coordinates, with one person at each");

    public static readonly Key Zone = All.Add("zone", new TextType(), "The zone they start in");

    public static readonly Key Storey = All.Add(
        "storey",
        new EitherType(new TextType(), new ListType(new TextType())),
        "The storey they start on, or several; the name of a repeated storey stands for all its repeats");

    public static readonly Key Exit = All.Add("exit", new TextType(), "The only exit they use");

    public static readonly Key<Distribution> Speed = All.Add(
        "speed", new DistributionType("speed", SettingRanges.Speed, SettingRanges.SpeedSpread), "Free walking speed");

    public static readonly Key StairSpeed = All.Add(
        "stair_speed",
        new EitherType(new NumberType(SettingRanges.Speed), StairSpeedKeys.All),
        "Free speed on steps along the incline, the same both ways or by direction; by default it follows from 'speed'");

    public static readonly Key<bool> UsesStairs = All.Add(
        "uses_stairs", new FlagType(), "If false, they take only level ways and ramps, to an exit or else to a refuge");

    public static readonly Key<Distribution> Premovement = All.Add(
        "premovement", new DistributionType("time", SettingRanges.Premovement), "The time before they set off");

    public static readonly Key<Distribution> Arrival = All.Add(
        "arrival",
        new DistributionType("time", SettingRanges.Premovement),
        "When they come in, or as soon after that as there is room; by default they are there from the start");

    public static readonly Key<double> Size = All.Add(
        "size", new NumberType(SettingRanges.Size), "Each takes the room of so many people, in a crowd and at a door");

    public static readonly Key Knows = All.Add(
        "knows", new ByNameType(new ShareType()), "The share of them who know an exit, by its name; by default all do");

    /// <summary>The ways to say how many they are. One replaces another.</summary>
    public static readonly Key[] HeadCounts = [People, PeoplePerStorey, Density, AreaPerPerson, At];
}

internal static class StairSpeedKeys
{
    private static readonly DistributionType Speeds = new("speed", SettingRanges.Speed, SettingRanges.SpeedSpread);

    public static readonly KeySet All = new("stair speed") { Prefix = "stair_speed." };

    public static readonly Key<Distribution> Down = All.Add("down", Speeds, "On the way down");

    public static readonly Key<Distribution> Up = All.Add("up", Speeds, "On the way up");
}
