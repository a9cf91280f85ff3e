using EvacCluster.Protocol;
using EvacCluster.Studies.Storage;
using Google.Protobuf;

namespace EvacCluster.Studies.Results;

/// <summary>The files that are made from a store, and lie beside it.</summary>
internal static class ResultFiles
{
    public const string Replications = "replications.csv";
    public const string Summary = "summary.csv";
    public const string SummaryMessage = "summary.pb";
    public const string Report = "report.html";

    /// <summary>Writes both CSV files and summary.pb in one pass, and shows each point's summary to an observer.</summary>
    public static void Write(StoredStudy study, string folder, Action<PointSummary>? observe = null)
    {
        using var replicationFile = new AtomicFile(Path.Combine(folder, Replications));
        using var summaryFile = new AtomicFile(Path.Combine(folder, Summary));
        using var messageFile = new AtomicFile(Path.Combine(folder, SummaryMessage));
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

    /// <summary>Removes them when the store moves on, so that an earlier study's files do not pass for this one's.</summary>
    public static void Remove(string folder)
    {
        foreach (var name in (ReadOnlySpan<string>)[Summary, SummaryMessage, Replications, Report])
        {
            File.Delete(Path.Combine(folder, name));
        }
    }
}
