using EvacCluster.Input;
using EvacCluster.Studies.Statistics.Comparing;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Studies.Results;

/// <summary>Compares the points of a stored study. Points that are the same scenario count once.</summary>
internal static class StudyComparison
{
    /// <exception cref="InputException">The question applies to no point, or not to the chosen one.</exception>
    public static Comparison Of(StoredStudy study, Question question, string? against, int top)
    {
        var metrics = study.AllMetrics();
        if (metrics.IndexOf(question.Metric) < 0)
        {
            throw new InputException(
                new Location("--metric"), $"The study has no metric '{question.Metric}'.",
                Spelling.Suggest(question.Metric, metrics.Names));
        }

        var chosen = against is null ? null : study.Summarize(study.FindPoint(study.FindPoint(against, "--against").Id));
        if (chosen is not null && !question.AppliesTo(chosen))
        {
            throw new InputException(
                new Location("--against"), $"Point {against} has no result for {question.Metric}.",
                "Choose another point or --metric.");
        }

        var summaries = study.Points().Where(point => !point.IsRepeat).Select(point => study.Summarize(point));
        return Comparison.Of(summaries, summary => RunsOf(study, summary.Point, question), question, chosen, top, study.Info.Seed)
            ?? throw NothingToCompare(study, question, metrics);
    }

    private static PointRuns RunsOf(StoredStudy study, int index, Question question)
    {
        var point = study.PointAt(index);
        return PointRuns.Of(study.Results(point), point.Metrics, question.Metric);
    }

    private static InputException NothingToCompare(StoredStudy study, Question question, PointMetrics metrics) =>
        study.Progress.Done > study.Progress.Failed && study.Points().All(point => point.HasFixedDuration)
            ? new(new Location("--metric"), $"These runs last a fixed duration, and have no {question.Metric} to compare.",
                $"Choose a metric, such as: --metric {metrics.Own.DefaultIfEmpty("evacuated").First()} --highest")
            : new(new Location("--metric"), $"No point has a result for {question.Metric}.",
                "Choose another, or finish the study with 'evac run'.");
}
