using EvacCluster.Input.Settings;
using EvacCluster.Protocol;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Studies.Validation;

/// <summary>One statistic of one metric at one point.</summary>
internal sealed record Measure(int Point, string Metric, string Statistic)
{
    private static readonly string[] Statistics = ["mean", "sd", "min", "max", "median", "p95", "unfinished", "fatal"];

    public static Measure Read(Setting setting, string name, IReadOnlyList<StudyPoint> points, IReadOnlyList<string> sweptNames)
    {
        var table = setting.AsTable(name).AllowOnly(["metric", "statistic", "case", "at"], $"'{name}'");
        var at = table["at"]?.AsTable("at").AllowOnly(sweptNames, "The sweep");
        var studyCase = table["case"]?.AsText("case");
        var matches = points
            .Where(point => studyCase is null || SettingTable.SameKey(point.Case, studyCase))
            .Where(point => sweptNames.Zip(point.Values)
                .All(swept => at?[swept.First] is not { } value || IsSame(value, swept.Second)))
            .ToList();
        if (matches is not [var point])
        {
            throw table.Error($"'{name}' fits {matches.Count} points of the study.", "Give 'case' and 'at' so that it fits one.");
        }

        var statistic = Statistics[table["statistic"]?.AsChoice("statistic", Statistics) ?? 0];
        var metrics = PointMetrics.Of(point.Scenario).Names;
        var metric = statistic is "unfinished" or "fatal"
            ? ""
            : metrics[table.Require("metric", $"'{name}'").AsChoice("metric", metrics)];
        return new Measure(point.Index, metric, statistic);
    }

    /// <summary>NaN where there is no value, and for the mean of a time that some runs never reached.</summary>
    public double In(Func<int, PointSummary> summaryOf)
    {
        var point = summaryOf(Point);
        var metric = point.Find(Metric) ?? new MetricSummary();
        var leavesRunsOut = double.IsInfinity(metric.Max);
        return Statistic switch
        {
            "unfinished" => point.UnfinishedShare.Value,
            "fatal" => point.FatalShare.Value,
            "mean" when metric.HasMean && !leavesRunsOut => metric.Mean,
            "sd" when metric.HasSd && !leavesRunsOut => metric.Sd,
            "min" when metric.HasMin => metric.Min,
            "max" when metric.HasMax => metric.Max,
            "median" when metric.HasMedian => metric.Median,
            "p95" when metric.HasP95 => metric.P95,
            _ => double.NaN,
        };
    }

    private static bool IsSame(Setting value, string label) => SettingTable.SameKey(
        value is SettingList exits ? string.Join('+', exits.Items) : Definition.Axis.Label(value), label);
}
