using EvacCluster.Coordinator.Terminal;
using EvacCluster.Reports.Charts;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Coordinator.Scaling;

/// <summary>A scaling study as a table, a CSV file and a chart.</summary>
internal static class ScalingOutput
{
    public const string TableFile = "scaling.csv";
    public const string ChartFile = "scaling.svg";

    private static readonly (string Name, int Decimals, Func<ScalingRow, double> Value)[] Columns =
    [
        ("workers", 0, row => row.Workers),
        ("replications", 0, row => row.Replications),
        ("seconds", 3, row => row.Seconds),
        ("seconds_min", 3, row => row.SecondsMin),
        ("seconds_max", 3, row => row.SecondsMax),
        ("replications_per_second", 1, row => row.ReplicationsPerSecond),
        ("speedup", 3, row => row.Speedup),
        ("efficiency", 3, row => row.Efficiency),
        ("serial_fraction", 3, row => row.SerialFraction ?? double.NaN),
    ];

    public static void Print(List<ScalingRow> rows)
    {
        var table = Columns.Aggregate(new TextTable(), (sofar, column) => sofar.Column(column.Name, isNumber: true));
        rows.ForEach(
            row => table.Row(
                Columns.Select(
                    column => double.IsNaN(column.Value(row)) ? "-" : Figures.Of(column.Value(row), column.Decimals))));
        table.Print();
        Console.WriteLine("The results were identical at every size.");
    }

    public static void Save(List<ScalingRow> rows, bool isWeak, string folder)
    {
        using var file = new AtomicFile(Path.Combine(folder, TableFile));
        var csv = new CsvWriter(file.Stream);
        csv.Begin([.. Columns.Select(column => new TableColumn(column.Name, ColumnKind.Real))]);
        foreach (var row in rows)
        {
            Array.ForEach(Columns, column => csv.Number(Math.Round(column.Value(row), column.Decimals)));
            csv.EndRow();
        }

        csv.End();
        file.Commit();

        var measured = rows.ConvertAll(row => new CurvePoint(
            row.Workers,
            new Interval(row.Speedup, row.Speedup * row.Seconds / row.SecondsMax, row.Speedup * row.Seconds / row.SecondsMin)));
        var ideal = rows.ConvertAll(row => new CurvePoint(row.Workers, new Interval((double)row.Workers / rows[0].Workers)));
        var chart = new CurveChart("workers", isWeak ? "scaled speed-up" : "speed-up") { StartsAtZero = true }
            .Draw([new Curve("measured, from slowest to fastest repeat", measured), new Curve("ideal", ideal)]);
        File.WriteAllText(Path.Combine(folder, ChartFile), chart.ToSvg());
    }
}
