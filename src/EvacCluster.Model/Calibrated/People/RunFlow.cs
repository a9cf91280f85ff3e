using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.People;

/// <summary>One group of people passes a door more briskly than another, so each run has a flow of its own.</summary>
internal sealed class RunFlow(Scenario scenario)
{
    /// <summary>How far a run may lie above the mean flow, as a share of it, unless the preset is <c>laboratory</c>.</summary>
    public const double Margin = Briskest - 1;

    private const Purpose FlowDraw = Purpose.Own + 4;

    // 1.25 persons/(m·s) times this stays below IMO's limit of 1.33.
    private const double Briskest = 1.06;
    private const double Slowest = 0.3;

    private readonly double deviation = scenario.Parameters[CalibratedParameters.FlowSd];
    private readonly bool hasLimit = CrowdLaws.Of(scenario).Preset != Preset.Laboratory;

    /// <summary>The run's flow over the specific flow. Its mean is 1.</summary>
    public double Of(ulong seed)
    {
        // Where the limit cuts into a normal distribution, the distance below the limit follows a gamma distribution instead.
        var random = new RandomStream(seed, 0, FlowDraw);
        return hasLimit && 3 * deviation > Margin
            ? Math.Max(Slowest, Briskest - Draw.From(
                Distribution.Gamma(Margin * Margin / deviation / deviation, deviation * deviation / Margin), random, 0))
            : Draw.From(Distribution.Normal(1, deviation, 1 - (3 * deviation), 1 + (3 * deviation)), random, 0);
    }
}
