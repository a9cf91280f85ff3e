using EvacCluster.Protocol;

namespace EvacCluster.Studies.Statistics;

/// <summary>Wilson's 95 % interval for a proportion. Unlike the textbook one, it has a width when nothing was seen.</summary>
internal static class Wilson
{
    private const double Z = 1.959963984540054;

    /// <summary>Runs that share their inputs count as one trial.</summary>
    public static Share Of(int events, int runs, int runsPerSample = 1)
    {
        var (seen, trials) = ((double)events / runsPerSample, (double)runs / runsPerSample);
        var centre = (seen + Z * Z / 2) / (trials + Z * Z);
        var half = Z * Math.Sqrt(seen * (trials - seen) / trials + Z * Z / 4) / (trials + Z * Z);
        return new Share
        {
            Value = Rounding.Tidy(seen / trials),
            Low = seen == 0 ? 0 : Rounding.Tidy(centre - half),
            High = seen == trials ? 1 : Rounding.Tidy(centre + half),
        };
    }
}
