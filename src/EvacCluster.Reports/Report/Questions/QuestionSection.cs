using System.Globalization;
using EvacCluster.Protocol;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Sections;
using EvacCluster.Studies.Results;

namespace EvacCluster.Reports.Report.Questions;

/// <summary>The frame that all answers share.</summary>
internal static class QuestionSection
{
    public static Html Of(
        string id, string heading, IEnumerable<string> sentences, IEnumerable<Html> figures, string kind = "") => Html.Of($"""
        <section id="{id}" class="question">
        <h2>{heading}</h2>
        {sentences.Where(sentence => sentence.Length > 0).Select(Paragraph)}
        {FigureNumbering.Grid(figures, kind)}
        </section>
        """);

    /// <summary>A point's swept values without their names, which leaves room for them on a chart's axis.</summary>
    public static string ShortName(PointSummary point, StudyQuestions questions) => string.Join(
        ", ",
        point.Values.Select((value, swept) => PlaceName(questions, swept, value) ?? Shortened(value))
            .Prepend(point.Case).Where(part => part.Length > 0)) + (point.PeopleUnplaced > 0 ? $" {HeadCounts.Mark}" : "");

    public static Interval OverLimit(LimitAnswer limit) =>
        limit.HasOverShare ? new(100 * limit.OverShare, 100 * limit.OverLow, 100 * limit.OverHigh) : Interval.None;

    private static string Shortened(string value) =>
        double.TryParse(value, CultureInfo.InvariantCulture, out var exact) && !double.IsInteger(exact) ? $"{exact:G6}" : value;

    // The line of a swept exit is too long for an axis, so its middle stands for it.
    private static string? PlaceName(StudyQuestions questions, int swept, string value) =>
        questions.Along.Where(along => along.Swept == swept).SelectMany(along => along.Places)
            .FirstOrDefault(place => place.Label == value) is { } line
            ? FormattableString.Invariant($"x {(line.X[0] + line.X[^1]) / 2:0.0#}, y {(line.Y[0] + line.Y[^1]) / 2:0.0#}")
            : null;

    // A line must not break between a number and its per cent sign.
    private static Html Paragraph(string sentence) =>
        Html.Of($"<p>{sentence.Replace(" %", "\u00a0%", StringComparison.Ordinal)}</p>");
}
