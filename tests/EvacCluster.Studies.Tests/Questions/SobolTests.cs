using EvacCluster.Protocol;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Studies.Questions;
using EvacCluster.Studies.Results;
using MathNet.Numerics.Distributions;

namespace EvacCluster.Studies.Tests.Questions;

/// <summary>Ishigami's function, sin x + 7 sin² y + 0.1 z⁴ sin x on [−π, π]³, whose indices are known exactly.</summary>
public class SobolTests
{
    private static readonly double OfX = Math.Pow(1 + (0.1 * Math.Pow(Math.PI, 4) / 5), 2) / 2;
    private static readonly double OfY = 49.0 / 8;
    private static readonly double OfXAndZ = 0.01 * Math.Pow(Math.PI, 8) * 8 / 225;

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void The_indices_are_the_exact_ones(double noise) =>
        Assert.All(Shares(Estimate(samples: 8192, noise, seed: 1)).Zip(Exact(noise)), pair =>
            Assert.Equal(pair.Second, pair.First.Value, 0.02));

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void The_intervals_hold_the_exact_indices(double noise)
    {
        var pairs = Enumerable.Range(1, 60)
            .SelectMany(seed => Shares(Estimate(samples: 256, noise, seed)).Zip(Exact(noise))).ToList();

        Assert.InRange(pairs.Average(pair => pair.First.Low <= pair.Second && pair.Second <= pair.First.High ? 1 : 0), 0.95, 1);
    }

    [Fact]
    public void The_sample_fills_each_dimension_evenly()
    {
        foreach (var (dimension, cells) in new[] { (0, 256), (1, 243), (2, 125), (63, 311) })
        {
            var taken = Enumerable.Range(0, cells).Select(index => (int)(cells * Halton.At(seed: 5, dimension, index) + 1e-9));
            Assert.Equal(Enumerable.Range(0, cells), taken.Order());
        }
    }

    [Fact]
    public void It_says_when_there_are_too_few_samples()
    {
        static string Words(int samples) => string.Join(' ', AnswerText.OfSensitivity(Estimate(samples, noise: 0, seed: 1)));

        Assert.Contains("64 samples are too few", Words(64));
        Assert.DoesNotContain("too few", Words(2048));
        Assert.StartsWith("x causes", Words(2048));
    }

    [Fact]
    public void Samples_with_a_run_that_never_ended_are_left_out_and_counted()
    {
        var values = Enumerable.Range(0, 400).Select(run => run % 40 == 0 ? double.PositiveInfinity : run % 7);

        var answer = SobolIndices.Of(["x"], values);

        Assert.Equal((90, 10), (answer.Samples, answer.LeftOut));
        Assert.StartsWith("10 of 100 samples are left out", AnswerText.OfSensitivity(answer).First());
    }

    private static SensitivityAnswer Estimate(int samples, double noise, int seed)
    {
        var random = new Random(seed);
        return SobolIndices.Of(["x", "y", "z"], Enumerable.Range(0, samples * SensitivityDesign.RunsPerSample(3)).Select(run =>
        {
            double Input(int input) => Math.PI * ((2 * SensitivityDesign.Share((ulong)seed, run, input, inputs: 3)) - 1);

            return (Math.Sin(Input(0)) * (1 + (0.1 * Math.Pow(Input(2), 4)))) + (7 * Math.Pow(Math.Sin(Input(1)), 2))
                + Normal.Sample(random, 0, noise);
        }));
    }

    private static IEnumerable<VarianceShare> Shares(SensitivityAnswer answer) =>
        [.. answer.Inputs.Select(input => input.First), .. answer.Inputs.Select(input => input.Total), answer.Noise];

    private static IEnumerable<double> Exact(double noise) =>
        new[] { OfX, OfY, 0, OfX + OfXAndZ, OfY, OfXAndZ, noise * noise }
            .Select(part => part / (OfX + OfY + OfXAndZ + (noise * noise)));
}
