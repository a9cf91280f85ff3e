using EvacCluster.Model.Outcomes;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.Calibrated;

/// <summary>Scenarios of the calibrated model, and ways to read their runs.</summary>
internal static class Stage
{
    /// <summary>Every run has the same flow unless the parameters say otherwise, so that a single run shows the mean.</summary>
    public static Scenario Drawn(string map, string parameters = "", int people = 0) =>
        Setup.Of("calibrated", map, parameters.Contains("flow_sd") ? parameters : $"flow_sd 0, {parameters}", people);

    /// <summary>On a plan of validation/maps.</summary>
    public static Scenario Named(string map, string parameters = "", int people = 0) =>
        Drawn(File.ReadAllText(Checkout.PathOf($"validation/maps/{map}.map")), parameters, people);

    public static Scenario With(this Scenario scenario, params Population[] populations) =>
        scenario with { Populations = populations };

    /// <summary>A drawing cannot show zones that overlap each other or an exit.</summary>
    public static Scenario WithZones(this Scenario scenario, params Region[] zones) => scenario with
    {
        Plan = new Plan
        {
            Width = scenario.Plan.Width,
            Height = scenario.Plan.Height,
            Cells = scenario.Plan.Cells,
            Exits = scenario.Plan.Exits,
            People = scenario.Plan.People,
            Zones = zones,
        },
    };

    public static List<Finding> Findings(this Scenario scenario) => ScenarioChecks.Run(scenario);

    public static ReplicationOutcome RunOnce(this Scenario scenario)
    {
        Assert.DoesNotContain(scenario.Findings(), finding => finding.Severity == Severity.Error);
        return Runs.Of(scenario, 1)[0];
    }

    public static double Read(this Scenario scenario, string metric) => scenario.ReadAll()[metric];

    public static Dictionary<string, double> ReadAll(this Scenario scenario) =>
        scenario.Model.MetricsOf(scenario).Select(metric => metric.Name).Zip(scenario.RunOnce().Metrics).ToDictionary();
}
