using EvacCluster.Protocol;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Studies.Questions;

/// <summary>What points are ranked by. The seconds are infinite in a fatal or unfinished run.</summary>
internal readonly record struct RunOutcome(int Deaths, bool IsUnfinished, double Seconds);

/// <summary>What becomes of a point after a round: how many replications it is to have, or why it has no more.</summary>
internal readonly record struct PointDecision(int Wanted, StopReason StopReason);

/// <summary>
/// One round of <c>select: best</c>. The leader is the best of the points that have the most runs. Another point rests once
/// its paired runs show that the leader is at most the tolerance worse, and runs again if a new leader has not shown that.
/// A wrong choice needs one such test against the true best to err, so the risk is shared among the points and the looks.
/// </summary>
internal sealed class BestSelection(ReplicationRule rule, double within, int points)
{
    // A few runs that happen to agree would give an interval without width.
    private const int FewestPairs = 10;

    private static readonly Func<RunOutcome, double>[] Mishaps = [run => run.Deaths, run => run.IsUnfinished ? 1 : 0];

    private readonly double risk = Student.Risk / (Math.Max(points - 1, 1) * (double)StoppingRule.Looks(rule).Count);

    /// <param name="counts">How many replications each point has.</param>
    /// <param name="runsOf">Reads those of a point, in order.</param>
    public PointDecision[] Decide(IReadOnlyList<int> counts, Func<int, IReadOnlyList<RunOutcome>> runsOf)
    {
        var most = counts.Max();
        var leader = Enumerable.Range(0, counts.Count).Where(point => counts[point] == most).MinBy(point => Rank(runsOf(point)));
        var leading = runsOf(leader);
        var decisions = new PointDecision[counts.Count];
        var (goesOn, isLevel) = (false, false);
        for (var point = 0; point < decisions.Length; point++)
        {
            if (point == leader || CannotBeat(runsOf(point), leading))
            {
                decisions[point] = new(counts[point], StopReason.Eliminated);
                continue;
            }

            decisions[point] = Raise(counts[point]);
            goesOn |= counts[point] < rule.Max;
            isLevel |= counts[point] == most;
        }

        // The leader waits for rivals that have fewer runs.
        decisions[leader] = !goesOn ? new(most, StopReason.Selected)
            : new(isLevel ? Raise(most).Wanted : most, StopReason.Incomplete);
        return decisions;
    }

    private static (double Deaths, double Unfinished, double Seconds) Rank(IReadOnlyList<RunOutcome> runs) => (
        runs.Average(Mishaps[0]),
        runs.Average(Mishaps[1]),
        runs.Select(run => run.Seconds).Where(double.IsFinite).DefaultIfEmpty(double.PositiveInfinity).Average());

    private PointDecision Raise(int count) =>
        count < rule.Max ? new(StoppingRule.NextCount(rule, count), StopReason.Incomplete) : new(count, StopReason.Max);

    private bool CannotBeat(IReadOnlyList<RunOutcome> rival, IReadOnlyList<RunOutcome> leader)
    {
        foreach (var mishap in Mishaps)
        {
            var pairs = rival.Zip(leader, (own, leading) => (Rival: mishap(own), Leader: mishap(leading))).ToList();
            var areEqual = pairs.TrueForAll(pair => pair.Rival == pair.Leader);
            if (!areEqual && IsNoBetter(pairs))
            {
                return true;
            }

            // Time cannot decide while the rival may have fewer mishaps than the leader.
            var isTie = areEqual && pairs.Exists(pair => pair.Rival > 0);
            if (!isTie && leader.Any(run => mishap(run) > 0))
            {
                return false;
            }
        }

        var times = rival.Zip(leader, (own, leading) => (Rival: own.Seconds, Leader: leading.Seconds))
            .Where(pair => double.IsFinite(pair.Rival + pair.Leader)).ToList();
        return (times.Count == 0 && rival.Count >= FewestPairs) || IsNoBetter(times);
    }

    // Student's one-sided bound on the rival's mean, with the tolerance added, less the leader's.
    private bool IsNoBetter(List<(double Rival, double Leader)> pairs)
    {
        if (pairs.Count < FewestPairs)
        {
            return false;
        }

        var margins = pairs.ConvertAll(pair => ((1 + within) * pair.Rival) - pair.Leader);
        var mean = margins.Average();
        var deviation = Math.Sqrt(margins.Sum(margin => (margin - mean) * (margin - mean)) / (margins.Count - 1));
        return mean >= Student.HalfWidth(deviation, margins.Count, 2 * risk);
    }
}
