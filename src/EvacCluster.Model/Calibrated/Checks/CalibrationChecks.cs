using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Scenarios;
using static System.FormattableString;

namespace EvacCluster.Model.Calibrated.Checks;

/// <summary>Settings that the model honours, but for which its seconds were not validated.</summary>
internal static class CalibrationChecks
{
    private const double CalibratedCellSize = 0.4;

    public static IEnumerable<Finding> Of(Scenario scenario)
    {
        if (Math.Abs(scenario.CellSize - CalibratedCellSize) > 0.021)
        {
            var densest = 1 / (scenario.CellSize * scenario.CellSize);
            yield return Finding.Warning(
                "parameters.cell_size",
                Invariant($"The model is validated for cells of {CalibratedCellSize} m. With {scenario.CellSize} m, ")
                + Invariant($"free speeds and door flows still hold, but a crowd packs to {densest:0.#} persons/m², ")
                + "so densities and queue lengths do not.",
                Invariant($"Use cells of {CalibratedCellSize} m, and give narrow exits and doors their true width."));
        }

        if (scenario.Parameters[CalibratedParameters.FlowSd] > RunFlow.Margin
            && CrowdLaws.Of(scenario).Preset != Preset.Laboratory)
        {
            yield return Finding.Warning(
                "parameters.flow_sd",
                "Under this preset no run is more than 6 % faster than the mean flow. So this deviation comes from a few "
                + "very slow runs, and a study that misses them looks too good.",
                "Run several hundred replications, or use 'preset: laboratory', whose spread is even.");
        }

        if (scenario.StepSeconds > 1)
        {
            yield return Finding.Warning(
                "parameters.step_seconds",
                Invariant($"Times will be rounded up to steps of {scenario.StepSeconds} s, and fire spreads only once a step."),
                "Use the default of 0.1 s: longer steps save no work in this model.");
        }
    }
}
