namespace EvacCluster.Model.Smoke;

/// <summary>
/// When each column of a table is untenable, as the fire's age. It is infinite for never. A column that nothing is known of is
/// never untenable.
/// </summary>
internal sealed class UntenableTimes
{
    public UntenableTimes(SmokeTable table, Tenability limits)
    {
        (From, Until, ByDoseFrom) = (new double[table.Columns], new double[table.Columns], new double[table.Columns]);
        Array.Fill(From, double.PositiveInfinity);
        Array.Fill(Until, double.NegativeInfinity);
        Array.Fill(ByDoseFrom, double.PositiveInfinity);
        FindAbove(table, table.Extinction, limits.MostExtinction);
        FindAbove(table, table.Temperature, (float)limits.Temperature);
        FindDose(table, limits.Fed);
    }

    /// <summary>The first time at which any limit is passed: the available safe egress time.</summary>
    public double[] From { get; }

    /// <summary>The last such time. Smoke that only flickers about a limit does not make a place tenable again.</summary>
    public double[] Until { get; }

    /// <summary>When somebody who has stood there since the fire began reaches the limit of the dose.</summary>
    public double[] ByDoseFrom { get; }

    private void Note(int column, double from, double until) =>
        (From[column], Until[column]) = (Math.Min(From[column], from), Math.Max(Until[column], until));

    private void FindAbove(SmokeTable table, float[] values, float limit)
    {
        var (times, columns) = (table.Times, table.Columns);
        for (var index = 0; index < values.Length; index++)
        {
            if (!(values[index] > limit))
            {
                continue;
            }

            var (frame, column) = Math.DivRem(index, columns);
            double Crossing(int step) => values[index + (step * columns)] is var other && other <= limit
                ? times[frame]
                    + ((times[frame + step] - times[frame]) * (values[index] - (double)limit) / (values[index] - other))
                : times[frame];
            Note(
                column,
                frame == 0 ? Math.Min(0, times[0]) : Crossing(-1),
                frame == times.Length - 1 ? double.PositiveInfinity : Crossing(1));
        }
    }

    // The rate is straight between two frames, and holds before the first and after the last.
    private void FindDose(SmokeTable table, double limit)
    {
        var (times, columns, rates) = (table.Times, table.Columns, table.DoseRate);
        var left = new double[rates.Length == 0 ? 0 : columns];
        Array.Fill(left, limit);
        for (var next = 0; next <= times.Length; next++)
        {
            var (from, isLast) = (next == 0 ? Math.Min(0, times[0]) : times[next - 1], next == times.Length);
            var (before, after) = (Math.Max(next - 1, 0) * columns, Math.Min(next, times.Length - 1) * columns);
            var seconds = isLast ? double.PositiveInfinity : times[next] - from;
            for (var column = 0; column < left.Length; column++)
            {
                var (first, last) = ((double)rates[before + column], (double)rates[after + column]);
                if (!(left[column] > 0 && first + last > 0))
                {
                    continue;
                }

                var dose = (first + last) / 2 * seconds;
                if (dose >= left[column])
                {
                    var lastRate = Math.Sqrt(Math.Max(0, (first * first) + (2 * (last - first) / seconds * left[column])));
                    ByDoseFrom[column] = from + (2 * left[column] / (first + lastRate));
                    Note(column, ByDoseFrom[column], double.PositiveInfinity);
                }

                left[column] -= dose;
            }
        }
    }
}
