using EvacCluster.Protocol;
using EvacCluster.Reports.Charts;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Reports.Report.Data;

/// <summary>A row of a few numbers for each point that has results, compact enough for a million points.</summary>
/// <param name="study">Its swept names and its size.</param>
/// <param name="hasHazard">Whether a point has fire or smoke. It reads the store, so it is asked only of what is drawn.</param>
internal sealed class SweepTable(StudyInfo study, Func<int, bool> hasHazard)
{
    private readonly Dimension[] dimensions =
        [.. study.SweptNames.Prepend("case").Select(name => new Dimension(name, study.PointCount))];

    // For each row a value, and the low and the high end of its interval.
    private readonly Dictionary<Quantity, float[]> columns = [];
    private readonly List<int> points = new(study.PointCount);
    private readonly bool[] losesRuns = new bool[study.PointCount];
    private readonly bool[] lacksPeople = new bool[study.PointCount];

    public IReadOnlyList<Dimension> Varying => Array.FindAll(dimensions, dimension => dimension.Varies);

    public void Add(PointSummary point, IEnumerable<Quantity> quantities)
    {
        var row = points.Count;
        points.Add(point.Point);
        (losesRuns[row], lacksPeople[row]) = (point.Fatal + point.Unfinished > 0, point.PeopleUnplaced > 0);
        for (var index = 0; index < dimensions.Length; index++)
        {
            dimensions[index].Set(row, index == 0 ? point.Case : point.Values[index - 1]);
        }

        foreach (var quantity in quantities)
        {
            if (!columns.TryGetValue(quantity, out var column))
            {
                // Deaths and unfinished runs get a column when the first turn up: the points before had none.
                columns[quantity] = column = new float[3 * study.PointCount];
                Array.Fill(column, quantity.IsMishap ? 0 : float.NaN, 0, 3 * row);
            }

            var (value, low, high) = quantity.Read(point);
            (column[3 * row], column[(3 * row) + 1], column[(3 * row) + 2]) = ((float)value, (float)low, (float)high);
        }
    }

    /// <summary>The dimension of a swept name, by its index among them.</summary>
    public Dimension DimensionOf(int swept) => dimensions[swept + 1];

    public int RowOf(PointSummary point) => points.BinarySearch(point.Point);

    public CurvePoint Read(Quantity quantity, int row, double x = 0)
    {
        var column = columns[quantity];
        var value = new Interval(column[3 * row], column[(3 * row) + 1], column[(3 * row) + 2]);
        if (quantity == Quantity.Deaths && value.Value == 0 && !hasHazard(points[row]))
        {
            value = Interval.None;
        }

        return new CurvePoint(x, value, LeavesRunsOut: lacksPeople[row] || (quantity == Quantity.MeanTime && losesRuns[row]));
    }

    /// <summary>The usual width of these rows' intervals; NaN if they have none.</summary>
    public double NoiseOf(Quantity quantity, List<int> rows)
    {
        // Of normal times, the 95th percentile is 2.1 times as uncertain as the mean, whose interval needs far fewer runs.
        const double OverThatOfMean = 2.1;
        var own = NoiseScale.WidthOf(rows.Select(row => Read(quantity, row).Y));
        return quantity == Quantity.P95Time && double.IsNaN(own) ? OverThatOfMean * NoiseOf(Quantity.MeanTime, rows) : own;
    }

    /// <summary>A row in the user's words, without the free dimensions; empty if nothing else tells it from others.</summary>
    public string Describe(int row, params Dimension?[] free)
    {
        // While points lack results, a name may vary in the study though not yet in this table.
        var isPartial = points.Count < study.PointCount;
        return string.Join(", ", dimensions
            .Where(dimension => (isPartial || dimension.Varies) && Array.IndexOf(free, dimension) < 0)
            .Select(dimension => dimension.Describe(dimension[row]))
            .Where(words => words.Length > 0));
    }

    /// <summary>The rows that differ from <paramref name="anchor"/> only along the free dimensions.</summary>
    public List<int> Slice(int anchor, params Dimension?[] free)
    {
        var held = Array.FindAll(dimensions, dimension => dimension.Varies && Array.IndexOf(free, dimension) < 0);
        var rows = new List<int>(held.Length == 0 ? points.Count : 0);
        for (var row = 0; row < points.Count; row++)
        {
            if (Agree(held, row, anchor))
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    private static bool Agree(Dimension[] held, int row, int other)
    {
        foreach (var dimension in held)
        {
            if (dimension[row] != dimension[other])
            {
                return false;
            }
        }

        return true;
    }
}
