using EvacCluster.Model.Checks;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model;

/// <summary>Everything that can be found wrong in a scenario before it runs.</summary>
internal static class ScenarioChecks
{
    private static readonly Func<Scenario, IEnumerable<Finding>>[] Common =
    [
        scenario => FeatureCheck.Run(scenario, ModelCatalog.All),
        ExitCheck.Run,
        ReachCheck.Run,
        CrowdCheck.Run,
        DurationCheck.Run,
        BoundaryCheck.Run,
        FireCheck.Run,
        TrapCheck.Run,
    ];

    public static List<Finding> Run(Scenario scenario)
    {
        var findings = Common.SelectMany(check => check(scenario)).ToList();
        if (!findings.Exists(finding => finding.Severity == Severity.Error))
        {
            findings.AddRange(scenario.Model.Check(scenario));
        }

        return findings;
    }
}
