using EvacCluster.Protocol;
using EvacCluster.Reports.Charts;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Reports.Report.Data;

/// <summary>A few numbers for each point that has results, compact enough for a million points.</summary>
internal sealed class SweepTable(StudyInfo study)
{
    private readonly Dimension[] dimensions = [.. study.SweptNames.Prepend("case").Select(name => new Dimension(name, study.PointCount))];
    private readonly Dictionary<Quantity, (float Value, float Low, float High)[]> columns = [];
    private readonly List<int> points = [];
    private readonly bool[] losesRuns = new bool[study.PointCount];

    public IReadOnlyList<Dimension> Varying => Array.FindAll(dimensions, dimension => dimension.Varies);

    public void Add(PointSummary point, IEnumerable<Quantity> quantities)
    {
        var row = points.Count;
        points.Add(point.Point);
        losesRuns[row] = point.Fatal + point.Unfinished > 0;
        for (var index = 0; index < dimensions.Length; index++)
        {
            dimensions[index].Set(row, index == 0 ? point.Case : point.Values[index - 1]);
        }

        foreach (var quantity in quantities)
        {
            if (!columns.TryGetValue(quantity, out var column))
            {
                // Deaths and unfinished runs get a column when the first turn up: the points before had none.
                var before = quantity == Quantity.Deaths || quantity == Quantity.Unfinished ? 0 : float.NaN;
                Array.Fill(columns[quantity] = column = new (float, float, float)[study.PointCount], (before, before, before));
            }

            var (value, low, high) = quantity.Read(point);
            column[row] = ((float)value, (float)low, (float)high);
        }
    }

    public int RowOf(PointSummary point) => points.BinarySearch(point.Point);

    public CurvePoint Read(Quantity quantity, int row, double x) =>
        new(x, columns[quantity][row] is var cell ? new(cell.Value, cell.Low, cell.High) : default, quantity == Quantity.MeanTime && losesRuns[row]);

    /// <summary>The rows that differ from <paramref name="anchor"/> only along the free dimensions.</summary>
    public List<int> Slice(int anchor, params Dimension?[] free)
    {
        Dimension[] held = [.. Varying.Except(free).OfType<Dimension>()];
        return [.. Enumerable.Range(0, points.Count).Where(row => Array.TrueForAll(held, dimension => dimension[row] == dimension[anchor]))];
    }
}
