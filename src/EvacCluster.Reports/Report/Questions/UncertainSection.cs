using EvacCluster.Protocol;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Reports.Report.Sections;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Questions;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Report.Questions;

/// <summary>What was drawn for each run, and how the result goes with it.</summary>
internal static class UncertainSection
{
    private const int MostCharts = 8;
    private const int MostGroups = 8;
    private const int MostChoices = 24;
    private const int FewestInGroup = 10;

    public static Html Render(StoredStudy study, FocusPoint point, FigureNumbering numbering)
    {
        var inputs = study.Info.Questions.Uncertain;
        if (inputs.Count == 0)
        {
            return Html.Empty;
        }

        var of = point.Name.Length > 0 ? $" The charts are of {point.Name}." : "";
        var results = point.ValuesOf(point.Headline);
        var figures = inputs.Take(MostCharts).Select(input =>
        {
            var runs = point.ValuesOf(UncertainScenario.ColumnPrefix + input.Name)
                .Zip(results, (drawn, result) => new Run(drawn, result)).ToList();
            var (title, runsPerSample) = ($"mean {point.HeadlineTitle}", study.Info.Questions.RunsPerSample());
            return numbering.Figure(
                $"By {input.Name}",
                input.Labels.Count > 0
                    ? "The runs that drew each value, with 95 % intervals."
                    : "Runs are grouped by the value that they drew. The band is the 95 % interval.",
                input.Labels.Count > 0
                    ? ByChoice(input, runs, title, runsPerSample)
                    : ByNumber(input, runs, title, runsPerSample));
        });
        var sentence = $"Each run drew its own {string.Join(", ", inputs.Select(input => input.Name))}, so the means and the "
            + $"95th percentiles cover that uncertainty.{of}";
        return QuestionSection.Of("uncertain", "What is uncertain", [sentence], [.. figures]);
    }

    private static Chart ByChoice(UncertainName input, List<Run> runs, string title, int runsPerSample)
    {
        var groups = runs.GroupBy(run => run.Drawn).OrderByDescending(group => group.Count()).Take(MostChoices)
            .OrderBy(group => group.Key).ToList();
        return RowChart.Draw(
            title,
            groups.ConvertAll(group => $"{input.Labels[(int)group.Key]} ({Figures.Count(group.Count(), "run")})"),
            [new("", [.. groups.Select((group, row) => Mean(row, [.. group], runsPerSample))])]);
    }

    private static Chart ByNumber(UncertainName input, List<Run> runs, string title, int runsPerSample)
    {
        var sorted = runs.OrderBy(run => run.Drawn).ToList();
        var count = Math.Clamp(runs.Count / FewestInGroup, 1, MostGroups);
        var groups = sorted.DistinctBy(run => run.Drawn).Count() <= MostGroups
            ? sorted.GroupBy(run => run.Drawn).Select(group => group.ToArray())
            : sorted.Chunk((runs.Count + count - 1) / count);
        var name = SettingPath.UnitOf(input.Name) is [_, ..] unit ? $"{input.Name} ({unit})" : input.Name;
        return new CurveChart(name, title).Draw(
            [new("", [.. groups.Select(group => Mean(group.Average(run => run.Drawn), group, runsPerSample))])]);
    }

    private static CurvePoint Mean(double at, Run[] runs, int runsPerSample)
    {
        var sample = new Sample(runsPerSample);
        Array.ForEach(runs, run => sample.Add(run.Result));
        var mean = sample.Summarize("");

        // The interval of a few runs can reach below zero, where no time is.
        var low = mean.Min >= 0 ? Math.Max(mean.CiLow, 0) : mean.CiLow;
        var value = mean.HasSd ? new Interval(mean.Mean, low, mean.CiHigh) : new(mean.HasMean ? mean.Mean : double.NaN);
        return new CurvePoint(at, value, LeavesRunsOut: mean.Count < runs.Length);
    }

    private readonly record struct Run(double Drawn, double Result);
}
