using EvacCluster.Protocol;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Studies.Results;

/// <summary>The table of summary.csv: a row for each point and metric.</summary>
internal sealed class SummaryRows
{
    private readonly ITableWriter table;
    private readonly bool hasLimits;

    public SummaryRows(StoredStudy study, ITableWriter table)
    {
        (this.table, hasLimits) = (table, study.Info.Questions.HasTimeLimit);
        table.Begin(
        [
            .. PointColumns.Of(study.Info.SweptNames),
            new("metric", ColumnKind.Text),
            .. Columns(ColumnKind.Whole, "n", "unfinished", "fatal", "failed"),
            new("stop_reason", ColumnKind.Text),
            .. Columns(ColumnKind.Real, "mean", "sd", "ci_low", "ci_high", "min", "median", "p95", "p95_low", "p95_high", "max"),
            new("count", ColumnKind.Whole),
            .. Columns(ColumnKind.Real, "unfinished_share", "unfinished_low", "unfinished_high"),
            .. Columns(ColumnKind.Real, "fatal_share", "fatal_low", "fatal_high"),
            new("note", ColumnKind.Text),
            .. hasLimits ? Columns(ColumnKind.Text, "verdict") : [],
            .. hasLimits ? Columns(ColumnKind.Real, "time_limit", "over_limit_share", "over_limit_low", "over_limit_high") : [],
        ]);
    }

    public static void WriteAll(StoredStudy study, ITableWriter table)
    {
        var rows = new SummaryRows(study, table);
        foreach (var point in study.Summaries())
        {
            rows.Write(point);
        }

        table.End();
    }

    public void Write(PointSummary point)
    {
        foreach (var metric in point.Metrics)
        {
            PointColumns.Write(table, point.Point, point.PointId, point.Case, point.Values);
            table.Text(metric.Metric);
            Write(point.N, point.Unfinished, point.Fatal, point.Failed);
            table.Text(StatusNames.Of(point.StopReason));
            Write(metric.HasMean, metric.Mean);
            Write(metric.HasSd, metric.Sd, metric.CiLow, metric.CiHigh);
            Write(metric.HasMin, metric.Min, metric.Median, metric.P95);
            Write(metric.HasP95Low, metric.P95Low, metric.P95High);
            Write(metric.HasMax, metric.Max);
            table.Number(metric.Count);
            Write(point.UnfinishedShare);
            Write(point.FatalShare);
            table.Text(metric.Note);
            if (hasLimits)
            {
                Write(point.Limit);
            }

            table.EndRow();
        }
    }

    private static IEnumerable<TableColumn> Columns(ColumnKind kind, params string[] names) =>
        names.Select(name => new TableColumn(name, kind));

    private void Write(LimitAnswer? limit)
    {
        table.Text(limit is null ? "" : StatusNames.Of(limit.Verdict));
        table.Number(limit?.Seconds ?? double.NaN);
        Write(limit is { HasOverShare: true }, limit?.OverShare ?? 0, limit?.OverLow ?? 0, limit?.OverHigh ?? 0);
    }

    private void Write(Share? share) => Write(share is not null, share?.Value ?? 0, share?.Low ?? 0, share?.High ?? 0);

    private void Write(params ReadOnlySpan<double> numbers) => Write(known: true, numbers);

    private void Write(bool known, params ReadOnlySpan<double> numbers)
    {
        foreach (var number in numbers)
        {
            table.Number(known ? number : double.NaN);
        }
    }
}
