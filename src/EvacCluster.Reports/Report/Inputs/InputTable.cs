using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;

namespace EvacCluster.Reports.Report.Inputs;

/// <summary>One kind of input, as the rows that a point has of it. The first cell of a row says what it is about.</summary>
internal sealed record InputTable(
    string Title, string Caption, Column[] Columns, Func<FocusPoint, Scenario, IEnumerable<Cell[]>> RowsOf)
{
    private const int MostRows = 100;

    /// <summary>A row that several points have stands once. Where points differ, a last column says whose each row is.</summary>
    public Table For(IReadOnlyList<FocusPoint> points)
    {
        var rows = points.OrderBy(point => point.Index)
            .SelectMany(point => RowsOf(point, point.Typical!), (point, cells) => (point.Index, Cells: cells))
            .GroupBy(row => string.Join('\n', row.Cells.AsEnumerable()))
            .Select(same => (same.First().Cells, Points: same.Select(row => row.Index).Distinct().ToList()))
            .GroupBy(row => row.Cells[0].Text).SelectMany(ofOneThing => ofOneThing).ToList();
        var (table, differ) =
            (new Table([.. Columns, new("at points", "owners")]), rows.Exists(row => row.Points.Count < points.Count));
        foreach (var (cells, owners) in rows.Take(MostRows))
        {
            table.Add([.. cells, !differ ? "" : owners.Count == points.Count ? "all" : string.Join(", ", owners)]);
        }

        table.AddHeading(rows.Count > MostRows ? $"And {rows.Count - MostRows:N0} more, which 'evac check --json' lists." : "");
        return table;
    }
}
