namespace EvacCluster.Studies.Results;

internal enum ColumnKind
{
    Text,
    Whole,
    Real,
}

internal readonly record struct TableColumn(string Name, ColumnKind Kind);

/// <summary>Takes a table cell by cell, so that every format has the same columns and rows.</summary>
internal interface ITableWriter
{
    void Begin(IReadOnlyList<TableColumn> columns);

    void Text(string text);

    /// <summary>NaN leaves the cell empty.</summary>
    void Number(double number);

    void EndRow();

    /// <summary>Writes what is still buffered.</summary>
    void End();
}
