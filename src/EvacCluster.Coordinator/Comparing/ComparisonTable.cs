using EvacCluster.Coordinator.Terminal;
using EvacCluster.Protocol;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Robustness;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Statistics.Comparing;

namespace EvacCluster.Coordinator.Comparing;

/// <summary>What <c>evac compare</c> shows: the ranking, the answer in words, and how it was reached.</summary>
internal static class ComparisonTable
{
    public static void Print(Comparison comparison, IReadOnlyList<string> sweptNames, QueueWeightFinding? queueWeight)
    {
        var rows = comparison.Rows.ToDictionary(row => row.Point.Point);
        List<Contrast> contrasts = [.. comparison.Rows.Select(row => row.Contrast).OfType<Contrast>()];
        var wording = new ComparisonWording(comparison, sweptNames);
        Func<PointSummary, string> Cell(Func<Contrast, string> text, string ofReference = "") =>
            point => rows[point.Point].Contrast is { } contrast ? text(contrast) : ofReference;

        var table = new PointRows([.. comparison.Rows.Select(row => row.Point)])
            .Number("rank", point => $"{rows[point.Point].Rank}")
            .Identity(sweptNames)
            .Mishaps()
            .Number(wording.Measure, point => comparison.Criteria.ValueOf(point) is { } value
                ? Figures.Of(value, wording.Decimals)
                : "-");
        if (contrasts.Count > 0)
        {
            table.Number("difference", Cell(contrast => Signed(contrast.Value.Estimate, wording.Decimals)));
            table.Number("interval",
                Cell(contrast => contrast.Value.Interval is var (low, high) ? Figures.Range(low, high, wording.Decimals) : "-"));
            if (contrasts.Any(contrast => contrast.Value.Dropped + contrast.Unpaired > 0))
            {
                table.Number("pairs", Cell(contrast => $"{contrast.Value.Pairs}"));
                table.Number("dropped", Cell(contrast => $"{contrast.Value.Dropped}"));
            }

            table.Text("verdict", Cell(ComparisonWording.Label, comparison.ReferenceIsBest ? "best" : "reference"));
        }

        table.Print();
        Console.WriteLine();
        foreach (var line in wording.Sentences(queueWeight).Concat(Notes(comparison, contrasts)))
        {
            Console.WriteLine(TextTable.Printable(line));
        }
    }

    private static string Signed(double? value, int decimals) =>
        value is { } known ? (known > 0 ? "+" : "") + Figures.Of(known, decimals) : "-";

    private static IEnumerable<string> Notes(Comparison comparison, List<Contrast> contrasts)
    {
        var hasDeaths = comparison.Rows.Any(row => row.Point.Fatal > 0);
        if (contrasts.Count > 0)
        {
            yield return "";
            yield return $"Ranked by {(hasDeaths ? "deaths, then " : "")}unfinished runs, then the metric. "
                + "Differences pair runs of the same seed.";
            yield return "The intervals hold all together at 95 % confidence" +
                (comparison.ReferenceIsBest ? ", allowing for the best being picked from these same runs." : ".");
        }

        if (contrasts.Any(contrast => contrast.Value.Dropped > 0))
        {
            yield return comparison.Criteria.Statistic == Statistic.Mean
                ? "A pair is dropped where either run has no value: only a run in which everybody got out has a time."
                : "A pair is dropped where either run failed or has no value.";
        }

        if (contrasts.Any(contrast => contrast.Unpaired > 0))
        {
            yield return "Points have different numbers of runs. A difference uses only those that both have.";
        }

        if (comparison.Criteria.Statistic == Statistic.P95
            && contrasts.Any(contrast => contrast.Value.Pairs < PercentileRanks.FewestForP95))
        {
            yield return $"An interval for p95 needs {PercentileRanks.FewestForP95} pairs.";
        }

        if (comparison.Ranked > comparison.Rows.Count)
        {
            yield return $"{comparison.Rows.Count:N0} of {comparison.Ranked:N0} points are shown and tested; --top shows more.";
        }

        if (comparison.LeftOut > 0)
        {
            yield return $"Left out, without any {comparison.Criteria.Metric}: {Figures.Count(comparison.LeftOut, "point")}.";
        }
    }
}
