using System.Text.Json;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Protocol;
using EvacCluster.Studies.Robustness;
using EvacCluster.Studies.Statistics.Comparing;

namespace EvacCluster.Coordinator.Comparing;

/// <summary>What <c>evac compare --json</c> prints.</summary>
internal static class ComparisonJson
{
    public static void Print(Comparison comparison, StudySummary study, QueueWeightFinding? weight) => SummaryJson.Print(json =>
    {
        json.WriteString("name", study.Name);
        json.WriteBoolean("finished", study.Finished);
        json.WriteString("metric", comparison.Criteria.Metric);
        json.WriteString("of", Word(comparison.Criteria.Statistic));
        json.WriteBoolean("highest", comparison.Criteria.HigherIsBetter);
        json.WriteNumber("best", comparison.Rows[0].Point.Point);
        json.WriteNumber("reference", comparison.Reference.Point.Point);
        json.WriteNumber("ranked", comparison.Ranked);
        json.WriteNumber("left_out", comparison.LeftOut);
        json.WriteNumber("intervals", comparison.Intervals);
        json.WriteString("answer", string.Join(' ', new ComparisonWording(comparison, study.SweptNames).Sentences(weight)));
        Write(json, weight);
        json.WriteStartArray("points");
        foreach (var (rank, point, contrast) in comparison.Rows)
        {
            json.WriteStartObject();
            json.WriteNumber("rank", rank);
            SummaryJson.WritePoint(json, point, study.SweptNames, verdictName: "limit_verdict");
            SummaryJson.Write(json, "value", comparison.Criteria.ValueOf(point));
            json.WriteString("verdict", contrast is null ? "reference" : Word(contrast.Verdict));
            SummaryJson.Write(json, "unpaired", contrast?.Unpaired);
            Write(json, "difference", contrast?.Value);
            Write(json, "deaths_difference", contrast?.Deaths);
            Write(json, "unfinished_difference", contrast?.Unfinished);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    });

    private static string Word(Enum value) => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());

    private static void Write(Utf8JsonWriter json, QueueWeightFinding? finding)
    {
        if (finding is null)
        {
            json.WriteNull("queue_weight");
            return;
        }

        json.WriteStartObject("queue_weight");
        json.WriteString("status", Word(finding.Status));
        json.WriteString("answer", finding.Sentence);
        json.WriteNumber("reruns", finding.Reruns);
        json.WriteStartArray("orders");
        foreach (var standing in finding.Standings)
        {
            var measure = standing.Measure(finding.Criteria);
            json.WriteStartObject();
            SummaryJson.Write(json, "queue_weight", standing.Weight);
            json.WriteNumber("ahead", standing.Ahead.Point);
            json.WriteNumber("behind", standing.Behind.Point);
            json.WriteString("by", measure.Name);
            SummaryJson.Write(json, "ahead_value", measure.Ahead);
            SummaryJson.Write(json, "behind_value", measure.Behind);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, string name, Difference? difference)
    {
        if (difference is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        SummaryJson.Write(json, "estimate", difference.Estimate);
        SummaryJson.Write(json, "low", difference.Interval?.Low);
        SummaryJson.Write(json, "high", difference.Interval?.High);
        json.WriteNumber("pairs", difference.Pairs);
        json.WriteNumber("dropped", difference.Dropped);
        json.WriteEndObject();
    }
}
