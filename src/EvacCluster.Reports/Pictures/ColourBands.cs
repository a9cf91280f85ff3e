using System.Globalization;

namespace EvacCluster.Reports.Pictures;

/// <summary>A colour of a map, and what it stands for. Labels are in ASCII, so that a bitmap can show them.</summary>
internal sealed record Band(Colour Colour, string Label);

/// <summary>Sorts values into a few bands of round width. Infinity and NaN have a band each.</summary>
/// <param name="First">The lower end of the first band, which takes all values below it too.</param>
/// <param name="Step">The width of a band.</param>
/// <param name="Bands">Those of the numbers, rising; then that of infinity, and that of NaN.</param>
internal sealed record ColourBands(double First, double Step, IReadOnlyList<Band> Bands)
{
    private const int MostBands = 6;

    /// <summary>How many bands the numbers have.</summary>
    public int Count => Bands.Count - 2;

    /// <param name="values">What the bands must reach over. They begin at 0, or below it.</param>
    /// <param name="colourOf">For a band's middle, as a share of the furthest end from 0, with its sign.</param>
    /// <param name="infinite">The band of infinity.</param>
    /// <param name="unknown">The band of NaN.</param>
    public static ColourBands Over(IEnumerable<double> values, Func<double, Colour> colourOf, Band infinite, Band unknown)
    {
        var (least, most) = values.Where(double.IsFinite)
            .Aggregate((0.0, 0.0), (ends, value) => (Math.Min(ends.Item1, value), Math.Max(ends.Item2, value)));
        (int From, int To) Range(double step) => ((int)Math.Floor(least / step), (int)Math.Floor(most / step) + 1);
        var step = Enumerable.Range(0, 300)
            .SelectMany(power => (double[])[1, 2, 3, 5], (power, digit) => digit * Math.Pow(10, power))
            .First(step => Math.Floor(most / step) - Math.Floor(least / step) < MostBands);
        var (from, to) = Range(step);
        var bands = Enumerable.Range(from, to - from).Select(band => new Band(
            colourOf((band + 0.5) / Math.Max(-from, to)),
            string.Create(CultureInfo.InvariantCulture, $"{band * step} to {(band + 1) * step}")));
        return new ColourBands(from * step, step, [.. bands, infinite, unknown]);
    }

    public int IndexOf(double value) => double.IsNaN(value) ? Count + 1
        : double.IsPositiveInfinity(value) ? Count
        : (int)Math.Clamp(Math.Floor((value - First) / Step), 0, Count - 1);

    public Colour ColourOf(double value) => Bands[IndexOf(value)].Colour;

    /// <summary>The bands that some of the values fall into, in their order.</summary>
    public List<Band> UsedBy(IEnumerable<double> values) =>
        [.. values.Select(IndexOf).Distinct().Order().Select(index => Bands[index])];
}
