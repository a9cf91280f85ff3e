using EvacCluster.Model.Declarations;

namespace EvacCluster.Model.Scenarios;

/// <summary>A number of an exit, a zone or a door, with its dotted key and its range.</summary>
internal sealed record RegionNumber(string Key, double? Value, ValueRange Range)
{
    /// <summary>The study reader refuses these by itself, but a plan's file or a message can still bring one.</summary>
    public static IEnumerable<RegionNumber> OutOfRange(Scenario scenario) =>
        Of(scenario).Where(number => number.Value is { } value && !number.Range.Contains(value));

    private static IEnumerable<RegionNumber> Of(Scenario scenario)
    {
        foreach (var zone in scenario.Zones)
        {
            yield return new($"zones.{zone.Name}.speed_factor", zone.SpeedFactor, SettingRanges.SpeedFactor);
        }

        foreach (var exit in scenario.Exits)
        {
            yield return new($"exits.{exit.Name}.width", exit.Width, SettingRanges.Width);
            yield return new($"exits.{exit.Name}.max_flow", exit.MaxFlow, SettingRanges.MaxFlow);
            yield return new($"exits.{exit.Name}.familiarity", exit.Familiarity, SettingRanges.Familiarity);
        }

        foreach (var door in scenario.Doors)
        {
            yield return new($"doors.{door.Name}.width", door.Width, SettingRanges.Width);
            yield return new($"doors.{door.Name}.max_flow", door.MaxFlow, SettingRanges.MaxFlow);
        }
    }
}
