using EvacCluster.Model.Scenarios;
using MathNet.Numerics.Distributions;

namespace EvacCluster.Studies.Tests.Statistics;

public class QuantileTests
{
    private static readonly (Distribution Ours, IContinuousDistribution Library)[] Pairs =
    [
        (Distribution.Normal(60, 20, 30, 200), new Normal(60, 20)),
        (Distribution.LogNormal(60, 45), LogNormal.WithMeanVariance(60, 45 * 45)),
        (Distribution.Triangular(1, 2, 7) with { Max = 6 }, new Triangular(1, 7, 2)),
        (Distribution.Weibull(1.5, 40), new Weibull(1.5, 40)),
        (Distribution.Gamma(0.7, 30) with { Min = 5 }, new Gamma(0.7, 1.0 / 30)),
        (Distribution.Gamma(400, 0.1), new Gamma(400, 10)),
    ];

    [Fact]
    public void Quantiles_and_moments_agree_with_a_library() => Assert.All(Pairs, pair =>
    {
        var (ours, library) = pair;
        var below = library.CumulativeDistribution(ours.Min);
        var kept = library.CumulativeDistribution(Math.Min(ours.Max, 1e9)) - below;

        Assert.Equal(library.Mean, ours.Mean, 1e-8);
        Assert.Equal(library.StdDev, ours.Deviation, 1e-8);
        Assert.All([0.001, 0.2, 0.5, 0.95, 0.9999], share =>
            Assert.Equal(share, (library.CumulativeDistribution(Quantiles.At(ours, share)) - below) / kept, 1e-8));
    });
}
