using EvacCluster.Model.Randomness;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Tests.Randomness;

public sealed class GeneratorTests
{
    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(2, 0, 0)]
    [InlineData(67, 0, 0)]
    [InlineData(256, 0, 0)]
    [InlineData(2004, 0, 0)]
    [InlineData(0, 1, 0)]
    [InlineData(1, 1, 0)]
    [InlineData(0, 0, 1)]
    public void Cells_steps_and_seeds_draw_independently(int cells, int steps, int seeds)
    {
        AssertEvenPairs(
            index => (Draw(index % 4096, index / 4096, 0), Draw((index % 4096) + cells, (index / 4096) + steps, seeds)));

        static double Draw(int cell, int step, int seed) =>
            new CellRandom(new RandomStream((ulong)seed, step, Purpose.Choice)).Uniform(cell);
    }

    [Fact]
    public void Streams_of_two_purposes_are_independent()
    {
        var (choice, conflict) = (new RandomStream(1, 1, Purpose.Choice), new RandomStream(1, 1, Purpose.Conflict));

        AssertEvenPairs(index => (choice.Uniform(index), conflict.Uniform(index)));
    }

    // Half of the key only shifts the sequence. Line two streams up by it, which is the worst that can happen by chance.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Streams_are_not_shifted_copies(int step)
    {
        const int inverseOfGolden = 0x144CBC89;
        var (first, second) = (new RandomStream(1, 0, Purpose.Choice), new RandomStream(1, step, Purpose.Choice));
        var shift = ((int)first.Key - (int)second.Key) * inverseOfGolden;

        AssertEvenPairs(cell => (new CellRandom(first).Uniform(cell), new CellRandom(second).Uniform(cell + shift)));
    }

    [Fact]
    public void A_vector_draws_what_its_cells_draw()
    {
        var random = new CellRandom(new RandomStream(5, 6, Purpose.Choice));

        Assert.DoesNotContain(Enumerable.Range(0, 20_000).Select(index => index * 797), cell =>
            random.Uniform(cell + 15)
                != random.Widen<Lanes512>().Uniform(Lanes512.AddWhole(Lanes512.OfWhole(cell), Lanes512.Indices)).Floats[15]);
    }

    [Fact]
    public void Every_ordered_sample_is_equally_likely()
    {
        var (sampler, sample) = (new Sampler(), new int[3]);
        var counts = Enumerable.Range(0, 60_000).CountBy(seed =>
        {
            sampler.Fill(sample, [1, 2, 3, 4, 5], new RandomStream((ulong)seed, 0, Purpose.Placement));
            Assert.Distinct(sample);
            return (sample[0], sample[1], sample[2]);
        }).ToArray();

        Assert.Equal(5 * 4 * 3, counts.Length);
        Assert.All(counts, count => Assert.InRange(count.Value, 870, 1130));
    }

    [Fact]
    public void A_sample_of_everything_is_a_permutation()
    {
        var (items, sample) = (Enumerable.Range(7, 1000).ToArray(), new int[1000]);

        new Sampler().Fill(sample, items, new RandomStream(1, 0, Purpose.Placement));

        Assert.NotEqual(items, sample);
        Assert.Equal(items, sample.Order());
    }

    [Fact]
    public void Seeds_fit_a_spreadsheet_and_differ_within_and_between_studies()
    {
        var seeds = Enumerable.Range(0, 200_000).Select(index => Seeds.Of((ulong)(index % 4), index / 4)).ToHashSet();

        Assert.Equal(200_000, seeds.Count);
        Assert.InRange(seeds.Max(), 1UL << 47, (1UL << 48) - 1);
    }

    /// <summary>χ² over 32 × 32 boxes, within 4.5 standard deviations of its mean on either side.</summary>
    private static void AssertEvenPairs(Func<int, (double, double)> pair)
    {
        const int boxes = 1024, each = 400;
        var counts = new int[boxes];
        for (var index = 0; index < boxes * each; index++)
        {
            var (x, y) = pair(index);
            counts[((int)(x * 32) * 32) + (int)(y * 32)]++;
        }

        Assert.InRange(counts.Sum(count => Math.Pow(count - each, 2) / each), 820, 1226);
    }
}
