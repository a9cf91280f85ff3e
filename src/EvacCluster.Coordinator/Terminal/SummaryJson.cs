using System.Text.Json;
using EvacCluster.Protocol;
using EvacCluster.Studies;
using EvacCluster.Studies.Definition;

namespace EvacCluster.Coordinator.Terminal;

/// <summary>A study's statistics for scripts, named as in summary.csv. What is absent is null, and infinity is "inf".</summary>
internal static class SummaryJson
{
    private const int FlushAt = 1 << 16;

    public static void Print(StudySummary study, IEnumerable<PointSummary> points) => Print(json =>
    {
        json.WriteString("name", study.Name);
        json.WriteNumber("seed", study.Seed);
        json.WriteString("version", study.Version);
        json.WriteBoolean("finished", study.Finished);
        json.WriteNumber("planned", study.Planned);
        json.WriteNumber("done", study.Done);
        json.WriteNumber("failed", study.Failed);
        AnswerJson.Write(json, study);
        json.WriteStartArray("points");
        foreach (var point in points)
        {
            json.WriteStartObject();
            WritePoint(json, point, study.SweptNames);
            json.WriteStartObject("metrics");
            foreach (var metric in point.Metrics)
            {
                Write(json, metric);
            }

            json.WriteEndObject();
            json.WriteEndObject();
            if (json.BytesPending > FlushAt)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    });

    /// <summary>Prints one object, whose members the caller writes.</summary>
    public static void Print(Action<Utf8JsonWriter> writeMembers)
    {
        using var output = Console.OpenStandardOutput();
        using (var json = new Utf8JsonWriter(output, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        output.WriteByte((byte)'\n');
    }

    /// <summary>Writes the members that say what a point is, and how its runs ended.</summary>
    public static void WritePoint(
        Utf8JsonWriter json, PointSummary point, IReadOnlyList<string> sweptNames, string verdictName = "verdict")
    {
        json.WriteNumber("point", point.Point);
        json.WriteString("point_id", point.PointId);
        WriteSettings(json, point.Case, sweptNames, point.Values, point.TypedValues);
        json.WriteString("model", point.Model);
        Write(json, "people", point.Find("people") is { HasMean: true } people ? people.Mean : null);
        json.WriteNumber("people_unplaced", point.PeopleUnplaced);
        json.WriteNumber("n", point.N);
        json.WriteNumber("unfinished", point.Unfinished);
        json.WriteNumber("fatal", point.Fatal);
        json.WriteNumber("failed", point.Failed);
        json.WriteString("stop_reason", StatusNames.Of(point.StopReason));
        Write(json, "unfinished", point.UnfinishedShare);
        Write(json, "fatal", point.FatalShare);
        AnswerJson.Write(json, point.Limit, verdictName);
    }

    /// <summary>Writes a point's case, and its swept values both as text and with their own types.</summary>
    public static void WriteSettings(
        Utf8JsonWriter json, string caseName, IReadOnlyList<string> names, IReadOnlyList<string> values, string typedValues)
    {
        json.WriteString("case", caseName);
        json.WriteStartObject("set");
        foreach (var (name, value) in names.Zip(values))
        {
            json.WriteString(name, value);
        }

        json.WriteEndObject();
        json.WritePropertyName("values");
        TypedValues.ByName(names, values, typedValues).WriteTo(json);
    }

    public static void Write(Utf8JsonWriter json, string name, double? number)
    {
        switch (number)
        {
            case null: json.WriteNull(name); break;
            case double.PositiveInfinity: json.WriteString(name, "inf"); break;
            case double.NegativeInfinity: json.WriteString(name, "-inf"); break;
            default: json.WriteNumber(name, number.Value); break;
        }
    }

    private static void Write(Utf8JsonWriter json, string outcome, Share? share)
    {
        Write(json, outcome + "_share", share?.Value);
        Write(json, outcome + "_low", share?.Low);
        Write(json, outcome + "_high", share?.High);
    }

    private static void Write(Utf8JsonWriter json, MetricSummary metric)
    {
        json.WriteStartObject(metric.Metric);
        json.WriteNumber("count", metric.Count);
        Write(json, "mean", metric.HasMean ? metric.Mean : null);
        Write(json, "sd", metric.HasSd ? metric.Sd : null);
        Write(json, "ci_low", metric.HasCiLow ? metric.CiLow : null);
        Write(json, "ci_high", metric.HasCiHigh ? metric.CiHigh : null);
        Write(json, "min", metric.HasMin ? metric.Min : null);
        Write(json, "median", metric.HasMedian ? metric.Median : null);
        Write(json, "p95", metric.HasP95 ? metric.P95 : null);
        Write(json, "p95_low", metric.HasP95Low ? metric.P95Low : null);
        Write(json, "p95_high", metric.HasP95High ? metric.P95High : null);
        Write(json, "max", metric.HasMax ? metric.Max : null);
        json.WriteString("note", metric.Note);
        json.WriteEndObject();
    }
}
