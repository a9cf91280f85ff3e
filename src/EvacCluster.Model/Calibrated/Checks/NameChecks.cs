using EvacCluster.Model.Calibrated.Measuring;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Checks;

/// <summary>Names that would give two columns one heading, or that lead nowhere.</summary>
internal static class NameChecks
{
    public static IEnumerable<Finding> Of(Scenario scenario) => [.. Clashes(scenario), .. ClosedExits(scenario)];

    private static IEnumerable<Finding> Clashes(Scenario scenario) =>
        ResultColumns.Of(scenario).GroupBy(column => column.Metric.Name, StringComparer.OrdinalIgnoreCase)
            .Where(alike => alike.Count() > 1)
            .DistinctBy(alike => alike.Last().Key)
            .Select(alike => Finding.Error(
                alike.Last().Key,
                $"Two results would both be called {alike.Key}: "
                + $"'{alike.First().Metric.Meaning}' and '{alike.Last().Metric.Meaning}'.",
                "Rename one, so that they differ in a letter or a digit."));

    private static IEnumerable<Finding> ClosedExits(Scenario scenario) =>
        scenario.Populations
            .Where(population => population.Exit is { } exit && !scenario.OpenExits.Contains(scenario.Plan.IndexOfExit(exit)))
            .Select(population => Finding.Warning(
                $"populations.{population.Name}.exit",
                $"Population {population.Name} is bound to exit {population.Exit}, which is closed, so they take another.",
                "If it should be open, add it to open_exits."));
}
