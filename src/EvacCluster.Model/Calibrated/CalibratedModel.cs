using EvacCluster.Model.Calibrated.Checks;
using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Calibrated.Measuring;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;
using static EvacCluster.Model.Calibrated.Laws.CalibratedParameters;

namespace EvacCluster.Model.Calibrated;

internal sealed class CalibratedModel(Calibration? calibration = null) : EvacuationModel, IHasCalibration
{
    public Calibration Calibration { get; } = calibration ?? Calibration.Fitted;

    public override string Name => "calibrated";

    public override string Summary =>
        "Walking speeds and door flows fitted to measurements of people: the model for the times of a real building.";

    public override int Revision => 2;

    public override IReadOnlyList<Parameter> Parameters { get; } =
    [
        PresetName,
        SpecificFlow,
        FlowSd,
        Speed,
        SpeedSd,
        QueueWeight,
        SmokeSpeed,
        CommonParameters.CellSize,
        CommonParameters.StepSeconds with { Default = 0.1 },
    ];

    public override ModelFeatures Features => ModelFeatures.Fire | ModelFeatures.Familiarity | ModelFeatures.PeriodicBoundary
        | ModelFeatures.Populations | ModelFeatures.Zones | ModelFeatures.Openings | ModelFeatures.WholeBuildings
        | ModelFeatures.Smoke;

    /// <summary>
    /// Nearly 28 hours. A step in which nobody is due costs next to nothing, and a hopeless run ends by itself.
    /// </summary>
    public override int DefaultMaxSteps => 1_000_000;

    public override bool IsCalibrated => true;

    public override bool CountsRetentions => false;

    public override IReadOnlyList<Metric> MetricsOf(Scenario scenario) =>
        [.. ResultColumns.Of(scenario).Select(column => column.Metric)];

    public override ITrueFloor? TrueFloorOf(Scenario scenario) => scenario.Plan.Building is null ? null : new TrueFloor(scenario);

    public override IEnumerable<Finding> Check(Scenario scenario)
    {
        // The plan cannot be surveyed with impossible numbers.
        List<Finding> findings =
        [
            .. NumberChecks.Of(scenario),
            .. NameChecks.Of(scenario),
            .. CalibrationChecks.Of(scenario),
            .. EventChecks.Of(scenario),
        ];
        bool IsSound() => !findings.Exists(finding => finding.Severity == Severity.Error);
        findings.AddRange(IsSound() ? StoreyChecks.Of(scenario) : []);
        findings.AddRange(IsSound() ? [.. OpeningChecks.Of(scenario), .. PopulationChecks.Of(scenario)] : []);
        findings.AddRange(IsSound() ? StoreyChecks.WithoutSteps(scenario) : []);
        findings.AddRange(IsSound() ? [.. OpeningChecks.SmallTargets(scenario), .. EventChecks.Traps(scenario)] : []);
        findings.AddRange(IsSound() ? SafetyChecks.Of(scenario) : []);
        findings.AddRange(IsSound() ? SmokeChecks.Of(scenario) : []);
        return findings;
    }

    public override ObservableSimulation CreateObservable(Scenario scenario) => new CalibratedSimulation(scenario);

    protected override double DefaultOf(Parameter parameter, IReadOnlyDictionary<string, double> given) =>
        CalibratedParameters.DefaultOf(parameter, Preset.All[(int)given.GetValueOrDefault(PresetName.Name)]);
}
