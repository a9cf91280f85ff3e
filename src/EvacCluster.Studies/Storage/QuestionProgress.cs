using EvacCluster.Protocol;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Studies.Storage;

/// <summary>How far a study's question has got, in a few words beside the count of runs.</summary>
internal static class QuestionProgress
{
    // Counting the points of a larger study at every commit would slow it down.
    private const int MostCounted = 20_000;

    public static string Of(Study study, TargetTable targets, Totals totals)
    {
        var questions = study.Questions;
        if (questions.Sensitivity is { } sensitivity)
        {
            var done = totals.Done / SensitivityDesign.RunsPerSample(questions.Uncertain.Count);
            return $"{done:N0} of {sensitivity.Samples:N0} samples";
        }

        if (!(questions.HasTimeLimit || questions.HasSelectWithin) || study.PointCount > MostCounted)
        {
            return "";
        }

        var counts = targets.CountByStopReason();
        var (all, open) = (counts.Values.Sum(), counts.GetValueOrDefault(StopReason.Incomplete));
        return questions.HasSelectWithin
                ? $"{all - counts.GetValueOrDefault(StopReason.Eliminated):N0} of {all:N0} points left"
            : questions.SolveValues > 0
                ? $"{all - open - counts.GetValueOrDefault(StopReason.Skipped):N0} of {all:N0} values tried"
            : $"{all - open:N0} of {all:N0} points judged";
    }
}
