using EvacCluster.Model.Calibrated.Measuring;
using EvacCluster.Protocol;

namespace EvacCluster.Studies.Results;

/// <summary>
/// By how many seconds the people of a point kept ahead of untenable conditions: the available time less the required one, at the
/// place where that is least. A run in which no place that anybody used becomes untenable has no margin, and is the best case.
/// </summary>
/// <param name="Seconds">Its mean and interval are those of the runs that have a margin.</param>
/// <param name="Runs">The runs that did not fail, with or without one.</param>
/// <param name="Exposed">The people of a run who met untenable conditions.</param>
/// <param name="MostHeld">The longest that a run outlasted the smoke's data, in seconds.</param>
internal sealed record SmokeMargin(MetricSummary Seconds, int Runs, MetricSummary Exposed, double MostHeld)
{
    /// <summary>False if nobody ever stood where the smoke is known.</summary>
    public bool IsKnown => Seconds.HasMin;

    /// <summary>That of the worst run: infinite if none has a margin, and NaN if it is not known.</summary>
    public double Least => IsKnown ? Seconds.Min : double.NaN;

    /// <summary>Whether in some run somebody left a place after it had become untenable, or gathered too high a dose.</summary>
    public bool IsTooLate => Least < 0 || Exposed.Max > 0;

    /// <summary>What must be said beside the margin if runs outlasted the data; otherwise empty.</summary>
    public string HeldNote => NoteOnHolding(MostHeld);

    /// <summary>Null for a point without smoke.</summary>
    public static SmokeMargin? Of(PointSummary point) => point.Find(SmokeMetrics.Margin.Name) is { } seconds
        ? new(seconds, point.N - point.Failed, point.Find(SmokeMetrics.Exposed.Name)!, point.Find(SmokeMetrics.Held.Name)!.Max)
        : null;

    public static string NoteOnHolding(double seconds) => seconds > 0
        ? $"Runs outlasted the smoke's data by up to {Figures.Of(seconds, 1)} s, for which its last state held. A fire that goes "
        + "on growing would be worse."
        : "";

    /// <summary>A sentence without its capital and its stop, such as "the margin is 12.3 s (11.9 to 12.7 s), and …".</summary>
    public string Describe() => !IsKnown ? "the margin is not known, since nobody walks where the smoke is known"
        : !Seconds.HasMean ? "no place that anybody uses becomes untenable while the smoke is known"
        : $"the margin is {Figures.Of(Seconds.Mean, 1)} s"
        + (Seconds.HasSd ? $" ({Figures.Range(Seconds.CiLow, Seconds.CiHigh, 1)} s) on average" : "")
        + (Seconds.Count < Runs
            ? $" in the {Seconds.Count:N0} of {Figures.Count(Runs, "run")} that use a place which becomes untenable"
            : "")
        + (Seconds.Count > 1 ? $", and {Figures.Of(Least, 1)} s in the worst run" : "");
}
