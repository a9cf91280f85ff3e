using EvacCluster.Protocol;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Robustness;
using EvacCluster.Studies.Statistics.Comparing;

namespace EvacCluster.Coordinator.Comparing;

/// <summary>Which point is better, by how much, and whether that is more than noise, in plain words.</summary>
internal sealed class ComparisonWording(Comparison comparison, IReadOnlyList<string> sweptNames)
{
    private const int MostNamed = 8;

    /// <summary>Such as "mean time_s".</summary>
    public string Measure => $"{comparison.Criteria.Statistic.ToString().ToLowerInvariant()} {comparison.Criteria.Metric}";

    /// <summary>Enough for the narrowest interval to show.</summary>
    public int Decimals { get; } = comparison.Rows
        .Select(row => row.Contrast?.Value.Interval is var (low, high) && high - low > 1e-6
            ? Figures.DecimalsFor(high - low, 2)
            : 1)
        .Append(Figures.DecimalsFor(comparison.Criteria.ValueOf(comparison.Reference.Point) ?? 0, 3))
        .Max();

    public static string Label(Contrast contrast) => contrast.Verdict switch
    {
        Verdict.TooFewPairs => "too few pairs",
        Verdict.WithinNoise => "within noise",
        Verdict.Mixed => "mixed",
        var verdict => (verdict == Verdict.Worse ? "worse" : "better") + (Mishap(contrast) is { } mishap ? $": {mishap}" : ""),
    };

    public IEnumerable<string> Sentences(QueueWeightFinding? queueWeight)
    {
        var reference = comparison.Reference.Point;
        List<RankedPoint> others = [.. comparison.Rows.Where(row => row.Contrast is not null)];
        if (comparison.Rows.Any(row => row.Point.PeopleUnplaced > 0))
        {
            yield return HeadCounts.Note;
        }

        if (others.Count == 0)
        {
            yield return "There is only one point to compare. Add a sweep, or cases, to the study.";
            yield break;
        }

        yield return comparison.ReferenceIsBest
            ? $"Point {Name(reference)} ranks first."
            : $"Point {Name(reference)}, the reference, ranks {comparison.Reference.Rank:N0} of {comparison.Ranked:N0}.";
        if (reference.Fatal + reference.Unfinished > 0)
        {
            yield return $"Of its {Figures.Count(reference.N, "run")}, " +
                (reference.Fatal > 0 ? $"{reference.Fatal:N0} had deaths and " : "") +
                $"{reference.Unfinished:N0} did not finish.";
        }

        yield return $"Point {Name(others[0].Point)} {Describe(others[0].Contrast!)}";
        foreach (var group in others.Skip(1).GroupBy(row => row.Contrast!.Verdict, row => Marked(row.Point))
            .OrderBy(group => group.Key))
        {
            var named = string.Join(", ", group.Take(MostNamed))
                + (group.Count() > MostNamed ? $" and {group.Count() - MostNamed:N0} more" : "");
            yield return $"{Heading(group.Key)}: point{(group.Count() > 1 ? "s" : "")} {named}.";
        }

        if (queueWeight is not null)
        {
            yield return queueWeight.Sentence;
        }
    }

    private static string Marked(PointSummary point) => $"{point.Point}{(point.PeopleUnplaced > 0 ? HeadCounts.Mark : "")}";

    private static string Heading(Verdict verdict) => verdict switch
    {
        Verdict.Better => "Better, by more than noise",
        Verdict.Worse => "Worse, by more than noise",
        Verdict.Mixed => "Better in one way and worse in another",
        Verdict.WithinNoise => "Within noise of it",
        _ => "With too few pairs to tell",
    };

    private static string? Mishap(Contrast contrast) =>
        contrast.Deaths.ClearSign != 0 ? "deaths" : contrast.Unfinished.ClearSign != 0 ? "unfinished" : null;

    // Such as "higher by 3.1 (2.5 to 3.7)".
    private static string Amount(Difference difference, int decimals)
    {
        var (estimate, (low, high)) = (difference.Estimate!.Value, difference.Interval!.Value);
        return estimate == 0 ? $"the same ({Figures.Range(low, high, decimals)})"
            : estimate > 0 ? $"higher by {Figures.Of(estimate, decimals)} ({Figures.Range(low, high, decimals)})"
            : $"lower by {Figures.Of(-estimate, decimals)} ({Figures.Range(0 - high, 0 - low, decimals)})";
    }

    private string Describe(Contrast contrast)
    {
        var finding = contrast switch
        {
            { Deaths.ClearSign: not 0 } => $"its deaths per run are {Amount(contrast.Deaths, 2)}",
            { Unfinished.ClearSign: not 0 } => $"its share of unfinished runs is {Amount(contrast.Unfinished, 2)}",
            { Value.Interval: not null } => $"its {Measure} is {Amount(contrast.Value, Decimals)}",
            _ => "",
        };
        return contrast.Verdict switch
        {
            Verdict.TooFewPairs => $"cannot be told from it: there are too few pairs with a {Measure}.",
            Verdict.WithinNoise => $"cannot be told from it: {finding}, which is within noise.",
            Verdict.Mixed => $"is mixed: {finding}, but it had {(contrast.Harm(contrast.Decisive!) < 0 ? "more" : "fewer")} " +
                "deaths or unfinished runs, which come first. More replications would show whether that is chance.",
            var verdict => $"is {(verdict == Verdict.Worse ? "worse" : "better")}: {finding}, which is more than noise.",
        };
    }

    private string Name(PointSummary point)
    {
        var settings = sweptNames.Zip(point.Values, (name, value) => $"{name} {value}").Prepend(point.Case)
            .Where(text => text.Length > 0);
        return (string.Join(", ", settings) is { Length: > 0 } label ? $"{point.Point} ({label})" : $"{point.Point}")
            + HeadCounts.Caveat(point);
    }
}
