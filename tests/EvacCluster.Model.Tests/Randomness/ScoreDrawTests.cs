using System.Runtime.Intrinsics;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.Randomness;

public sealed class ScoreDrawTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(100_000)]
    [InlineData(-100_000)]
    public void Only_the_differences_between_scores_count(float shift) => Odds.AssertScores(
        bits =>
            ScoreDraw.Among(Vector256.Create(float.NaN, 1, 2, 9, -1, 9, 0.5f, -900) + Vector256.Create(shift), 0b1101_0110, bits),
        (1, 1), (2, 2), (4, -1), (6, 0.5));

    [Fact]
    public void Sixteen_equal_options_are_equally_likely() => Odds.AssertScores(
        bits => ScoreDraw.Among(Vector256<float>.One, Vector256<float>.One, 0xFFFF, bits),
        [.. Enumerable.Range(0, 16).Select(option => (option, 0.0))]);

    [Theory]
    [InlineData(ulong.MinValue, 2)]
    [InlineData(ulong.MaxValue, 5)]
    public void The_extreme_draws_take_no_forbidden_option(ulong bits, int expected) =>
        Assert.Equal(expected, ScoreDraw.Among(default, default, 0b0010_0100, bits));
}
