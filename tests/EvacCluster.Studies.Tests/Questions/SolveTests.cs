using EvacCluster.Protocol;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Tests.Definition;
using EvacCluster.Studies.Tests.Storage;

namespace EvacCluster.Studies.Tests.Questions;

public sealed class SolveTests : IDisposable
{
    private const string Hall = "map: hall.map\nmodel: floor-field\nreplications: 200\n";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void It_finds_what_the_full_grid_does_with_under_a_quarter_of_its_runs()
    {
        using var full = new Desk();
        full.Finish(StudyText.Read(Hall + "time_limit: 15\nsweep: {people: {from: 1, to: 45, step: 1}}"));
        using var grid = full.Read();
        var verdicts = grid.Summaries().Select(point => point.Limit.Verdict).ToList();

        var summary = Solve("time_limit: 15\nsolve: {vary: people, from: 1, to: 45}");

        var solved = Assert.Single(summary.Solved);
        Assert.Equal((SolveStatus.Found, false, true), (solved.Status, solved.IsLeast, solved.Monotone));
        Assert.Equal((LimitVerdict.Pass, LimitVerdict.Fail), (verdicts[solved.SurelyIn.Point], verdicts[solved.SurelyOut.Point]));
        Assert.InRange(verdicts.LastIndexOf(LimitVerdict.Pass) - solved.SurelyIn.Point, 0, 1);
        Assert.InRange(summary.Done, 1, grid.Progress.Done / 4);
    }

    [Theory]
    [InlineData(1, "No value of people from 5 to 40")]
    [InlineData(900, "Every value of people from 5 to 40")]
    public void It_says_when_the_threshold_is_outside_the_range(int limit, string words)
    {
        var summary = Solve($"time_limit: {limit}\nsolve: {{vary: people, from: 5, to: 40, step: 5}}");

        Assert.StartsWith(words, Assert.Single(AnswerText.OfSolved(summary)));
        Assert.Equal(limit == 1 ? null : 40, summary.Solved[0].SurelyIn?.Value);
    }

    [Theory]
    [InlineData(20, "The answer is not monotone")]
    [InlineData(40, "The time is not monotone")]
    public void It_says_when_the_answer_is_not_monotone(int limit, string words)
    {
        // The time is least at 20 people, and 28 s and 85 s at the ends.
        desk.Alter = result => result.Steps = 10 + (Math.Abs(result.People - 20) * (result.People < 20 ? 4 : 14));

        var summary = Solve($"time_limit: {limit}\nsolve: {{vary: people, from: 1, to: 39}}");

        Assert.False(summary.Solved[0].Monotone);
        Assert.Contains(words, Assert.Single(AnswerText.OfSolved(summary)));
    }

    [Fact]
    public void Each_point_of_the_sweep_gets_its_own_answer_even_where_only_the_limit_differs()
    {
        desk.Alter = result => result.Steps = 10 * result.People;

        var summary = Solve("sweep: {time_limit: [30, 61]}\nsolve: {vary: people, from: 1, to: 45}");

        Assert.Equal([(10, 11), (20, 21)], summary.Solved.Select(solved => (solved.SurelyIn.Value, solved.SurelyOut.Value)));
    }

    private StudySummary Solve(string question)
    {
        desk.Finish(StudyText.Read(Hall + question));
        using var stored = desk.Read();
        return stored.SummaryHeader();
    }
}
