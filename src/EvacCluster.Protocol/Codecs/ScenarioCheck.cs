using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Protocol.Codecs;

/// <summary>Refuses a decoded scenario whose numbers are out of range, or whose names and indices are not in its plan.</summary>
internal static class ScenarioCheck
{
    public static Scenario Verify(Scenario scenario)
    {
        var (plan, open) = (scenario.Plan, scenario.OpenExits);
        Require(
            Array.TrueForAll(open, exit => (uint)exit < plan.Exits.Count) && open.Zip(open.Skip(1)).All(Ascends), "open_exits");
        Within(SettingRanges.Steps, scenario.MaxSteps, "max_steps");
        Within(SettingRanges.Steps, scenario.DurationSteps, "duration_steps");
        Within(SettingRanges.WarmupSteps, scenario.WarmupSteps, "warmup_steps");
        Within(SettingRanges.Share, scenario.Fire?.Spread, "fire.spread");
        Within(SettingRanges.People, scenario.People, "people");
        Within(
            SettingRanges.People,
            plan.People.Length + scenario.People + scenario.Populations.Sum(population => (long)population.People),
            "people");
        Names(scenario.Populations.Select(population => population.Name), name => name.Length > 0, "populations");
        Names(scenario.Exits.Select(exit => exit.Name), name => plan.IndexOfExit(name) >= 0, "exits");
        Names(scenario.Zones.Select(zone => zone.Name), name => plan.IndexOfZone(name) >= 0, "zones");
        Names(scenario.Doors.Select(door => door.Name), name => plan.IndexOfZone(name) >= 0, "doors");
        Require(
            scenario.Events.All(change => SettingRanges.EventTime.Contains(change.At) && (plan.IndexOfExit(change.Way) >= 0
                || plan.Building?.IndexOfStair(change.Way) >= 0 || scenario.Doors.Any(door => door.Name == change.Way))),
            "events");
        foreach (var population in scenario.Populations)
        {
            Names(population.Storeys, name => plan.Building?.IndexOfStorey(name) >= 0, "populations.storey");
            Require(!population.IsPerStorey || population is { Storeys.Count: > 0, At: null }, "populations.people_per_storey");
            Require(
                new[] { population.DownSpeed, population.UpSpeed }.All(speed => IsSound(speed) && speed is not { Mean: < 0 }),
                "populations.stair_speed");
            Within(SettingRanges.People, population.People, "populations.people");
            Require(population.Zone is null || plan.IndexOfZone(population.Zone) >= 0, "populations.zone");
            Require(population.Exit is null || plan.IndexOfExit(population.Exit) >= 0, "populations.exit");
            Require(IsSound(population.Speed) && population.Speed is not { Mean: < 0 }, "populations.speed");
            Require(IsSound(population.Premovement) && population.Premovement is not { Mean: < 0 }, "populations.premovement");
            Require(IsSound(population.Arrival) && population.Arrival is not { Mean: < 0 }, "populations.arrival");
            Require(population.Waves?.All(IsSound) != false, "populations.arrival");
            Require(population.At is null || population.At.Count == population.People, "populations.at");
            Within(SettingRanges.Size, population.Size, "populations.size");
            Require(
                population.Knows.All(known => plan.IndexOfExit(known.Exit) >= 0 && SettingRanges.Share.Contains(known.Share)),
                "populations.knows");
        }

        return RegionNumber.OutOfRange(scenario).FirstOrDefault() is { } number ? throw Damaged(number.Key) : scenario;
    }

    public static Distribution Verify(Distribution values) => IsSound(values) ? values : throw Damaged("uncertain");

    private static bool Ascends((int First, int Second) pair) => pair.First < pair.Second;

    private static bool IsSound(Wave wave) =>
        wave is { Start: >= 0, Gap: >= 0, People: > 0, Batch: > 0 } && double.IsFinite(wave.Last);

    private static bool IsSound(Distribution? values) => values is null
        || (Enum.IsDefined(values.Kind) && values.Deviation >= 0 && values.Min <= values.Max
            && double.IsFinite(values.Mean + values.Deviation + values.Least + values.Likeliest + values.Most + values.Scale)
            && (values.Kind is not (DistributionKind.Weibull or DistributionKind.Gamma)
                || (SettingRanges.DistributionShape.Contains(values.Shape) && values.Scale > 0)));

    private static void Names(IEnumerable<string> names, Func<string, bool> isKnown, string key)
    {
        var seen = new HashSet<string>(StringComparer.Ordinal);
        Require(names.All(name => isKnown(name) && seen.Add(name)), key);
    }

    private static void Within(ValueRange range, double? value, string key) =>
        Require(value is not { } given || range.Contains(given), key);

    private static void Require(bool holds, string key)
    {
        if (!holds)
        {
            throw Damaged(key);
        }
    }

    private static InvalidDataException Damaged(string key) => new($"The scenario is damaged: '{key}' cannot have that value.");
}
