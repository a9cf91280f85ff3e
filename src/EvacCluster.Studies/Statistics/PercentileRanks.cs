namespace EvacCluster.Studies.Statistics;

/// <summary>Which of n sorted values, counted from 1, estimate and enclose a percentile, whatever the distribution.</summary>
internal static class PercentileRanks
{
    /// <summary>With fewer values, even the greatest lies below the 95th percentile more than 2.5 % of the time.</summary>
    public const int FewestForP95 = 72;

    /// <summary>The least value that so many percent of the values do not exceed.</summary>
    public static int Nearest(int count, int percent) => (int)(((long)count * percent + 99) / 100);

    /// <summary>The bounds of an interval that misses with at most half the risk on each side; null for too few values.</summary>
    public static (int Low, int High)? Interval(int count, int percent, double risk = Student.Risk)
    {
        var low = MostInTail(count, percent / 100.0, risk / 2) + 1;
        var high = count - MostInTail(count, (100 - percent) / 100.0, risk / 2);
        return low >= 1 && high <= count ? (low, high) : null;
    }

    // The greatest k with P(Binomial(count, chance) <= k) <= tail, or -1. Terms are relative to the mode's, and come from
    // their neighbours by multiplication alone: nothing overflows, and every machine agrees.
    private static int MostInTail(int count, double chance, double tail)
    {
        const double Negligible = 1e-30;
        var odds = chance / (1 - chance);
        var mode = (int)((count + 1.0) * chance);
        var (total, term) = (1.0, 1.0);
        for (var k = mode; k < count && term > Negligible; k++)
        {
            total += term *= odds * (count - k) / (k + 1);
        }

        var first = mode;
        for (term = 1; first > 0 && term > Negligible; first--)
        {
            total += term *= first / (odds * (count - first + 1));
        }

        for (var below = term; below <= tail * total; first++)
        {
            below += term *= odds * (count - first) / (first + 1);
        }

        return first - 1;
    }
}
