using EvacCluster.Protocol;

namespace EvacCluster.Studies.Questions;

/// <summary>
/// The search of <c>solve</c>. It tries the ends and the middle of the range, and then halves every gap whose two ends have
/// different verdicts. That finds the last value that surely passes and the first that surely fails, in either direction.
/// </summary>
internal static class ThresholdSearch
{
    // So many standard errors, and so large a share of the time, make a difference between two means clear.
    private const double ClearErrors = 4;
    private const double ClearShare = 0.01;

    /// <summary>
    /// How many of a range's values a search tries: the first three, and then those of one halving, or of two where undecided
    /// values lie between those that pass and those that fail.
    /// </summary>
    public static (int Fewest, int Most) ExpectedTries(int values)
    {
        var halvings = Math.Log2(Math.Max(values - 1, 2) / 2.0);
        return (Math.Min(values, 3 + Math.Min(2, (int)halvings)), Math.Min(values, 3 + (2 * (int)Math.Ceiling(halvings))));
    }

    /// <param name="verdicts">One for each value of the range; null where it has not been tried.</param>
    /// <returns>The positions to try next; none when the search is over.</returns>
    public static List<int> Next(IReadOnlyList<LimitVerdict?> verdicts)
    {
        List<int> Untried(params int[] positions) => [.. positions.Distinct().Where(position => verdicts[position] is null)];

        var last = verdicts.Count - 1;
        if (Untried(0, last / 2, last) is [_, ..] first)
        {
            return first;
        }

        // Where all agree, the quarters are tried too, since an exception could hide between them.
        var tried = Enumerable.Range(0, verdicts.Count).Where(position => verdicts[position] is not null).ToList();
        return tried.TrueForAll(position => verdicts[position] == verdicts[0])
            ? Untried(last / 4, last * 3 / 4)
            : Untried([.. tried.Zip(tried.Skip(1)).Where(gap => verdicts[gap.First] != verdicts[gap.Second])
                .Select(gap => (gap.First + gap.Second) / 2)]);
    }

    /// <param name="points">The values that were tried, rising, each with its summary.</param>
    /// <param name="isOver">Whether the search has ended.</param>
    public static SolveAnswer Answer(IReadOnlyList<(double Value, PointSummary Summary)> points, bool isOver)
    {
        var tried = points.Select(point => new TriedValue
        {
            Point = point.Summary.Point,
            Value = point.Value,
            Verdict = point.Summary.Limit.Verdict,
            N = point.Summary.N,
        }).ToList();
        var answer = new SolveAnswer { Tried = { tried }, TimeLimit = points[0].Summary.Limit.Seconds, Monotone = true };
        if (!isOver)
        {
            return answer;
        }

        var decided = tried.FindAll(value => value.Verdict != LimitVerdict.Undecided);
        var changes = decided.Zip(decided.Skip(1)).Count(pair => pair.First.Verdict != pair.Second.Verdict);
        var passing = tried.FindAll(value => value.Verdict == LimitVerdict.Pass);
        answer.Monotone = changes <= 1 && !RisesAndFalls([.. points.Select(point => point.Summary)]);
        answer.Status = changes > 1 ? SolveStatus.NotMonotone
            : passing.Count == 0 ? SolveStatus.NonePass
            : passing.Count == tried.Count ? SolveStatus.AllPass
            : SolveStatus.Found;
        answer.IsLeast = changes == 1 ? decided[0].Verdict == LimitVerdict.Fail : IsSlower(points[0].Summary, points[^1].Summary);
        if (answer.Status != SolveStatus.NotMonotone)
        {
            var failing = tried.FindAll(value => value.Verdict == LimitVerdict.Fail);
            (answer.SurelyIn, answer.SurelyOut) = answer.IsLeast
                ? (passing.FirstOrDefault(), failing.LastOrDefault())
                : (passing.LastOrDefault(), failing.FirstOrDefault());
        }

        return answer;
    }

    private static bool IsSlower(PointSummary one, PointSummary other) =>
        (one.Limit.OverShare, one.Time!.Mean).CompareTo((other.Limit.OverShare, other.Time!.Mean)) >= 0;

    private static bool RisesAndFalls(List<PointSummary> points)
    {
        // A mean that leaves runs out says little.
        var times = points.Where(point => point.Time is { HasSd: true } && point.Fatal + point.Unfinished == 0)
            .Select(point => point.Time!).ToList();
        return times.Index().SelectMany(earlier => times.Skip(earlier.Index + 1).Select(later => ClearSign(earlier.Item, later)))
            .Where(sign => sign != 0).Distinct().Count() > 1;
    }

    private static int ClearSign(MetricSummary from, MetricSummary to)
    {
        var error = Math.Sqrt((from.Sd * from.Sd / from.Count) + (to.Sd * to.Sd / to.Count));
        var rise = to.Mean - from.Mean;
        return Math.Abs(rise) > (ClearErrors * error) + (ClearShare * from.Mean) ? Math.Sign(rise) : 0;
    }
}
