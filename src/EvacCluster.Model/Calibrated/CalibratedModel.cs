using EvacCluster.Model.Calibrated.Checks;
using EvacCluster.Model.Calibrated.Measuring;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated;

internal sealed class CalibratedModel : EvacuationModel
{
    public static readonly Parameter Preset = Parameter.Choice(
        "preset", "design", ["design", "laboratory"], "Sets specific_flow: 1.25 for guidelines, or 1.8 as in experiments");

    public static readonly Parameter SpecificFlow =
        new("specific_flow", 1.25, 0.3, 2.5, "What a metre of door or corridor passes at most") { Unit = "persons/(m·s)" };

    public static readonly Parameter Speed =
        new("speed", Pace.UsualSpeed, Pace.MinSpeed, Pace.MaxSpeed,
            "Mean free speed, where no population sets one")
        { Unit = "m/s" };

    public static readonly Parameter SpeedSd =
        new("speed_sd", 0.26, 0, 2, "Standard deviation of that speed, which is cut off at three of them") { Unit = "m/s" };

    public static readonly Parameter QueueWeight =
        new("queue_weight", 0.25, 0, 10, "Seconds that people will walk to save a second in a queue; 0 takes the nearest exit");

    private const double LaboratoryFlow = 1.8;

    public override string Name => "calibrated";

    public override string Summary =>
        "Walking speeds and door flows fitted to measurements of people: the model for the times of a real building.";

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        Preset, SpecificFlow, Speed, SpeedSd, QueueWeight,
        CommonParameters.CellSize, CommonParameters.StepSeconds with { Default = 0.1 },
    ];

    public override ModelFeatures Features =>
        ModelFeatures.Fire | ModelFeatures.Familiarity | ModelFeatures.PeriodicBoundary
        | ModelFeatures.Populations | ModelFeatures.Zones | ModelFeatures.Openings;

    /// <summary>
    /// Nearly 28 hours. A step in which nobody is due costs next to nothing, and a hopeless run ends by itself.
    /// </summary>
    public override int DefaultMaxSteps => 1_000_000;

    public override bool IsCalibrated => true;

    public override bool CountsRetentions => false;

    public override IReadOnlyList<Metric> MetricsOf(Scenario scenario) =>
        [.. Columns.Of(scenario).Select(column => column.Metric)];

    public override IEnumerable<Finding> Check(Scenario scenario)
    {
        // The plan cannot be surveyed with impossible numbers.
        List<Finding> findings =
        [
            .. NumberChecks.Of(scenario), .. NameChecks.Of(scenario),
            .. CalibrationChecks.Of(scenario),
        ];
        return findings.Exists(finding => finding.Severity == Severity.Error)
            ? findings
            : [.. findings, .. OpeningChecks.Of(scenario), .. PopulationChecks.Of(scenario)];
    }

    public override ObservableSimulation CreateObservable(Scenario scenario) => new CalibratedSimulation(scenario);

    protected override double DefaultOf(Parameter parameter, IReadOnlyDictionary<string, double> given) =>
        parameter == SpecificFlow && given.GetValueOrDefault(Preset.Name) == Preset.FindChoice("laboratory")
            ? LaboratoryFlow
            : parameter.Default;
}
