using EvacCluster.Model.Randomness;

namespace EvacCluster.Model.Scenarios;

/// <summary>Turns a uniform random number into a value of any distribution, with the same bits on every machine.</summary>
internal static class Quantiles
{
    /// <summary>The value below which this share of the truncated distribution lies.</summary>
    public static double At(Distribution values, double share)
    {
        var (low, high) = (values.Min, values.Max);
        if (values.Kind is DistributionKind.Constant or DistributionKind.Uniform)
        {
            return low + ((high - low) * share);
        }

        var wanted = ShareBelow(values, low) + (share * ShareKept(values));
        high = Math.Min(high, low + values.Mean + values.Deviation);
        while (high < values.Max && ShareBelow(values, high) < wanted)
        {
            high = Math.Min(values.Max, 2 * high);
        }

        for (var halving = 0; halving < 36; halving++)
        {
            var middle = (low + high) / 2;
            (low, high) = ShareBelow(values, middle) < wanted ? (middle, high) : (low, middle);
        }

        return (low + high) / 2;
    }

    /// <summary>The share of the distribution that its min and max leave.</summary>
    public static double ShareKept(Distribution values) => values.Kind is DistributionKind.Constant or DistributionKind.Uniform
        ? 1
        : ShareBelow(values, values.Max) - ShareBelow(values, values.Min);

    private static double ShareBelow(Distribution values, double x) => values.Kind switch
    {
        _ when double.IsPositiveInfinity(x) => 1,
        DistributionKind.Normal => GammaFunction.NormalShareBelow((x - values.Mean) / values.Deviation),
        DistributionKind.Triangular => TriangularShare(values, x),
        _ when x <= 0 => 0,
        DistributionKind.LogNormal => LogNormalShare(values, x),
        DistributionKind.Weibull => 1 - PortableMath.Exp(-PortableMath.Pow(x / values.Scale, values.Shape)),
        _ => GammaFunction.ShareBelow(values.Shape, x / values.Scale),
    };

    private static double LogNormalShare(Distribution values, double x)
    {
        var spread = values.Deviation / values.Mean;
        var variance = Math.Max(PortableMath.Log(1 + (spread * spread)), double.Epsilon);
        return GammaFunction.NormalShareBelow((PortableMath.Log(x / values.Mean) + (variance / 2)) / Math.Sqrt(variance));
    }

    private static double TriangularShare(Distribution values, double x)
    {
        var (least, likeliest, most) = (values.Least, values.Likeliest, values.Most);
        return x <= least ? 0
            : x >= most ? 1
            : x < likeliest ? (x - least) * (x - least) / ((most - least) * (likeliest - least))
            : 1 - ((most - x) * (most - x) / ((most - least) * (most - likeliest)));
    }
}
