using System.Globalization;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Exports;

internal enum ExportFormat
{
    Csv,
    Parquet,
    Protobuf,
}

internal enum ExportTable
{
    Replications,
    Summary,
}

/// <summary>Streams one of a study's two tables in one of three formats.</summary>
internal static class StudyExport
{
    public static void Write(StoredStudy study, ExportTable table, ExportFormat format, Stream output)
    {
        Action<StoredStudy, ITableWriter> writeRows = table == ExportTable.Summary
            ? SummaryRows.WriteAll
            : ReplicationRows.WriteAll;
        if (format == ExportFormat.Protobuf)
        {
            DelimitedMessages.Write(study, table, output);
        }
        else
        {
            writeRows(study, WriterOf(study, format, output));
        }
    }

    /// <summary>For the formats that have columns.</summary>
    public static ITableWriter WriterOf(StoredStudy study, ExportFormat format, Stream output) =>
        format == ExportFormat.Csv ? new CsvWriter(output) : new ParquetTable(output, NumericSweeps(study), Describe(study));

    // The columns of the swept names whose every value is a number that loses nothing by being stored as one.
    private static HashSet<string> NumericSweeps(StoredStudy study)
    {
        var names = study.Info.SweptNames;
        var numeric = Enumerable.Range(0, names.Count).ToList();
        foreach (var point in study.Points().TakeWhile(_ => numeric.Count > 0))
        {
            numeric.RemoveAll(index => !IsNumber(point.Values[index]));
        }

        return [.. numeric.Select(index => PointColumns.SweptPrefix + names[index])];
    }

    private static bool IsNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
        && text is not ['0', >= '0' and <= '9', ..];

    private static Dictionary<string, string> Describe(StoredStudy study) => new()
    {
        ["evac.study"] = study.Info.Name,
        ["evac.seed"] = study.Info.Seed.ToString(CultureInfo.InvariantCulture),
        ["evac.version"] = study.Info.Version,
        ["evac.finished"] = study.IsFinished ? "true" : "false",
    };
}
