using EvacCluster.Input;
using EvacCluster.Protocol;
using EvacCluster.Studies.Questions;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Tests.Storage;

namespace EvacCluster.Studies.Tests.Questions;

/// <summary>Questions together with one another, and with comparisons and estimates.</summary>
public sealed class CombinedQuestionTests : IDisposable
{
    private const string Select = "sweep: {people: [2, 18]}\nreplications: {min: 20, max: 500, select: best}\n";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void The_selected_point_runs_until_its_time_limit_is_decided()
    {
        desk.Finish(Desk.Study(Select + "time_limit: 600"));

        using var study = desk.Read();
        var points = study.Summaries().ToList();
        Assert.Equal((StopReason.Selected, LimitVerdict.Pass), (points[0].StopReason, points[0].Limit.Verdict));
        Assert.InRange(points[0].N, 120, 150);
        Assert.Equal((StopReason.Eliminated, 20), (points[1].StopReason, points[1].N));
    }

    [Fact]
    public void A_comparison_puts_the_selected_point_first_although_its_later_runs_were_slower()
    {
        desk.Alter = result => result.Steps = result.Replication < 20 ? result.People : 100;
        desk.Finish(Desk.Study(Select + "time_limit: 600"));

        using var study = desk.Read();
        Assert.Equal(0, StudyComparison.Of(study, new(), null, 30).Rows[0].Point.Point);
        Assert.Equal(1, StudyComparison.Of(study, new("steps"), null, 30).Rows[0].Point.Point);
    }

    [Fact]
    public void A_comparison_does_not_miss_the_values_that_solve_skipped_and_the_estimate_knows_their_number()
    {
        desk.Alter = result => result.Steps = 10 * result.People;
        desk.Finish(Desk.Study("time_limit: 20\nsolve: {vary: people, from: 1, to: 20}"));

        using var study = desk.Read();
        var (comparison, (fewest, most)) = (StudyComparison.Of(study, new(), null, 30), ThresholdSearch.ExpectedTries(20));
        Assert.Equal(0, comparison.LeftOut);
        Assert.InRange(comparison.Ranked, fewest, most);
        Assert.InRange(most, fewest, 11);
    }

    [Fact]
    public void A_sensitivity_study_is_not_compared()
    {
        desk.Finish(Desk.Study("uncertain: {ks: {uniform: [1, 2]}}\nsensitivity: {samples: 16}"));

        using var study = desk.Read();
        var refusal = Assert.Throws<InputException>(() => StudyComparison.Of(study, new(), null, 30));
        Assert.Contains("not independent", refusal.Problems[0].Cause);
    }

    [Theory]
    [InlineData(0.48, false)]
    [InlineData(0.2, true)]
    public void An_input_matters_most_only_if_its_interval_is_clear_of_the_others(double second, bool isClear)
    {
        static VarianceShare Share(double value) => new() { Value = value, Low = value - 0.1, High = value + 0.1 };
        static InputSensitivity Input(double value) => new() { Name = $"{value}", First = Share(value), Total = Share(value) };

        var answer = new SensitivityAnswer { Noise = Share(0), Inputs = { Input(0.52), Input(second) } };

        var words = string.Join(' ', AnswerText.OfSensitivity(answer));

        Assert.Equal((isClear, !isClear), (words.Contains("it matters most"), words.Contains("intervals overlap")));
    }
}
