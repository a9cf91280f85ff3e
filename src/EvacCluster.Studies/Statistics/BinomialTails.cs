namespace EvacCluster.Studies.Statistics;

/// <summary>The binomial distribution, by multiplication alone, so that every machine agrees.</summary>
internal static class BinomialTails
{
    private const double Negligible = 1e-30;

    /// <summary>The chance of at most so many events in the trials.</summary>
    public static double AtMost(int events, int trials, double chance)
    {
        // Terms are relative to the mode's, so nothing overflows.
        var odds = chance / (1 - chance);
        var mode = Math.Min(trials, (int)((trials + 1.0) * chance));
        var (total, tail) = (1.0, mode <= events ? 1.0 : 0);
        for (var (k, term) = (mode, 1.0); k < trials && term > Negligible; k++)
        {
            total += term *= odds * (trials - k) / (k + 1);
            tail += k + 1 <= events ? term : 0;
        }

        for (var (k, term) = (mode, 1.0); k > 0 && term > Negligible; k--)
        {
            total += term *= k / (odds * (trials - k + 1));
            tail += k - 1 <= events ? term : 0;
        }

        return tail / total;
    }

    public static double AtLeast(int events, int trials, double chance) => AtMost(trials - events, trials, 1 - chance);

    /// <summary>Clopper and Pearson's bound on the chance, which is too low with at most this risk.</summary>
    public static double UpperBound(int events, int trials, double risk) => Rounding.ToDigits(Solve(events, trials, risk), 5);

    public static double LowerBound(int events, int trials, double risk) =>
        Rounding.ToDigits(1 - Solve(trials - events, trials, risk), 5);

    private static double Solve(int events, int trials, double risk)
    {
        var (low, high) = ((double)events / trials, 1.0);
        for (var halving = 0; halving < 36 && events < trials; halving++)
        {
            var middle = (low + high) / 2;
            (low, high) = AtMost(events, trials, middle) > risk ? (middle, high) : (low, middle);
        }

        return high;
    }
}
