using EvacCluster.Protocol;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Sections;
using EvacCluster.Studies.Results;

namespace EvacCluster.Reports.Report.Questions;

/// <summary>How much of the result's variance each uncertain setting causes.</summary>
internal static class SensitivitySection
{
    public static Html Render(SensitivityAnswer answer, FigureNumbering numbering) => QuestionSection.Of(
        "sensitivity", "What matters?", AnswerText.OfSensitivity(answer),
        answer.Noise is null ? [] : [Figure(answer, numbering)]);

    private static Html Figure(SensitivityAnswer answer, FigureNumbering numbering)
    {
        var inputs = answer.Inputs.OrderByDescending(input => input.Total.Value).ToList();
        List<Curve> curves =
        [
            new("alone (first order)", [.. inputs.Select(input => input.First).Append(answer.Noise).Select(At)]),
            new("with interactions (total)", [.. inputs.Select(input => input.Total).Select(At)]),
        ];
        return numbering.Figure(
            "Sobol indices",
            $"From {answer.Samples:N0} samples, with 95 % intervals. Knowing an input exactly would remove its first-order share "
            + "of the variance. One whose total is near 0 can be given a single value.",
            RowChart.Draw(
                $"share of the variance of {answer.Metric} (%)",
                [.. inputs.Select(input => input.Name), "the model's noise"],
                curves,
                threshold: new Threshold(0, "")));
    }

    private static CurvePoint At(VarianceShare share, int row) =>
        new(row, new(100 * share.Value, 100 * share.Low, 100 * share.High));
}
