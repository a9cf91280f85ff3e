using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>Reads <c>events</c>. A zone that an event names becomes a door.</summary>
internal static class EventReader
{
    public static Scenario Read(Scenario scenario, Setting? setting, ProblemList problems)
    {
        var plan = scenario.Plan;
        List<WayEvent> events = [.. (problems.Try(() => setting?.AsList("events")) ?? [])
            .Select(item => problems.Try(() => Read(item, plan))).OfType<WayEvent>()];
        var doors = events.Select(change => change.Way)
            .Where(way => plan.IndexOfExit(way) < 0 && plan.Building?.IndexOfStair(way) is not >= 0)
            .Except(scenario.Doors.Select(door => door.Name)).Select(name => new DoorSettings(name));
        return events.Count == 0 ? scenario : scenario with
        {
            Events = events,
            Doors = [.. scenario.Doors.Concat(doors).OrderBy(door => door.Name, StringComparer.Ordinal)],
        };
    }

    private static WayEvent Read(Setting item, Plan plan)
    {
        var table = EventKeys.All.Open(item, "events");
        var (close, open) = (table[EventKeys.Close], table[EventKeys.Open]);
        if (close is null == open is null || table.Get(EventKeys.At) is not { } at)
        {
            throw table.Error("An event needs 'at', and either 'close' or 'open'.", "Write it as {at: 60, close: NAME}.");
        }

        var given = (close ?? open)!;
        var name = given.AsText(close is null ? "open" : "close").Trim();
        string[] ways =
        [
            .. (plan.Building?.Stairs ?? []).Select(stair => stair.Name),
            .. plan.Exits.Concat(plan.Zones).Select(region => region.Name),
        ];
        return Array.Find(ways, way => SettingTable.SameKey(way, name)) is { } way
            ? new WayEvent(at, way, Opens: close is null)
            : throw given.Error(
                $"The plan has no exit, door or stair {Excerpt.Of(name)}.",
                ways.Length > 0 ? Spelling.Suggest(name, [.. ways.Distinct()]) : "Draw it into the plan as an exit or a zone.");
    }
}
