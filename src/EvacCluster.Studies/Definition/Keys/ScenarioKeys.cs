using System.Text.Json.Nodes;
using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Model;
using EvacCluster.Model.Declarations;
using EvacCluster.Plans;

namespace EvacCluster.Studies.Definition.Keys;

/// <summary>The keys of one point, which a sweep, a case or <c>--set</c> can change.</summary>
internal static class ScenarioKeys
{
    public static readonly KeySet All = new("scenario");

    public static readonly Key Map = All.Add(
        "map", new EitherType(new TextType(), BuildingKeys.All), "The plan: a file relative to this one, or a table");

    public static readonly Key Model = All.Add("model", new CustomType(ModelSchema), "The automaton");

    public static readonly Key Parameters = All.Add(
        "parameters", new ParametersType(), "The model's parameters; 'evac models' lists them");

    public static readonly Key<int> People = All.Add(
        "people", new HeadCountType(), "People placed at random, beside those drawn in the plan");

    public static readonly Key<double> Density = All.Add(
        "density", new NumberType(SettingRanges.Density), "The density of people on the floor, drawn ones included");

    public static readonly Key<double> Occupancy = All.Add(
        "occupancy", new ShareType(), "The share of floor cells with a person, drawn ones included");

    public static readonly Key Populations = All.Add(
        "populations",
        new EitherType(new ListType(PopulationKeys.All), new ByNameType(PopulationKeys.All)),
        "Kinds of people; as a table by name, changes to those that the plan's file brings");

    public static readonly Key OpenExits = All.Add(
        "open_exits",
        new EitherType(new TextType(), new ListType(new TextType())),
        "The exits that are open; the others become wall");

    public static readonly Key Exits = All.Add("exits", new ByNameType(ExitKeys.All), "Settings of exits, by name");

    public static readonly Key Zones = All.Add("zones", new ByNameType(ZoneKeys.All), "Settings of zones, by name");

    public static readonly Key Doors = All.Add("doors", new ByNameType(DoorKeys.All), "The zones that are inner doors, by name");

    public static readonly Key Events = All.Add(
        "events", new ListType(EventKeys.All), "The exits, doors and stairs that close or open during a run");

    public static readonly Key Fire = All.Add("fire", new EitherType(FireKeys.All, new ChoiceType("none")), "A spreading fire");

    public static readonly Key Smoke = All.Add(
        "smoke", new EitherType(SmokeKeys.All, new ChoiceType("none")), "Smoke, heat and gases, from FDS or typed by zone");

    public static readonly Key Tenability = All.Add("tenability", TenabilityKeys.All, "The limits at which smoke is untenable");

    public static readonly Key<int> MaxSteps = All.Add(
        "max_steps", new WholeType(SettingRanges.Steps), "The step after which a run counts as unfinished");

    public static readonly Key<int> DurationSteps = All.Add(
        "duration_steps", new WholeType(SettingRanges.Steps), "Run this many steps instead of until the plan is empty");

    public static readonly Key<int> WarmupSteps = All.Add(
        "warmup_steps", new WholeType(SettingRanges.WarmupSteps), "Steps that measurements leave out");

    public static readonly Key<string> Boundary = All.Add(
        "boundary", new ChoiceType("open", "periodic"), "With 'periodic', whoever leaves comes back in");

    public static readonly Key<double> TimeLimit = All.Add(
        "time_limit", new NumberType(SettingRanges.TimeLimit), "The time within which 95 % of runs must end for a point to pass");

    /// <summary>The ways to say how many people there are. One replaces another.</summary>
    public static readonly Key[] Crowd = [People, Density, Occupancy, Populations];

    /// <summary>The tables that a case or <c>--set</c> changes key by key, keeping the keys that it does not name.</summary>
    public static readonly Key[] Merged = [Parameters, Fire, Smoke, Tenability, Exits, Zones, Doors];

    /// <summary>The keys whose values are numbers and fixed words alone, which results show in lower case.</summary>
    public static readonly Key[] WithoutNames = [Parameters, Boundary, Fire];

    private static JsonObject ModelSchema(SchemaParts parts) => parts.Refer("model", () => new JsonObject
    {
        ["enum"] = SchemaParts.Words(ModelCatalog.All.Select(model => model.Name)),
        ["default"] = ModelCatalog.DefaultName,
    });
}
