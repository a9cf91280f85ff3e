namespace EvacCluster.Model.Fields;

/// <summary>
/// The exact Euclidean distance transform in linear time (Meijster, Roerdink and Hesselink 2000), in whole numbers
/// up to the last square root. Reusable without allocating.
/// </summary>
internal sealed class StraightDistances(Grid grid)
{
    private readonly long[] heights = new long[grid.Stride];
    private readonly int[] nearestColumn = new int[grid.Stride];
    private readonly int[] nearestFrom = new int[grid.Stride];

    /// <summary>Needs at least one target.</summary>
    public void Fill(double[] field, ReadOnlySpan<int> targets)
    {
        Array.Fill(field, grid.Stride + grid.Rows);
        foreach (var target in targets)
        {
            field[target] = 0;
        }

        MeasureAlongColumns(field, grid.Stride);
        for (var row = 0; row < grid.Rows; row++)
        {
            MeasureAcrossColumns(field.AsSpan(row * grid.Stride, grid.Stride));
        }
    }

    private static void MeasureAlongColumns(double[] field, int stride)
    {
        for (var cell = stride; cell < field.Length; cell++)
        {
            field[cell] = Math.Min(field[cell], field[cell - stride] + 1);
        }

        for (var cell = field.Length - stride - 1; cell >= 0; cell--)
        {
            field[cell] = Math.Min(field[cell], field[cell + stride] + 1);
        }
    }

    // Each column's squared distance is a parabola along the row; the answer is their lower envelope.
    private void MeasureAcrossColumns(Span<double> row)
    {
        var top = -1;
        for (var column = 0; column < row.Length; column++)
        {
            heights[column] = (long)row[column] * (long)row[column];
            while (top >= 0 && Squared(nearestFrom[top], nearestColumn[top]) > Squared(nearestFrom[top], column))
            {
                top--;
            }

            var from = top < 0 ? 0 : Crossing(nearestColumn[top], column) + 1;
            if (from < row.Length)
            {
                top++;
                (nearestColumn[top], nearestFrom[top]) = (column, (int)from);
            }
        }

        for (var column = row.Length - 1; column >= 0; column--)
        {
            row[column] = Math.Sqrt(Squared(column, nearestColumn[top]));
            if (column == nearestFrom[top])
            {
                top--;
            }
        }
    }

    private long Squared(long at, int column) => ((at - column) * (at - column)) + heights[column];

    private long Crossing(long left, long right) =>
        ((right * right) - (left * left) + heights[right] - heights[left]) / (2 * (right - left));
}
