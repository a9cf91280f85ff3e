using EvacCluster.Reports.Pictures;
using EvacCluster.Studies.Results;

namespace EvacCluster.Reports.Charts;

/// <summary>
/// The colours of a map of estimates. They go in steps no finer than the estimates' intervals are wide, and a few steps take only
/// a part of the ramp, so that noise never looks like a pattern.
/// </summary>
internal sealed record NoiseScale(double Least, double Most, int Steps, double Noise)
{
    private const int MostSteps = 64;
    private const int StepsOfWholeRamp = 8;

    // The ramp begins at white, which would not show.
    private const double Palest = 0.1;

    /// <summary>Says what the colours can be trusted for.</summary>
    public string Caption =>
        double.IsNaN(Noise) ? "There are too few runs to tell the noise, so the colours begin at zero."
        : Steps == 1 ? $"All have one colour, since they differ by little more than their noise of ± {Figures.Of(Noise / 2)}."
        : Steps < MostSteps ? $"A step of colour is no smaller than the noise of ± {Figures.Of(Noise / 2)}."
        : "";

    /// <param name="values">Those that get a colour.</param>
    /// <param name="noise">The usual width of their intervals; NaN if they have none.</param>
    public static NoiseScale Of(IReadOnlyCollection<double> values, double noise)
    {
        var (least, most) = (values.DefaultIfEmpty().Min(), values.DefaultIfEmpty().Max());
        if (double.IsNaN(noise))
        {
            return new NoiseScale(Math.Min(least, 0), most > Math.Min(least, 0) ? most : most + 1, MostSteps, noise);
        }

        return most > least
            ? new NoiseScale(least, most, (int)Math.Clamp((most - least) / noise, 1, MostSteps), noise)
            : new NoiseScale(least - 0.5, least + 0.5, 1, noise);
    }

    /// <summary>The root mean square of the intervals' widths; NaN without any.</summary>
    public static double WidthOf(IEnumerable<Interval> estimates) => Math.Sqrt(estimates.Where(estimate => estimate.IsBounded)
        .Select(estimate => Math.Pow(estimate.High - estimate.Low, 2)).DefaultIfEmpty(double.NaN).Average());

    public int StepOf(double value) => Math.Clamp((int)((value - Least) / (Most - Least) * Steps), 0, Steps - 1);

    public Colour ColourOf(int step) => Palette.Heat(DepthOf(step));

    public bool IsDark(double value) => DepthOf(StepOf(value)) > 0.7;

    private double DepthOf(int step) => Palest + ((1 - Palest) * step / (Math.Max(Steps, StepsOfWholeRamp) - 1));
}
