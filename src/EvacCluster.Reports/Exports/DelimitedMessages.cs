using EvacCluster.Protocol;
using EvacCluster.Studies.Storage;
using Google.Protobuf;

namespace EvacCluster.Reports.Exports;

/// <summary>A table as protobuf messages, each after its length.</summary>
internal static class DelimitedMessages
{
    public static void Write(StoredStudy study, ExportTable table, Stream output) =>
        Write(table == ExportTable.Summary ? study.Summaries() : Rows(study), output);

    public static void Write(IEnumerable<IMessage> messages, Stream output)
    {
        var coded = new CodedOutputStream(output, bufferSize: 1 << 16, leaveOpen: true);
        foreach (var message in messages)
        {
            coded.WriteMessage(message);
        }

        coded.Flush();
    }

    // The rows of a point are one object, changed after it has been written.
    private static IEnumerable<IMessage> Rows(StoredStudy study)
    {
        foreach (var point in study.Points())
        {
            var row = new ReplicationRow
            {
                Point = point.Index,
                PointId = point.Id,
                Case = point.Case,
                SweptNames = { study.Info.SweptNames },
                Values = { point.Values },
                StepSeconds = point.Metrics.StepSeconds,
                ExitNames = { point.Metrics.Exits },
                MetricNames = { point.Metrics.Own },
            };
            foreach (var result in study.Results(point))
            {
                row.Result = result;
                yield return row;
            }
        }
    }
}
