using EvacCluster.Protocol;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Studies.Results;

/// <summary>The table of replications.csv. A metric that a point lacks, or a time never reached, is an empty cell.</summary>
internal sealed class ReplicationRows
{
    private readonly ITableWriter table;
    private readonly IReadOnlyList<string> metrics;

    // For each metric that is a drawn choice among words, those words.
    private readonly IReadOnlyList<string>?[] labels;

    // For each list of names, the place in it of each of the table's metrics.
    private readonly Dictionary<IReadOnlyList<string>, int[]> places = new(ReferenceEqualityComparer.Instance);

    public ReplicationRows(StoredStudy study, ITableWriter table)
    {
        var all = study.AllMetrics();
        (this.table, metrics) = (table, all.Names);
        var choices = study.Info.Questions.Uncertain.Where(input => input.Labels.Count > 0)
            .ToDictionary(input => UncertainScenario.ColumnPrefix + input.Name, input => input.Labels);
        labels = [.. metrics.Select(choices.GetValueOrDefault)];
        table.Begin(
        [
            .. PointColumns.Of(study.Info.SweptNames),
            new("replication", ColumnKind.Whole),
            new("seed", ColumnKind.Whole),
            new("status", ColumnKind.Text),
            .. metrics.Select((name, index) => new TableColumn(
                name, labels[index] is not null ? ColumnKind.Text : all.IsWhole(index) ? ColumnKind.Whole : ColumnKind.Real)),
        ]);
    }

    public static void WriteAll(StoredStudy study, ITableWriter table)
    {
        var rows = new ReplicationRows(study, table);
        foreach (var point in study.Points())
        {
            var values = new double[point.Metrics.Names.Count];
            foreach (var result in study.Results(point))
            {
                point.Metrics.Read(result, values);
                rows.Write(point, result, values);
            }
        }

        table.End();
    }

    public void Write(StoredPoint point, ReplicationResult result, ReadOnlySpan<double> values)
    {
        PointColumns.Write(table, point.Index, point.Id, point.Case, point.Values);
        table.Number(result.Replication);
        table.Number(result.Seed);
        table.Text(StatusNames.Of(result.Status));
        var ofPoint = places.GetValueOrDefault(point.Metrics.Names) ?? Place(point.Metrics);
        for (var column = 0; column < ofPoint.Length; column++)
        {
            var value = ofPoint[column] >= 0 && double.IsFinite(values[ofPoint[column]]) ? values[ofPoint[column]] : double.NaN;
            if (labels[column] is { } words)
            {
                table.Text(double.IsNaN(value) ? "" : words[(int)value]);
            }
            else
            {
                table.Number(value);
            }
        }

        table.EndRow();
    }

    private int[] Place(PointMetrics ofPoint) => places[ofPoint.Names] = [.. metrics.Select(ofPoint.IndexOf)];
}
