namespace EvacCluster.Model.Tests.Rules;

/// <summary>Compares what a rule draws with probabilities worked out by hand.</summary>
internal static class Odds
{
    private const int Draws = 20_000;

    /// <summary>
    /// Sweeps the random bits evenly, so there is no sampling error. Each result must come in proportion to exp(score).
    /// </summary>
    public static void AssertScores(Func<ulong, int> choose, params (int Result, double Score)[] expected)
    {
        var shares = Shares(draw => choose((ulong)((draw + 0.5) / Draws * ulong.MaxValue)));
        var highest = expected.Max(option => option.Score);
        var total = expected.Sum(option => Math.Exp(option.Score - highest));
        Assert.Empty(shares.Keys.Except(expected.Select(option => option.Result)));
        Assert.All(expected, option =>
            Assert.Equal(Math.Exp(option.Score - highest) / total, shares.GetValueOrDefault(option.Result), 1.5 / Draws));
    }

    /// <summary>Tries many seeds. Each result must come with its probability, within four standard errors.</summary>
    public static void AssertChances(Func<ulong, int> trial, params (int Result, double Chance)[] expected)
    {
        var shares = Shares(seed => trial((ulong)seed));
        Assert.Empty(shares.Keys.Except(expected.Select(option => option.Result)));
        Assert.All(expected, option =>
            Assert.Equal(option.Chance, shares.GetValueOrDefault(option.Result),
                4 * Math.Sqrt(option.Chance * (1 - option.Chance) / Draws)));
    }

    private static Dictionary<int, double> Shares(Func<int, int> result) =>
        Enumerable.Range(0, Draws).CountBy(result).ToDictionary(count => count.Key, count => (double)count.Value / Draws);
}
