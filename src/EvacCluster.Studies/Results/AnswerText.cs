using System.Globalization;
using EvacCluster.Protocol;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Questions;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Studies.Results;

/// <summary>The answers to a study's questions in sentences, the same in the terminal and in the report.</summary>
internal static class AnswerText
{
    public const int MostSolvedShown = 40;

    // A smaller share of the variance is not worth a planner's attention.
    private const double Negligible = 0.02;

    public static IEnumerable<string> Of(StudySummary study, VerdictTally verdicts) =>
    [
        .. study.Solved.Count > 0 ? OfSolved(study) : OfLimit(verdicts),
        .. study.Selected is null ? [] : OfSelected(study),
        .. study.Sensitivity is null ? [] : OfSensitivity(study.Sensitivity),
    ];

    public static string OverLimit(LimitAnswer? limit) => limit is { HasOverShare: true }
        ? $"{Percent(limit.OverShare)} % ({Percent(limit.OverLow)} to {Percent(limit.OverHigh)})"
        : "-";

    public static IEnumerable<string> OfLimit(VerdictTally verdicts)
    {
        var (pass, fail, open) = (verdicts[LimitVerdict.Pass], verdicts[LimitVerdict.Fail], verdicts[LimitVerdict.Undecided]);
        var limit = verdicts.CommonLimit is { } seconds ? $"the time limit of {Plain(seconds)} s" : "their time limits";
        if (verdicts is { Judged: 1, Nearest: [var only] })
        {
            var verb = pass > 0 ? "passes" : fail > 0 ? "fails" : "is undecided against";
            yield return $"It {verb} {limit}: {OverLimit(only.Limit)} of runs are over it, and at most 5 % may be.";
        }
        else if (verdicts.Judged > 0)
        {
            yield return $"Against {limit}, {pass:N0} of {verdicts.Judged:N0} points {(pass == 1 ? "passes" : "pass")}, "
                + $"{fail:N0} {(fail == 1 ? "fails" : "fail")} and {open:N0} {(open == 1 ? "is" : "are")} undecided. "
                + "A point passes when, with 95 % confidence, at most 5 % of its runs are over the limit.";
        }

        if (verdicts.PassesWithoutAll > 0)
        {
            yield return (verdicts.Judged == 1 ? "It" : $"Of those that pass, {verdicts.PassesWithoutAll:N0}")
                + " placed fewer people than were asked for. Such a pass says nothing of the people who were left out.";
        }

        if (open > 0)
        {
            yield return "An undecided point has too few runs to tell. A pass takes at least "
                + $"{PercentileRanks.FewestForP95}, and more the nearer the point is to its limit.";
        }
    }

    public static IEnumerable<string> OfSolved(StudySummary study)
    {
        foreach (var solved in study.Solved.Take(MostSolvedShown))
        {
            var point = Describe(solved.Case, study.SweptNames, solved.Values);
            yield return (point.Length > 0 ? $"With {point}: " : "") + OfSolved(solved, study.SweptNames[^1]);
        }

        if (study.Solved.Count > MostSolvedShown)
        {
            yield return $"These are the first {MostSolvedShown} of {study.Solved.Count:N0} answers; --json has them all.";
        }
    }

    public static IEnumerable<string> OfSelected(StudySummary study)
    {
        var selected = study.Selected;
        if (!selected.HasPoint)
        {
            yield return $"No point is selected yet; {selected.Eliminated:N0} are out of the running so far.";
            yield break;
        }

        var point = $"{Describe(selected.Case, study.SweptNames, selected.Values)} (point {selected.Point})";
        var within = $"{Plain(Math.Round(100 * selected.Within, 6))} %";
        yield return selected.Rivals.Count == 0
            ? $"Selected: {point}. With 95 % confidence it is the best, or within {within} of the best."
            : $"Selected: {point}, but not with 95 % confidence: {Figures.Count(selected.Rivals.Count, "other point")} reached "
                + $"'max' and could still be better by more than {within}. Raise 'max' or 'within'.";
        yield return $"That took {study.Done:N0} runs, where 'max' at every point would be {selected.FullRuns:N0}.";
    }

    public static IEnumerable<string> OfSensitivity(SensitivityAnswer answer)
    {
        if (answer.LeftOut > 0)
        {
            yield return $"{answer.LeftOut:N0} of {answer.Samples + answer.LeftOut:N0} samples are left out, because a run of "
                + $"theirs has no {answer.Metric}, as when not everybody got out. The indices do not explain those.";
        }

        if (answer.Noise is null)
        {
            yield return answer.Samples < SobolIndices.FewestSamples
                ? "There are too few samples to say what matters."
                : $"{answer.Metric} does not vary, so there is nothing to explain.";
            yield break;
        }

        var (matter, rest) = (new List<InputSensitivity>(), new List<InputSensitivity>());
        foreach (var input in answer.Inputs.OrderByDescending(input => input.Total.Value))
        {
            (input.Total is { Value: >= Negligible, Low: > 0 } ? matter : rest).Add(input);
        }

        bool Leads(InputSensitivity input) => answer.Inputs.All(other => other == input || other.Total.High < input.Total.Low);
        foreach (var input in matter)
        {
            yield return $"{input.Name} causes {Share(input.First)} of the variance of {answer.Metric} alone, and "
                + $"{Share(input.Total)} with its interactions{(Leads(input) ? ": it matters most" : "")}.";
        }

        if (matter.Count > 1 && !Leads(matter[0]))
        {
            yield return "The intervals overlap, so these samples do not show which matters most.";
        }

        foreach (var input in rest)
        {
            yield return $"{input.Name} has {(input.Total.High < 2.5 * Negligible ? "little or no" : "no clear")} effect: "
                + $"at most {Percent(Math.Max(input.Total.High, 0))} %.";
        }

        yield return $"The model's own noise, which remains when every input is known, is {Share(answer.Noise)}.";
        yield return "An estimate can fall a little below 0 by chance. A small negative one means no effect.";
        if (answer.SamplesNeeded > answer.Samples)
        {
            yield return $"{answer.Samples:N0} samples are too few to rely on these shares. Use about {answer.SamplesNeeded:N0}.";
        }
    }

    private static string OfSolved(SolveAnswer solved, string name)
    {
        var unit = SettingPath.UnitOf(name);
        string Value(TriedValue tried) => $"{Plain(tried.Value)} {unit}".TrimEnd();
        string All(LimitVerdict verdict) =>
            string.Join(", ", solved.Tried.Where(tried => tried.Verdict == verdict).Select(tried => Plain(tried.Value)));

        var limit = $"the time limit of {Plain(solved.TimeLimit)} s";
        var range = $"{name} from {Plain(solved.Tried[0].Value)} to {Value(solved.Tried[^1])}";
        var answer = solved.Status switch
        {
            SolveStatus.Incomplete => $"The search for {name} is not over.",
            SolveStatus.NotMonotone => $"The answer is not monotone, so no single value of {name} divides the range. "
                + $"These meet {limit}: {All(LimitVerdict.Pass)}. These do not: {All(LimitVerdict.Fail)}. Sweep it to see all.",
            SolveStatus.NonePass => $"No value of {range} that was tried surely meets {limit}.",
            SolveStatus.AllPass =>
                $"Every value of {range} that was tried meets {limit}, so the threshold lies outside the range.",
            _ => $"The {(solved.IsLeast ? "least" : "greatest")} value of {name} that surely meets {limit} is "
                + $"{Value(solved.SurelyIn)}" + (solved.SurelyOut is { } failing ? $"; {Value(failing)} surely does not." : "."),
        };
        var isOver = solved.Status != SolveStatus.Incomplete;
        return answer
            + (isOver && All(LimitVerdict.Undecided) is [_, ..] open ? $" Undecided with the runs that they had: {open}." : "")
            + (solved.Monotone || solved.Status == SolveStatus.NotMonotone
                ? ""
                : " The time is not monotone: it clearly both rises and falls over the range, so sweep it to see all values.");
    }

    public static string Describe(string caseName, IEnumerable<string> names, IEnumerable<string> values) =>
        string.Join(", ", names.Zip(values, (name, value) => $"{name} {value}").Prepend(caseName).Where(part => part != ""));

    private static string Share(VarianceShare share) => $"{Whole(share.Value)} % ({Whole(share.Low)} to {Whole(share.High)})";

    private static string Whole(double share) => Plain(Math.Round(100 * share));

    private static string Percent(double share) => Plain(Math.Round(100 * share, 1));

    private static string Plain(double number) => (number + 0.0).ToString(CultureInfo.InvariantCulture);
}
