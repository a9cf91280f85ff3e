using EvacCluster.Protocol;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies.Results;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>What the report concludes of a point, against the time limit or against smoke.</summary>
/// <param name="Outcome">Null where there is nothing to judge by.</param>
/// <param name="Headline">A few words.</param>
/// <param name="Grounds">The figures that it rests on.</param>
internal sealed record Verdict(LimitVerdict? Outcome, string Headline, string Grounds)
{
    /// <param name="point">The point that is tightest on time, or the selected one.</param>
    /// <param name="subject">How a sentence about it begins, such as "In the governing case,".</param>
    public static Verdict OnTime(PointSummary point, string subject)
    {
        var (p95, runs) = (point.Time!.P95, Figures.Count(point.N - point.Failed, "run"));
        var mishaps = $"not everybody got out in {point.Fatal + point.Unfinished:N0} of {runs}";
        var time = double.IsFinite(p95) ? $"the 95th percentile of the evacuation time is {Seconds(p95)}" : mishaps;
        if (point.Limit is not { } limit)
        {
            return point.Fatal + point.Unfinished > 0
                ? new(LimitVerdict.Fail, point.Fatal > 0 ? "There are deaths" : "Not everybody gets out", $"{subject} {mishaps}.")
                : new(null, $"Evacuation time: {Seconds(p95)}", $"{subject} {time}. No time limit is set to judge it by.");
        }

        var distance = !double.IsFinite(p95) ? "" : Math.Abs(p95 - limit.Seconds) < 1e-9 ? ", which is the limit"
            : $", which is {Seconds(Math.Abs(p95 - limit.Seconds))} {(p95 > limit.Seconds ? "over" : "under")} the limit";
        var grounds = $"{subject} {time}{distance}. {AnswerText.OverLimit(limit)} of its runs are over the limit, and at most "
            + "5 % may be.";
        var what = $"the time limit of {limit.Seconds:0.###} s";
        return limit.Verdict switch
        {
            LimitVerdict.Fail => new(limit.Verdict, $"Fails {what}", grounds),
            LimitVerdict.Pass => new(limit.Verdict, $"Passes {what}", grounds),
            _ => new(limit.Verdict, $"Undecided against {what}", $"{grounds} It takes more runs to tell."),
        };
    }

    /// <param name="margin">Of the point that is tightest on smoke, or of the selected one.</param>
    /// <param name="subject">As in <see cref="OnTime"/>.</param>
    public static Verdict OnSmoke(SmokeMargin margin, string subject)
    {
        var exposed = margin.Exposed.Max switch
        {
            > 1 and var most => $"Up to {most:N0} people in a run meet untenable conditions.",
            > 0 => "Up to one person in a run meets untenable conditions.",
            _ => "",
        };
        var grounds = FigureNumbering.Caption(
            $"{subject} {margin.Describe()}.",
            exposed,
            "The margin is the available time less the required one, at the place where that is least.",
            "A place that is still tenable when the smoke's data end has none.",
            margin.HeldNote);
        var outcome = GoverningOrder.VerdictOf(margin);
        var headline = outcome switch
        {
            LimitVerdict.Fail when margin.Least < 0 =>
                $"Fails against the smoke: people are up to {Seconds(-margin.Least)} too late",
            LimitVerdict.Fail => "Fails against the smoke: people meet untenable conditions",
            LimitVerdict.Undecided => "Undecided against the smoke",
            _ => double.IsFinite(margin.Least)
                ? $"Keeps ahead of the smoke in {Figures.Count(margin.Runs, "run")}: the least margin is {Seconds(margin.Least)}"
                : $"Keeps clear of the smoke in {Figures.Count(margin.Runs, "run")}",
        };
        return new Verdict(outcome, headline, grounds);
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

    /// <param name="reservations">Whatever keeps a pass from being a plain one.</param>
    /// <param name="more">A last sentence.</param>
    public Html ToHtml(IReadOnlyList<string> reservations, string more)
    {
        var but = Outcome == LimitVerdict.Pass && reservations.Count > 0 ? $", but {string.Join(", and ", reservations)}" : "";
        var tone = Outcome switch
        {
            null => "none",
            LimitVerdict.Fail => "fail",
            LimitVerdict.Pass when but.Length == 0 => "pass",
            _ => "open",
        };
        return Html.Of($"""
            <div class="verdict {tone}"><strong>{Headline}{but}</strong>
            <p>{FigureNumbering.Caption(Grounds, more).Replace(" %", "\u00a0%", StringComparison.Ordinal)}</p></div>
            """);
    }

    private static string Seconds(double value) => $"{value:#,0.0}\u00a0s";
}
