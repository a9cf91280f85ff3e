using EvacCluster.Model.Scenarios;

namespace EvacCluster.Reports.Report.Queues;

internal static class SectionNames
{
    /// <summary>A bare letter or number, as text maps have them, gets the word "exit" or "door" before it.</summary>
    public static string WithKind(Scenario scenario, string name) =>
        (scenario.Plan.IndexOfExit(name) >= 0 ? "exit" : scenario.Plan.IndexOfZone(name) >= 0 ? "door" : "") is var kind
        && name.Contains(kind, StringComparison.OrdinalIgnoreCase) ? name : $"{kind} {name}";
}
