using EvacCluster.Protocol;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Studies.Results;

/// <summary>The table of replications.csv. A metric that a point lacks, or a time never reached, is an empty cell.</summary>
internal sealed class ReplicationRows
{
    private readonly ITableWriter table;
    private readonly IReadOnlyList<string> metrics;

    // For each list of names, the place in it of each of the table's metrics.
    private readonly Dictionary<IReadOnlyList<string>, int[]> places = new(ReferenceEqualityComparer.Instance);

    public ReplicationRows(StoredStudy study, ITableWriter table)
    {
        var all = study.AllMetrics();
        (this.table, metrics) = (table, all.Names);
        table.Begin(
        [
            .. PointColumns.Of(study.Info.SweptNames),
            new("replication", ColumnKind.Whole),
            new("seed", ColumnKind.Whole),
            new("status", ColumnKind.Text),
            .. metrics.Select((name, index) => new TableColumn(name, all.IsWhole(index) ? ColumnKind.Whole : ColumnKind.Real)),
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
        foreach (var place in places.GetValueOrDefault(point.Metrics.Names) ?? Place(point.Metrics))
        {
            table.Number(place >= 0 && double.IsFinite(values[place]) ? values[place] : double.NaN);
        }

        table.EndRow();
    }

    private int[] Place(PointMetrics ofPoint) => places[ofPoint.Names] = [.. metrics.Select(ofPoint.IndexOf)];
}
