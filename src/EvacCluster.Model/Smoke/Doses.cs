using EvacCluster.Model.Randomness;

namespace EvacCluster.Model.Smoke;

/// <summary>Purser's fractional effective doses, as FDS has them. A dose of 1 incapacitates the median person.</summary>
internal static class Doses
{
    // Per second. It incapacitates at once, and keeps sums finite.
    private const double HighestRate = 1000;

    private static readonly float[] PowerOfDegrees =
        [.. Enumerable.Range(0, (int)SmokeQuantity.Temperature.Range.Max + 2).Select(heat => (float)PortableMath.Pow(heat, 0.4))];

    /// <summary>The dose of one second.</summary>
    /// <param name="co">Carbon monoxide in ppm.</param>
    /// <param name="co2">Carbon dioxide in % by volume.</param>
    /// <param name="o2">Oxygen in % by volume.</param>
    /// <param name="hcn">Hydrogen cyanide in ppm.</param>
    public static double OfGases(double co, double co2, double o2, double hcn)
    {
        var poison = (co > 0 ? 2.764e-5 * PortableMath.Pow(co, 1.036) : 0)
            + (hcn > 0 ? (PortableMath.Exp(hcn / 43) - 1) / 220 : 0);
        var breathing = co2 > 0 ? PortableMath.Exp((0.1903 * co2) + 2.0004) / 7.1 : 1;
        var lackOfOxygen = o2 < 20 ? 1 / PortableMath.Exp(8.13 - (0.54 * (20.9 - o2))) : 0;
        return Math.Min(((poison * breathing) + lackOfOxygen) / 60, HighestRate);
    }

    /// <summary>The dose of one second in air of so many °C, which incapacitates after 5·10⁷ · T^−3.4 minutes.</summary>
    public static double OfHeat(float degrees)
    {
        if (!(degrees > 0))
        {
            return 0;
        }

        // T^0.4 is so nearly straight that a table of whole degrees is within 0.01 % from 20 °C up.
        var whole = Math.Min((int)degrees, PowerOfDegrees.Length - 2);
        var root = PowerOfDegrees[whole] + ((degrees - whole) * (PowerOfDegrees[whole + 1] - PowerOfDegrees[whole]));
        return (double)degrees * degrees * degrees * root * (1 / (5e7 * 60));
    }
}
