using EvacCluster.Input;
using EvacCluster.Protocol;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Statistics.Comparing;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Studies.Results;

/// <summary>Compares the points of a stored study. Points that are the same scenario count once.</summary>
internal static class StudyComparison
{
    /// <exception cref="InputException">The criteria applies to no point, or not to the chosen one.</exception>
    public static Comparison Of(StoredStudy study, ComparisonCriteria criteria, string? against, int top)
    {
        if (study.Info.Questions.Sensitivity is not null)
        {
            throw new InputException(
                new Location(study.Info.Name), "A sensitivity study has one point, and its runs are not independent.",
                "See its report for what matters. To compare settings, sweep them in a study without 'sensitivity'.");
        }

        var metrics = study.AllMetrics();
        if (metrics.IndexOf(criteria.Metric) < 0)
        {
            throw new InputException(
                new Location("--metric"), $"The study has no metric '{criteria.Metric}'.",
                Spelling.Suggest(criteria.Metric, metrics.Names));
        }

        var chosen = against is null ? null : study.Summarize(study.FindPoint(study.FindPoint(against, "--against").Id));
        if (chosen is not null && !criteria.AppliesTo(chosen))
        {
            throw new InputException(
                new Location("--against"), $"Point {against} has no result for {criteria.Metric}.",
                "Choose another point or --metric.");
        }

        var summaries = study.Points().Where(point => !point.IsRepeat && point.StopReason != StopReason.Skipped)
            .Select(point => study.Summarize(point));
        return Comparison.Of(summaries, summary => RunsOf(study, summary.Point, criteria), criteria, chosen, top, study.Info.Seed)
            ?? throw NothingToCompare(study, criteria, metrics);
    }

    public static PointRuns RunsOf(StoredStudy study, int index, ComparisonCriteria criteria)
    {
        var point = study.PointAt(index);
        return PointRuns.Of(study.Results(point), point.Metrics, criteria.Metric);
    }

    private static InputException NothingToCompare(StoredStudy study, ComparisonCriteria criteria, PointMetrics metrics) =>
        study.Progress.Done > study.Progress.Failed && study.Points().All(point => point.HasFixedDuration)
            ? new(new Location("--metric"), $"These runs last a fixed duration, and have no {criteria.Metric} to compare.",
                $"Choose a metric, such as: --metric {metrics.Own.DefaultIfEmpty("evacuated").First()} --highest")
            : new(new Location("--metric"), $"No point has a result for {criteria.Metric}.",
                "Choose another, or finish the study with 'evac run'.");
}
