namespace EvacCluster.Reports.Charts;

/// <summary>A value with its interval. NaN is a part that is unknown, and infinity a time that was never reached.</summary>
internal readonly record struct Interval(double Value, double Low = double.NaN, double High = double.NaN)
{
    public static Interval None { get; } = new(double.NaN);

    public bool IsBounded => double.IsFinite(Low) && double.IsFinite(High);
}

/// <param name="X">Where it stands.</param>
/// <param name="Y">What was found there.</param>
/// <param name="LeavesRunsOut">Runs that did not end well, or people who were not placed, are not in the value.</param>
internal readonly record struct CurvePoint(double X, Interval Y, bool LeavesRunsOut = false);

internal sealed record Curve(string Label, List<CurvePoint> Points);
