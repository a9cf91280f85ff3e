using EvacCluster.Model.Randomness;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Tests.Randomness;

public sealed class ExponentialTests
{
    [Fact]
    public void Exp_is_within_its_stated_error() =>
        Assert.InRange(
            Spread(-708, 709).Concat(Spread(-1, 1)).Max(x => Math.Abs((PortableMath.Exp(x) / Math.Exp(x)) - 1)), 0, 1e-14);

    [Fact]
    public void Log_is_close_from_the_least_number_to_the_greatest() => Assert.InRange(
        Spread(-744, 709).Concat(Spread(-1, 1)).Select(Math.Exp)
            .Max(x => Math.Abs(PortableMath.Log(x) - Math.Log(x)) / Math.Max(1e-300, Math.Abs(Math.Log(x)))),
        0,
        1e-15);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 0.3)]
    [InlineData(1, 50)]
    [InlineData(0.25, 0.3)]
    [InlineData(3, 4)]
    public void Pow_agrees_with_the_library(double x, double exponent) =>
        Assert.Equal(Math.Pow(x, exponent), PortableMath.Pow(x, exponent), 1e-13 * Math.Pow(x, exponent));

    [Fact]
    public void The_ends_are_exact() => Assert.Equal(
        [1, 0, 0, double.PositiveInfinity, 0, 1],
        new[] { 0, -709, double.NegativeInfinity, 710 }.Select(PortableMath.Exp).Concat([PortableMath.Log(1), FloatExp.Of(0)]));

    [Theory]
    [InlineData(-10, 10, 1e-6)]
    [InlineData(FloatExp.Floor, 88, 1e-5)]
    public void The_float_exponential_is_within_its_stated_error(double from, double to, double error) =>
        Assert.InRange(Spread(from, to).Max(x => Math.Abs((FloatExp.Of((float)x) / Math.Exp((float)x)) - 1)), 0, error);

    [Fact]
    public void The_float_exponential_has_the_same_bits_at_every_width() =>
        Assert.DoesNotContain(Spread(-200, 88).Select(x => (float)x).Append(float.NegativeInfinity), x =>
            FloatExp.Of(x) != FloatExp.Of(Lanes128.Of(x)).Floats[3]
            || FloatExp.Of(x) != FloatExp.Of(Lanes256.Of(x)).Floats[7]
            || FloatExp.Of(x) != FloatExp.Of(Lanes512.Of(x)).Floats[15]);

    private static IEnumerable<double> Spread(double from, double to) =>
        Enumerable.Range(0, 50_001).Select(index => from + ((to - from) * index / 50_000));
}
