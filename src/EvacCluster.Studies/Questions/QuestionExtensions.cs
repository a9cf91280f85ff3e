using EvacCluster.Protocol;
using EvacCluster.Protocol.Uncertain;

namespace EvacCluster.Studies.Questions;

internal static class QuestionExtensions
{
    /// <summary>How many consecutive runs share their inputs. Intervals must count them as one.</summary>
    public static int RunsPerSample(this StudyQuestions questions) =>
        questions.Sensitivity is null ? 1 : SensitivityDesign.RunsPerSample(questions.Uncertain.Count);
}
