using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;
using EvacCluster.Plans;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>Reads how many people there are: from the study if it says, else from the plan's file.</summary>
internal static class CrowdReader
{
    public static Scenario Read(Scenario scenario, SettingTable point, ImportedPlan imported, ProblemList problems)
    {
        var given = Array.FindAll(ScenarioKeys.Crowd, key => point[key] is not null);
        if (given is [var first, var second, ..])
        {
            throw point[second]!.Error($"Both '{first.Name}' and '{second.Name}' say how many people there are.", "Keep one.");
        }

        var (key, brought) = (given.FirstOrDefault(), imported.Populations);
        if (key == ScenarioKeys.Populations)
        {
            var value = point[key]!;
            if (value is SettingList && brought.Count > 0)
            {
                problems.Add(Problem.Warning(value.Location, "'populations' replaces the people in the plan's file.", ""));
            }

            return scenario with { Populations = new PopulationReader(scenario, imported).Read(value, problems) };
        }

        int? people = key is null ? null : Count(key, point[key]!, scenario);
        if (brought.Count == 0)
        {
            return scenario with { People = people ?? 0 };
        }

        if (scenario.Model.Has(ModelFeatures.Populations) && (key is null || key == ScenarioKeys.People))
        {
            return scenario with { Populations = people is { } total ? ShareOut(total, brought) : brought };
        }

        problems.Add(Problem.Warning(
            imported.Source,
            "People are placed anywhere on the floor: "
            + "the start areas, exits, speeds and delays in the plan's file are left out.",
            "The model 'calibrated' honours them, unless 'density' or 'occupancy' is set."));
        var inFile = (int)Math.Min(brought.Sum(population => (long)population.People), int.MaxValue);
        return scenario with { People = people ?? inFile };
    }

    private static int Count(Key key, Setting value, Scenario scenario)
    {
        if (key == ScenarioKeys.People)
        {
            return ScenarioKeys.People.Read(value);
        }

        var density = key == ScenarioKeys.Density
            ? ScenarioKeys.Density.Read(value)
            : ScenarioKeys.Occupancy.Read(value) / (scenario.CellSize * scenario.CellSize);
        var total = FloorArea.HeadCount(density * FloorArea.Of(scenario));
        var drawn = scenario.Plan.People.Length;
        return total >= drawn
            ? (int)Math.Min(total - drawn, int.MaxValue)
            : throw value.Error(
                $"This {key.Name} means {total} people, but the plan draws {drawn} already.", "Raise it, or draw fewer.");
    }

    // Rounding the running total keeps both the proportions and the sum.
    private static Population[] ShareOut(int total, IReadOnlyList<Population> populations)
    {
        var isEmpty = populations.All(population => population.People == 0);
        var whole = isEmpty ? populations.Count : populations.Sum(population => (long)population.People);
        var (weight, dealt) = (0L, 0);
        return [.. populations.Select(population =>
        {
            weight += isEmpty ? 1 : population.People;
            var share = (int)(((2 * weight * total) + whole) / (2 * whole)) - dealt;
            dealt += share;
            return population with { People = share };
        })];
    }
}
