namespace EvacCluster.Studies.Results;

/// <summary>The columns that say which point a row is of. Both tables begin with them.</summary>
internal static class PointColumns
{
    public const string SweptPrefix = "set_";

    public static IEnumerable<TableColumn> Of(IReadOnlyList<string> sweptNames) =>
    [
        new("point", ColumnKind.Whole),
        new("point_id", ColumnKind.Text),
        new("case", ColumnKind.Text),
        .. sweptNames.Select(name => new TableColumn(SweptPrefix + name, ColumnKind.Text)),
    ];

    public static void Write(ITableWriter table, int index, string id, string caseName, IReadOnlyList<string> values)
    {
        table.Number(index);
        table.Text(id);
        table.Text(caseName);
        for (var value = 0; value < values.Count; value++)
        {
            table.Text(values[value]);
        }
    }
}
