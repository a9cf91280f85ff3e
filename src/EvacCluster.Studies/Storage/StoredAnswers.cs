using System.Globalization;
using EvacCluster.Protocol;
using EvacCluster.Studies.Questions;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Studies.Storage;

/// <summary>Works out the answers to a stored study's questions from its results. No answer is stored.</summary>
internal static class StoredAnswers
{
    public static StudySummary Of(StoredStudy study)
    {
        var (questions, answers) = (study.Info.Questions, new StudySummary());
        if (questions.Sensitivity is { } sensitivity)
        {
            var point = study.PointAt(0);
            var metric = point.Metrics.IndexOf(sensitivity.Metric);
            answers.Sensitivity = SobolIndices.Of(
                [.. questions.Uncertain.Select(input => input.Name)],
                study.Results(point).Select(result => point.Metrics.ValueOf(result, metric)));
            answers.Sensitivity.Metric = sensitivity.Metric;
        }

        if (questions.SolveValues > 0)
        {
            answers.Solved.AddRange(study.Points().Chunk(questions.SolveValues).Select(range => Solved(study, range)));
        }

        answers.Selected = questions.HasSelectWithin ? Selected(study) : null;
        return answers;
    }

    private static SolveAnswer Solved(StoredStudy study, StoredPoint[] range)
    {
        var tried = range.Where(point => point.StopReason != StopReason.Skipped)
            .Select(point => (double.Parse(point.Values[^1], CultureInfo.InvariantCulture), study.Summarize(point)));
        var answer = ThresholdSearch.Answer([.. tried], isOver: study.IsFinished && study.Progress.Failed == 0);
        (answer.Case, answer.TypedValues) = (range[0].Case, range[0].TypedValues);
        answer.Values.AddRange(range[0].Values.SkipLast(1));
        return answer;
    }

    private static SelectAnswer Selected(StoredStudy study)
    {
        var answer = new SelectAnswer { Within = study.Info.Questions.SelectWithin };
        foreach (var point in study.Points().Where(point => !point.IsRepeat))
        {
            answer.FullRuns += study.Info.Replications.Max;
            answer.Eliminated += point.StopReason == StopReason.Eliminated ? 1 : 0;
            if (point.StopReason == StopReason.Max)
            {
                answer.Rivals.Add(point.Index);
            }
            else if (point.StopReason == StopReason.Selected)
            {
                (answer.Point, answer.PointId, answer.Case) = (point.Index, point.Id, point.Case);
                answer.TypedValues = point.TypedValues;
                answer.Values.AddRange(point.Values);
            }
        }

        return answer;
    }
}
