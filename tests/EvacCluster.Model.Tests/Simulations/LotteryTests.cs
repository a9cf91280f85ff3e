using System.Runtime.Intrinsics;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Updating;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Tests.Simulations;

public sealed class LotteryTests
{
    [Theory]
    [InlineData(128, 3)]
    [InlineData(256, 3)]
    [InlineData(512, 3)]
    [InlineData(128, 1e12)]
    [InlineData(256, 100)]
    [InlineData(512, 1e12)]
    public void Draws_what_exact_weights_draw_at_every_width(int bits, double largestScore)
    {
        var (lottery, random, drawn) = (Lottery.Of(5, 200, (VectorWidth)bits), new Random(1), new int[200]);
        for (var people = lottery.Batch; people > 0; people -= 9)
        {
            var cells = Enumerable.Range(0, people).Select(_ => random.Next(100_000)).ToArray();
            float[][] scores = [.. cells.Select(_ => new[] { Score(), Score(), Score(), Score(), 0 })];
            for (var person = 0; person < people; person++)
            {
                lottery.Scores.Write(person, 0, Vector128.Create(scores[person]));
            }

            var numbers = new CellRandom(new RandomStream(1, people, Purpose.Choice));
            lottery.Weigh(cells);
            lottery.Draw(numbers, drawn);

            Assert.Equal(cells.Zip(scores, (cell, own) => Exact(own, numbers.Uniform(cell))), drawn[..people]);
        }

        float Score() => random.Next(3) == 0 ? Lottery.Barred : (float)(((2 * random.NextDouble()) - 1) * largestScore);
    }

    private static int Exact(float[] scores, double uniform)
    {
        var weights = Array.ConvertAll(scores, score => Math.Exp((double)score - scores.Max()));
        var left = uniform * weights.Sum();
        return Array.FindIndex(weights, weight => (left -= weight) < 0);
    }
}
