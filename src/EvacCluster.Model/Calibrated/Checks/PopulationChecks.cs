using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Checks;

/// <summary>Populations that do not fit where they start, or cannot get from there to their exit.</summary>
internal static class PopulationChecks
{
    // Six bytes each.
    private const long MostRouteCells = 400_000_000;

    public static IEnumerable<Finding> Of(Scenario scenario)
    {
        if (scenario.Populations.Count == 0)
        {
            return [];
        }

        if (RouteMap.BoundExits(scenario).Length is var bound && (long)bound * scenario.Grid.CellCount > MostRouteCells)
        {
            return [Finding.Error(
                "populations",
                $"Populations are bound to {bound} exits; this plan allows {MostRouteCells / scenario.Grid.CellCount}.",
                "Leave out the exit of those who would take the nearest anyway.")];
        }

        var groups = Group.AllOf(scenario);
        List<Finding> findings = [.. scenario.Populations.Zip(groups.Skip(1))
            .Where(pair => pair.First.People > 0).SelectMany(pair => Alone(scenario, pair.First, pair.Second))];
        return findings.Exists(finding => finding.Severity == Severity.Error)
            ? findings
            : [.. findings, .. Together(scenario, groups)];
    }

    private static IEnumerable<Finding> Alone(Scenario scenario, Population population, Group group)
    {
        var (grid, key, who) = (scenario.Grid, $"populations.{population.Name}", $"Population {population.Name}");
        var where = population.Zone is null ? "the plan" : $"zone {population.Zone}";
        var cutOff = Group.FreeCells(grid, population.Zone).Length - group.Cells.Length;
        if (cutOff > 0 && group.Cells.Length == 0)
        {
            yield return Finding.Error(
                $"{key}.exit",
                $"{who} cannot reach exit {population.Exit} from {where}.",
                "Open a way to it, or name another exit.");
        }
        else if (group.Count > group.Cells.Length)
        {
            yield return Finding.Error(
                $"{key}.people",
                $"{who} has {group.Count} people, but {where} has {group.Cells.Length} free cells from which they can get out.",
                group.Cells.Length == 0
                    ? "Open a way out of it, or name another zone."
                    : "Give fewer people or a larger zone: a cell holds one.");
        }
        else if (cutOff > 0)
        {
            yield return Finding.Warning(
                $"{key}.exit",
                $"{cutOff} cells of {where} have no way to exit {population.Exit}, so {population.Name} start elsewhere.",
                "Open a way, or give the population a zone without them.");
        }

        if (scenario.IsPeriodic && population.Exit is { } exit
            && !Seam.Of(grid).EntrancesOf(scenario.Plan.IndexOfExit(exit)).All(RouteMap.Of(scenario).Routes[group.Route].Reaches))
        {
            yield return Finding.Error(
                $"{key}.exit",
                $"{who} comes back in at entrances that have no way to exit {exit}.",
                "Open a way, or remove those entrances.");
        }
    }

    private static IEnumerable<Finding> Together(Scenario scenario, Group[] groups)
    {
        // Most studies need no search: even the smallest zone would hold everybody.
        var people = groups.Sum(group => group.Count);
        if (Array.TrueForAll(groups, group => group.Count == 0 || group.Cells.Length >= people)
            || new Allotment(scenario.Grid, groups) is not { Crowded.Length: > 0 } allotment)
        {
            yield break;
        }

        var names = allotment.Crowded.Select(group => group == 0 ? "people" : scenario.Populations[group - 1].Name).ToList();
        yield return Finding.Error(
            allotment.Crowded[^1] == 0 ? "people" : $"populations.{names[^1]}.people",
            $"Together, {string.Join(" and ", names)} are {allotment.Crowded.Sum(group => groups[group].Count)} people, "
            + $"but they share {allotment.CellsOfCrowded} free cells.",
            "Give fewer people or larger zones: a cell holds one.");
    }
}
