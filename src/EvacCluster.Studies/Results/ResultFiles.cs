using EvacCluster.Protocol;
using EvacCluster.Studies.Storage;
using Google.Protobuf;

namespace EvacCluster.Studies.Results;

/// <summary>Makes the result tables from a store.</summary>
internal static class ResultFiles
{
    /// <summary>Writes both CSV files and summary.pb in one pass, and shows each point's summary to an observer.</summary>
    public static void Write(StoredStudy study, string folder, Action<PointSummary>? observe = null)
    {
        using var replicationFile = new AtomicFile(Path.Combine(folder, ResultFileNames.Replications));
        using var summaryFile = new AtomicFile(Path.Combine(folder, ResultFileNames.Summary));
        using var messageFile = new AtomicFile(Path.Combine(folder, ResultFileNames.SummaryMessage));
        var (replicationCsv, summaryCsv) = (new CsvWriter(replicationFile.Stream), new CsvWriter(summaryFile.Stream));
        var (replications, summaries) = (new ReplicationRows(study, replicationCsv), new SummaryRows(study, summaryCsv));
        var message = new CodedOutputStream(messageFile.Stream, bufferSize: 1 << 16, leaveOpen: true);

        study.SummaryHeader().WriteTo(message);
        foreach (var point in study.Summaries(replications.Write))
        {
            summaries.Write(point);
            message.WriteTag(StudySummary.PointsFieldNumber, WireFormat.WireType.LengthDelimited);
            message.WriteMessage(point);
            observe?.Invoke(point);
        }

        replicationCsv.End();
        summaryCsv.End();
        message.Flush();
        replicationFile.Commit();
        messageFile.Commit();
        summaryFile.Commit();
    }
}
