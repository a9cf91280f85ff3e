namespace EvacCluster.Studies.Statistics;

/// <summary>Rounds with exact operations only, so that every machine gives the same digits.</summary>
internal static class Rounding
{
    private static ReadOnlySpan<double> PowersOfTen =>
    [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
        1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
    ];

    /// <summary>Drops floating-point dust: 3 × 0.3 becomes 0.9.</summary>
    public static double Tidy(double value) => ToDigits(value, 12);

    /// <summary>Keeps so many significant digits, every digit before the point, and none past the 22nd after it.</summary>
    public static double ToDigits(double value, int digits)
    {
        if (!double.IsFinite(value) || double.IsInteger(value))
        {
            return value == 0 ? 0 : value;
        }

        var (size, decimals) = (Math.Abs(value), 0);
        while (decimals < PowersOfTen.Length - 1 && size * PowersOfTen[decimals] < PowersOfTen[digits - 1])
        {
            decimals++;
        }

        var rounded = Math.Round(value * PowersOfTen[decimals]) / PowersOfTen[decimals];
        return rounded == 0 ? 0 : rounded;
    }
}
