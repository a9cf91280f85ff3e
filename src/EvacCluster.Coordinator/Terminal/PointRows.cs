using EvacCluster.Protocol;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Coordinator.Terminal;

/// <summary>
/// A table with a row for each point. It begins with what the point is, and always shows the runs that went wrong.
/// </summary>
internal sealed class PointRows(IReadOnlyList<PointSummary> points)
{
    private readonly List<(string Header, bool IsNumber, Func<PointSummary, string> Cell)> columns = [];

    public PointRows Identity(IReadOnlyList<string> sweptNames)
    {
        Number("point", point => $"{point.Point}");
        if (points.Any(point => point.Case.Length > 0))
        {
            Text("case", point => point.Case);
        }

        foreach (var (index, name) in sweptNames.Index())
        {
            Text(name, point => point.Values[index]);
        }

        if (HeadCounts.Differ(points) && (!sweptNames.Contains("people") || points.Any(point => point.PeopleUnplaced > 0)))
        {
            Number("placed", HeadCounts.Of);
        }

        return Number("runs", point => $"{point.N}");
    }

    public PointRows Mishaps()
    {
        if (points.Any(point => point.Fatal > 0))
        {
            Number("fatal", point => $"{point.Fatal}");
            Number("deaths/run", point => point.Find(PointMetrics.Deaths) is { HasMean: true } deaths
                ? Figures.Of(deaths.Mean)
                : "-");
        }

        if (points.Any(point => point.Unfinished > 0))
        {
            Number("unfinished", point => $"{point.Unfinished}");
        }

        foreach (var name in new[] { PointMetrics.Trapped, PointMetrics.Sheltered })
        {
            if (points.Any(point => point.Find(name)?.Max > 0))
            {
                Number($"{name}/run", point => point.Find(name) is { HasMean: true } people ? Figures.Of(people.Mean) : "-");
            }
        }

        return points.Any(point => point.Failed > 0) ? Number("failed", point => $"{point.Failed}") : this;
    }

    public PointRows Text(string header, Func<PointSummary, string> cell) => Add(header, isNumber: false, cell);

    public PointRows Number(string header, Func<PointSummary, string> cell) => Add(header, isNumber: true, cell);

    public void Print()
    {
        var table = new TextTable();
        columns.ForEach(column => table.Column(column.Header, column.IsNumber));
        foreach (var point in points)
        {
            table.Row(columns.Select(column => column.Cell(point)));
        }

        table.Print();
    }

    private PointRows Add(string header, bool isNumber, Func<PointSummary, string> cell)
    {
        columns.Add((header, isNumber, cell));
        return this;
    }
}
