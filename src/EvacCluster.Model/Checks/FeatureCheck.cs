using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Checks;

/// <summary>A setting that the model cannot honour is refused, never ignored.</summary>
internal static class FeatureCheck
{
    private static readonly Use[] Uses =
    [
        new("map", "the fire (*) in the plan", ModelFeatures.Fire, scenario => scenario.Plan.Fire.Length > 0),
        new("fire", "'fire'", ModelFeatures.Fire, scenario => scenario.Fire is not null && scenario.Plan.Fire.Length == 0),
        new("smoke", "'smoke'", ModelFeatures.Smoke, scenario => scenario.Smoke is not null),
        new("boundary", "'boundary: periodic'", ModelFeatures.PeriodicBoundary, scenario => scenario.IsPeriodic),
        new("warmup_steps", "'warmup_steps'", ModelFeatures.PeriodicBoundary, scenario => scenario.WarmupSteps > 0),
        new("map.storeys", "'storeys' and 'stairs'", ModelFeatures.WholeBuildings, scenario => scenario.Plan.HasStoreys),
        new("events", "'events'", ModelFeatures.WholeBuildings, scenario => scenario.Events.Count > 0),
        new("exits", "an exit's 'refuge'", ModelFeatures.WholeBuildings, scenario => scenario.Refuges.Any()),
        new("populations", "'populations'", ModelFeatures.Populations, scenario => scenario.Populations.Count > 0),
        new("zones", "'zones'", ModelFeatures.Zones, scenario => scenario.Zones.Count > 0),
        new("doors", "'doors'", ModelFeatures.Openings, scenario => scenario.Doors.Count > 0),
        new("exits", "an exit's 'width'", ModelFeatures.Openings, scenario => scenario.Exits.Any(exit => exit.Width is not null)),
        new("exits", "an exit's 'max_flow'", ModelFeatures.Openings, scenario =>
            scenario.Exits.Any(exit => exit.MaxFlow is not null)),
        new("exits", "'familiarity'", ModelFeatures.Familiarity, scenario =>
            scenario.Exits.Any(exit => exit.Familiarity is not null)),
    ];

    public static IEnumerable<Finding> Run(Scenario scenario, IReadOnlyList<EvacuationModel> models) =>
        from use in Uses
        where !scenario.Model.Has(use.Needs) && use.IsIn(scenario)
        let able = models.Where(model => model.Has(use.Needs)).Select(model => model.Name)
        select Finding.Error(
            use.Key,
            $"Model '{scenario.Model.Name}' cannot honour {use.What}.",
            $"Remove it, or use a model that can: {string.Join(", ", able)}.");

    private sealed record Use(string Key, string What, ModelFeatures Needs, Func<Scenario, bool> IsIn);
}
