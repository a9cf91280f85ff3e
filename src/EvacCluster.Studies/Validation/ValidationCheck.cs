using EvacCluster.Protocol;

namespace EvacCluster.Studies.Validation;

internal enum CheckVerdict
{
    Pass,

    /// <summary>A miss that the case explains.</summary>
    KnownMiss,
    Miss,
}

internal sealed record CheckResult(ValidationCheck Check, double Value, CheckVerdict Verdict);

/// <summary>A measure, alone or against a second one, and the limits within which it passes.</summary>
internal sealed record ValidationCheck(string Name, Measure Of, double? Min, double? Max)
{
    public Measure? Over { get; init; }

    public Measure? Minus { get; init; }

    public double? Published { get; init; }

    public string? KnownMiss { get; init; }

    public CheckResult Judge(Func<int, PointSummary> summaryOf)
    {
        var value = (Of.In(summaryOf) - (Minus?.In(summaryOf) ?? 0)) / (Over?.In(summaryOf) ?? 1);

        // A measure without a value is NaN, which keeps no limit.
        var passes = value >= (Min ?? double.NegativeInfinity) && value <= (Max ?? double.PositiveInfinity);
        var verdict = passes ? CheckVerdict.Pass : KnownMiss is null ? CheckVerdict.Miss : CheckVerdict.KnownMiss;
        return new CheckResult(this, value, verdict);
    }
}
