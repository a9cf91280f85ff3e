using System.Globalization;
using EvacCluster.Studies.Results;
using Parquet;
using Parquet.Schema;

namespace EvacCluster.Reports.Exports;

/// <summary>The cells of one column in the row group that is being filled.</summary>
internal abstract class ParquetColumn(DataField field)
{
    public DataField Field { get; } = field;

    public bool IsText => this is Texts;

    public static ParquetColumn Of(TableColumn column, int rows) => column.Kind switch
    {
        ColumnKind.Text => new Texts(column.Name, rows),
        ColumnKind.Whole => new Numbers<long>(column.Name, rows),
        _ => new Numbers<double>(column.Name, rows),
    };

    public abstract void Set(int row, string text);

    public abstract void Set(int row, double number);

    public abstract Task Write(ParquetRowGroupWriter group, int rows);

    private sealed class Texts(string name, int capacity) : ParquetColumn(new DataField<string>(name))
    {
        private readonly string[] cells = new string[capacity];

        public override void Set(int row, string text) => cells[row] = text;

        public override void Set(int row, double number) => cells[row] = number.ToString(CultureInfo.InvariantCulture);

        public override Task Write(ParquetRowGroupWriter group, int rows) =>
            group.WriteAsync(Field, new ArraySegment<string>(cells, 0, rows));
    }

    private sealed class Numbers<T>(string name, int capacity) : ParquetColumn(new DataField<T?>(name))
        where T : struct, System.Numerics.INumberBase<T>
    {
        private readonly T?[] cells = new T?[capacity];

        public override void Set(int row, string text) =>
            Set(row, text.Length == 0 ? double.NaN : double.Parse(text, CultureInfo.InvariantCulture));

        public override void Set(int row, double number) => cells[row] = double.IsNaN(number) ? null : T.CreateTruncating(number);

        public override Task Write(ParquetRowGroupWriter group, int rows) =>
            group.WriteAsync(Field, new ReadOnlyMemory<T?>(cells, 0, rows));
    }
}
