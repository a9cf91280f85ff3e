using EvacCluster.Studies.Results;
using Parquet;
using Parquet.Schema;

namespace EvacCluster.Reports.Exports;

/// <summary>Writes a table as Parquet, holding one row group at a time. Empty numbers are nulls.</summary>
/// <param name="output">It need not be seekable.</param>
/// <param name="numericTexts">Text columns to store as numbers.</param>
/// <param name="metadata">Stored in the file's footer.</param>
internal sealed class ParquetTable(Stream output, IReadOnlySet<string> numericTexts, Dictionary<string, string> metadata)
    : ITableWriter
{
    private const int CellsInGroup = 2_000_000;

    private ParquetColumn[] columns = [];
    private ParquetWriter? writer;
    private int rowsInGroup;
    private int row;
    private int column;

    public void Begin(IReadOnlyList<TableColumn> columns)
    {
        rowsInGroup = Math.Max(1, CellsInGroup / columns.Count);
        this.columns = [.. columns.Select(given => ParquetColumn.Of(
            numericTexts.Contains(given.Name) ? given with { Kind = ColumnKind.Real } : given, rowsInGroup))];
        var options = new ParquetOptions();
        foreach (var text in this.columns.Where(stored => stored.IsText))
        {
            options.ColumnEncodingHints[text.Field.Path.ToString()] = EncodingHint.Dictionary;
        }

        var schema = new ParquetSchema(this.columns.Select(stored => stored.Field));
        writer = ParquetWriter.CreateAsync(schema, output, options).GetAwaiter().GetResult();
        writer.CustomMetadata = metadata;
    }

    public void Text(string text) => columns[column++].Set(row, text);

    public void Number(double number) => columns[column++].Set(row, number);

    public void EndRow()
    {
        column = 0;
        if (++row == rowsInGroup)
        {
            WriteGroup();
        }
    }

    public void End()
    {
        if (row > 0)
        {
            WriteGroup();
        }

        writer!.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }

    // The library has only asynchronous methods; the rows come from a synchronous store.
    private void WriteGroup()
    {
        using var group = writer!.CreateRowGroup();
        foreach (var stored in columns)
        {
            stored.Write(group, row).GetAwaiter().GetResult();
        }

        row = 0;
    }
}
