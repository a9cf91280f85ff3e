using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;

namespace EvacCluster.Studies.Statistics;

/// <summary>Student's interval for a mean.</summary>
internal static class Student
{
    /// <summary>How often an interval may miss.</summary>
    public const double Risk = 0.05;

    // Beyond this the library's beta function loses digits, while the series is exact to twelve.
    private const int SeriesFrom = 1000;

    private static readonly ConcurrentDictionary<(int Freedom, double Risk), double> Known = new();

    public static double HalfWidth(double deviation, int count, double risk = Risk) =>
        Critical(count - 1, risk) * deviation / Math.Sqrt(count);

    /// <summary>The two-sided critical value, rounded so that the last bits of a machine's exp and log do not show.</summary>
    public static double Critical(int freedom, double risk) => freedom >= SeriesFrom
        ? Rounding.ToDigits(Series(freedom, -Normal.InvCDF(0, 1, risk / 2)), 9)
        : Known.GetOrAdd((freedom, risk), key => Rounding.ToDigits(Solve(key.Freedom, key.Risk), 9));

    // Bisection in the tail itself, which keeps its digits at the tiny risks of many comparisons.
    private static double Solve(int freedom, double risk)
    {
        bool IsTooLow(double value) => 2 * StudentT.CDF(0, 1, freedom, -value) > risk;

        var (low, high) = (0.0, 1.0);
        while (IsTooLow(high))
        {
            (low, high) = (high, 2 * high);
        }

        for (var halving = 0; halving < 44; halving++)
        {
            var middle = (low + high) / 2;
            (low, high) = IsTooLow(middle) ? (middle, high) : (low, middle);
        }

        return high;
    }

    // Fisher's expansion in the normal quantile z.
    private static double Series(double freedom, double z)
    {
        var s = z * z;
        var first = (s + 1) / 4;
        var second = ((5 * s + 16) * s + 3) / 96;
        var third = (((3 * s + 19) * s + 17) * s - 15) / 384;
        var fourth = ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92160;
        return z * (1 + (first + (second + (third + fourth / freedom) / freedom) / freedom) / freedom);
    }
}
