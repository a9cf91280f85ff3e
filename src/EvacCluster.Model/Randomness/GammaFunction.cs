namespace EvacCluster.Model.Randomness;

/// <summary>The gamma function and its relatives, with the same bits on every machine.</summary>
internal static class GammaFunction
{
    private const double HalfLogOfTwoPi = 0.9189385332046728;

    /// <summary>The logarithm of Γ(x) for x above 0, by Stirling's series.</summary>
    public static double Log(double x)
    {
        var product = 1.0;
        for (; x < 15; x++)
        {
            product *= x;
        }

        var s = 1 / (x * x);
        var series = ((1.0 / 12) - (s * ((1.0 / 360) - (s * ((1.0 / 1260) - (s / 1680)))))) / x;
        return ((x - 0.5) * PortableMath.Log(x)) - x + HalfLogOfTwoPi + series - PortableMath.Log(product);
    }

    /// <summary>The share of a gamma distribution of scale 1 that lies below <paramref name="x"/>.</summary>
    public static double ShareBelow(double shape, double x)
    {
        if (x <= 0 || x > shape + (10 * Math.Sqrt(shape)) + 40)
        {
            return x <= 0 ? 0 : 1;
        }

        var (sum, term) = (1.0, 1.0);
        for (var n = 1; term > 1e-17 * sum; n++)
        {
            sum += term *= x / (shape + n);
        }

        return Math.Min(1, sum * PortableMath.Exp((shape * PortableMath.Log(x)) - x - Log(shape + 1)));
    }

    /// <summary>The share of the standard normal distribution that lies below <paramref name="score"/>.</summary>
    public static double NormalShareBelow(double score) => 0.5 + (0.5 * Math.Sign(score) * ShareBelow(0.5, score * score / 2));
}
