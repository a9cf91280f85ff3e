using System.Text.Json;
using EvacCluster.Protocol;
using EvacCluster.Studies;

namespace EvacCluster.Coordinator.Terminal;

/// <summary>The answers to a study's questions, for scripts. A study has the keys of the questions that it asks.</summary>
internal static class AnswerJson
{
    public static void Write(Utf8JsonWriter json, StudySummary study)
    {
        if (study.Sensitivity is { } sensitivity)
        {
            Write(json, sensitivity);
        }

        if (study.Solved.Count > 0)
        {
            WriteObjects(json, "solved", study.Solved, solved => Write(json, solved, study.SweptNames));
        }

        if (study.Selected is { } selected)
        {
            Write(json, selected, study);
        }
    }

    /// <summary>Writes a point's verdict, which is null without a time limit.</summary>
    public static void Write(Utf8JsonWriter json, LimitAnswer? limit, string verdictName)
    {
        json.WriteString(verdictName, limit is null ? null : StatusNames.Of(limit.Verdict));
        if (limit is not null)
        {
            json.WriteNumber("time_limit", limit.Seconds);
            SummaryJson.Write(json, "over_limit_share", limit.HasOverShare ? limit.OverShare : null);
            SummaryJson.Write(json, "over_limit_low", limit.HasOverShare ? limit.OverLow : null);
            SummaryJson.Write(json, "over_limit_high", limit.HasOverShare ? limit.OverHigh : null);
        }
    }

    private static void Write(Utf8JsonWriter json, SensitivityAnswer answer)
    {
        json.WriteStartObject("sensitivity");
        json.WriteString("of", answer.Metric);
        json.WriteNumber("samples", answer.Samples);
        json.WriteNumber("left_out", answer.LeftOut);
        json.WriteBoolean("too_few_samples", answer.SamplesNeeded > answer.Samples);
        json.WriteNumber("samples_needed", answer.SamplesNeeded);
        WriteObjects(json, "inputs", answer.Inputs, input =>
        {
            json.WriteString("name", input.Name);
            Write(json, "first", input.First);
            Write(json, "total", input.Total);
        });
        Write(json, "noise", answer.Noise);
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, string name, VarianceShare? share)
    {
        SummaryJson.Write(json, name, share?.Value);
        SummaryJson.Write(json, $"{name}_low", share?.Low);
        SummaryJson.Write(json, $"{name}_high", share?.High);
    }

    private static void Write(Utf8JsonWriter json, SolveAnswer solved, IReadOnlyList<string> sweptNames)
    {
        SummaryJson.WriteSettings(json, solved.Case, sweptNames, solved.Values, solved.TypedValues);
        json.WriteString("vary", sweptNames[^1]);
        json.WriteNumber("time_limit", solved.TimeLimit);
        json.WriteString("status", StatusNames.Of(solved.Status));
        SummaryJson.Write(json, "value", solved.SurelyIn?.Value);
        SummaryJson.Write(json, "point", solved.SurelyIn?.Point);
        json.WriteString("bound", solved.SurelyIn is null ? null : solved.IsLeast ? "least" : "greatest");
        SummaryJson.Write(json, "surely_in", solved.SurelyIn?.Value);
        SummaryJson.Write(json, "surely_out", solved.SurelyOut?.Value);
        json.WriteBoolean("monotone", solved.Monotone);
        WriteObjects(json, "tried", solved.Tried, tried =>
        {
            json.WriteNumber("value", tried.Value);
            json.WriteNumber("point", tried.Point);
            json.WriteString("verdict", StatusNames.Of(tried.Verdict));
            json.WriteNumber("n", tried.N);
        });
    }

    private static void Write(Utf8JsonWriter json, SelectAnswer selected, StudySummary study)
    {
        if (!selected.HasPoint)
        {
            json.WriteNull("selected");
            return;
        }

        json.WriteStartObject("selected");
        json.WriteNumber("point", selected.Point);
        json.WriteString("point_id", selected.PointId);
        SummaryJson.WriteSettings(json, selected.Case, study.SweptNames, selected.Values, selected.TypedValues);
        json.WriteNumber("within", selected.Within);
        json.WriteBoolean("sure", selected.Rivals.Count == 0);
        json.WriteStartArray("rivals");
        foreach (var rival in selected.Rivals)
        {
            json.WriteNumberValue(rival);
        }

        json.WriteEndArray();
        json.WriteNumber("runs", study.Done);
        json.WriteNumber("full_runs", selected.FullRuns);
        json.WriteEndObject();
    }

    private static void WriteObjects<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
