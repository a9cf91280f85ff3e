using EvacCluster.Protocol;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies.Results;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>What the report concludes of the point that it leads with.</summary>
/// <param name="Tone">The style: pass, fail, open or none.</param>
/// <param name="Headline">A few words.</param>
/// <param name="Grounds">The figures that it rests on.</param>
internal sealed record Verdict(string Tone, string Headline, string Grounds)
{
    /// <param name="point">The governing point, or the selected one.</param>
    /// <param name="subject">How a sentence about it begins, such as "In the governing case".</param>
    /// <param name="reservations">Whatever keeps a pass from being a plain one.</param>
    public static Verdict Of(PointSummary point, string subject, IReadOnlyList<string> reservations)
    {
        var p95 = point.Time!.P95;
        var runs = Figures.Count(point.N - point.Failed, "run");
        var mishaps = $"not everybody got out in {point.Fatal + point.Unfinished:N0} of {runs}";
        var time = double.IsFinite(p95) ? $"the 95th percentile of the evacuation time is {Seconds(p95)}" : mishaps;
        if (point.Limit is not { } limit)
        {
            return point.Fatal + point.Unfinished > 0
                ? new("fail", point.Fatal > 0 ? "There are deaths" : "Not everybody gets out", $"{subject} {mishaps}.")
                : new("none", $"Evacuation time: {Seconds(p95)}", $"{subject} {time}. Without a time limit there is no verdict.");
        }

        var distance = !double.IsFinite(p95) ? "" : Math.Abs(p95 - limit.Seconds) < 1e-9 ? ", which is the limit"
            : $", which is {Seconds(Math.Abs(p95 - limit.Seconds))} {(p95 > limit.Seconds ? "over" : "under")} the limit";
        var grounds = $"{subject} {time}{distance}. {AnswerText.OverLimit(limit)} of its runs are over the limit, and at most "
            + "5 % may be.";
        var what = $"the time limit of {limit.Seconds:0.###} s";
        return limit.Verdict switch
        {
            LimitVerdict.Fail => new("fail", $"Fails {what}", grounds),
            LimitVerdict.Pass when reservations.Count > 0 =>
                new("open", $"Passes {what}, but {string.Join(", and ", reservations)}", grounds),
            LimitVerdict.Pass => new("pass", $"Passes {what}", grounds),
            _ => new("open", $"Undecided against {what}", $"{grounds} It takes more runs to tell."),
        };
    }

    /// <summary>What holds against a pass, anywhere in the study.</summary>
    public static List<string> ReservationsOf(Overview overview, bool isFinished, bool isCalibrated) =>
    [
        .. new[]
        {
            (Holds: !isFinished, Text: "the study is not finished"),
            (Holds: overview.PointsShortOfPeople > 0, Text: "people were left out"),
            (Holds: overview.Fatal > 0, Text: "some runs had deaths"),
            (Holds: overview.Unfinished > 0, Text: "some runs did not finish"),
            (Holds: !isCalibrated, Text: "the model's seconds are not calibrated"),
        }.Where(reservation => reservation.Holds).Select(reservation => reservation.Text),
    ];

    private static string Seconds(double value) => $"{value:#,0.0}\u00a0s";
}
