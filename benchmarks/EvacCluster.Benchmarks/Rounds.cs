namespace EvacCluster.Benchmarks;

/// <summary>
/// A shared machine's speed drifts from one second to the next. So a round measures its contenders in turn and gives their
/// ratio, and a figure is the median of the rounds.
/// </summary>
internal static class Rounds
{
    /// <summary>EVAC_ROUNDS overrides every count.</summary>
    public static List<T> Repeat<T>(int count, Func<T> round) =>
    [
        .. Enumerable.Range(
            0, int.TryParse(Environment.GetEnvironmentVariable("EVAC_ROUNDS"), out var set) && set > 0 ? set : count)
            .Select(_ => round()),
    ];

    public static T MedianBy<T>(this IReadOnlyList<T> rounds, Func<T, double> figure) =>
        rounds.OrderBy(figure).ElementAt(rounds.Count / 2);

    public static double Median<T>(this IReadOnlyList<T> rounds, Func<T, double> figure) => figure(rounds.MedianBy(figure));

    public static string Range<T>(this IReadOnlyList<T> rounds, Func<T, double> figure) =>
        $"{rounds.Min(figure):G3} to {rounds.Max(figure):G3}";
}
