using System.Runtime.CompilerServices;

namespace EvacCluster.Model.Randomness;

/// <summary>
/// Functions made of IEEE additions, multiplications and divisions alone. The library's versions differ in the last bit
/// between systems, and one such bit can change a run.
/// </summary>
internal static class PortableMath
{
    private const double Ln2High = 6.93147180369123816490e-01;
    private const double Ln2Low = 1.90821492927058770002e-10;

    /// <summary>Relative error below 10⁻¹⁴; 0 below −708 and infinite above 709.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Exp(double x)
    {
        if (x is < -708 or > 709)
        {
            return x < 0 ? 0 : double.PositiveInfinity;
        }

        var twos = Math.Round(x * 1.4426950408889634);
        var r = x - (twos * Ln2High) - (twos * Ln2Low);
        var r2 = r * r;
        var r4 = r2 * r2;
        var low = 1 + r + (r2 * ((1.0 / 2) + (r * (1.0 / 6))));
        var middle = (1.0 / 24) + (r * (1.0 / 120)) + (r2 * ((1.0 / 720) + (r * (1.0 / 5040))));
        var high = (1.0 / 40320) + (r * (1.0 / 362880)) + (r2 * ((1.0 / 3628800) + (r * (1.0 / 39916800))));
        return (low + (r4 * (middle + (r4 * high)))) * BitConverter.Int64BitsToDouble(((long)twos + 1023) << 52);
    }

    /// <summary>The natural logarithm of a finite number that is not negative.</summary>
    public static double Log(double x)
    {
        if (x == 0)
        {
            return double.NegativeInfinity;
        }

        var twos = Math.ILogB(x);
        var mantissa = Math.ScaleB(x, -twos);
        if (mantissa > 1.4142135623730951)
        {
            (mantissa, twos) = (mantissa / 2, twos + 1);
        }

        // ln m = 2 artanh z, and |z| < 0.172 here.
        var z = (mantissa - 1) / (mantissa + 1);
        var series = 0.0;
        for (var power = 21; power >= 1; power -= 2)
        {
            series = (series * z * z) + (1.0 / power);
        }

        return (twos * Ln2High) + ((2 * z * series) + (twos * Ln2Low));
    }

    /// <summary>For a base that is not negative; 0⁰ is 1.</summary>
    public static double Pow(double x, double exponent) => exponent == 0 ? 1 : Exp(exponent * Log(x));
}
