using MathNet.Numerics.Distributions;

namespace EvacCluster.Studies.Tests.Statistics;

/// <summary>A distribution of evacuation times whose mean and 95th percentile are known.</summary>
internal sealed record Known(Func<Random, double> Draw, double Mean, double P95)
{
    private const double Z95 = 1.6448536269514722;

    public static Known Named(string name) => name switch
    {
        "normal" => new(random => Normal.Sample(random, 100, 10), 100, 100 + 10 * Z95),
        "skewed" => new(random => LogNormal.Sample(random, 4, 0.3), Math.Exp(4 + 0.3 * 0.3 / 2), Math.Exp(4 + 0.3 * Z95)),
        "steps" => new(random => Math.Round(Normal.Sample(random, 60, 4)), 60, Math.Round(60 + 4 * Z95)),

        // Two runs in a hundred never finish. The mean is of the others.
        "unfinished" => new(
            random => random.NextDouble() < 0.02 ? double.PositiveInfinity : Normal.Sample(random, 100, 10),
            100,
            Normal.InvCDF(100, 10, 0.95 / 0.98)),
        _ => throw new ArgumentException(name),
    };

    public List<double> Sample(Random random, int count) => [.. Enumerable.Range(0, count).Select(_ => Draw(random))];
}
