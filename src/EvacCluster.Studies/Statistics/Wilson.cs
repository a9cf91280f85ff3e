using EvacCluster.Protocol;

namespace EvacCluster.Studies.Statistics;

/// <summary>Wilson's 95 % interval for a proportion. Unlike the textbook one, it has a width when nothing was seen.</summary>
internal static class Wilson
{
    private const double Z = 1.959963984540054;

    public static Share Of(int seen, int trials)
    {
        var centre = (seen + Z * Z / 2) / (trials + Z * Z);
        var half = Z * Math.Sqrt((double)seen * (trials - seen) / trials + Z * Z / 4) / (trials + Z * Z);
        return new Share
        {
            Value = Rounding.Tidy((double)seen / trials),
            Low = seen == 0 ? 0 : Rounding.Tidy(centre - half),
            High = seen == trials ? 1 : Rounding.Tidy(centre + half),
        };
    }
}
