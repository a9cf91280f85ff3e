using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using static System.FormattableString;

namespace EvacCluster.Model.Calibrated.Checks;

/// <summary>Speeds, times, widths and flows that no person or door has.</summary>
internal static class NumberChecks
{
    private const double Hurried = 3;

    public static IEnumerable<Finding> Of(Scenario scenario) =>
    [
        .. Speed("parameters.speed", Group.UsualSpeed(scenario)),
        .. scenario.Populations.SelectMany(population => Of(population, scenario)),
        .. RegionNumber.OutOfRange(scenario).Select(number => Finding.Error(
            number.Key, Invariant($"{number.Key} cannot be {number.Value}."), $"Give a value from {number.Range}.")),
    ];

    private static IEnumerable<Finding> Of(Population population, Scenario scenario) =>
    [
        .. population.Speed is { } speed ? Speed($"populations.{population.Name}.speed", speed) : [],
        .. population.Premovement is { } delay ? Delay($"populations.{population.Name}.premovement", delay, scenario) : [],
        .. population.Arrival is { } arrival ? Delay($"populations.{population.Name}.arrival", arrival, scenario) : [],
    ];

    private static IEnumerable<Finding> Speed(string key, Distribution speed)
    {
        var (low, high) = speed.Kind == DistributionKind.Uniform ? (speed.Min, speed.Max) : (speed.Mean, speed.Mean);
        var range = SettingRanges.Speed;
        if (!(low >= range.Min && high <= range.Max && speed.Min <= range.Max && speed.Max >= range.Min))
        {
            yield return Finding.Error(
                key,
                $"{key} lies outside {range}.",
                "Give it in metres per second; adults walk at about 1.3.");
        }
        else if (Shape(key, speed) is { } fault)
        {
            yield return fault;
        }
        else if (speed.Mean > Hurried)
        {
            yield return Finding.Warning(
                key, Invariant($"{key} is {speed.Mean} m/s, which is running."), "If that is km/h, divide it by 3.6.");
        }
        else if (speed.Min < range.Min && speed.Deviation > 0 && Quantiles.At(speed, 0.005) < range.Min)
        {
            yield return Finding.Warning(
                key,
                Invariant(
                    $"{key} spreads so widely that some people crawl at {range.Min} m/s, and they will decide the time."),
                "Give a smaller deviation, or a population whose speed has a min.");
        }
    }

    private static IEnumerable<Finding> Delay(string key, Distribution delay, Scenario scenario)
    {
        var limit = scenario.MaxSteps * scenario.StepSeconds;
        if (!(delay.Min >= 0 && delay.Mean >= 0 && double.IsFinite(delay.Mean)))
        {
            yield return Finding.Error(key, $"{key} is no time from the alarm on.", "Give seconds, 0 or more.");
        }
        else if (Shape(key, delay) is { } fault)
        {
            yield return fault;
        }
        else if (CutAtZero(key, delay) is { } shift)
        {
            yield return shift;
        }
        else if (scenario.DurationSteps is null && Latest(delay) is var latest && latest >= limit)
        {
            yield return Finding.Warning(
                key,
                Invariant($"{key} can reach {latest:0.#} s, but max_steps ends a run after {limit:0.#} s."),
                "Raise max_steps, or such runs will be unfinished.");
        }
    }

    private static double Latest(Distribution delay) =>
        delay.Kind == DistributionKind.Uniform ? delay.Max : delay.Deviation == 0 ? delay.Mean : Quantiles.At(delay, 0.99997);

    // Only a normal distribution reaches below zero. A min above zero is the user's own choice.
    private static Finding? CutAtZero(string key, Distribution values)
    {
        if (values is not { Kind: DistributionKind.Normal, Min: 0, Deviation: > 0 })
        {
            return null;
        }

        var score = values.Mean / values.Deviation;
        var shift = values.Deviation * PortableMath.Exp(-score * score / 2) / Math.Sqrt(2 * Math.PI)
            / GammaFunction.NormalShareBelow(score);
        return shift <= 0.02 * values.Mean ? null : Finding.Warning(
            key,
            Invariant($"{key} is cut off at zero, which moves its mean from {values.Mean:0.##} to {values.Mean + shift:0.##} s."),
            "To keep the mean, use a distribution that has no negative values, such as lognormal.");
    }

    private static Finding? Shape(string key, Distribution values)
    {
        if (!(values.Min <= values.Max && values.Deviation >= 0 && double.IsFinite(values.Deviation)))
        {
            return Finding.Error(key, $"{key} is no distribution.", "Give a deviation of 0 or more, and a min below the max.");
        }

        return values.Deviation > 0 && !(Quantiles.ShareKept(values) >= 0.001)
            ? Finding.Error(
                key, $"The min and max of {key} leave almost none of its values.", "Widen them, or use a uniform distribution.")
            : null;
    }
}
