using EvacCluster.Studies.Tests.Definition;

namespace EvacCluster.Studies.Tests.Questions;

public class BadQuestionTests
{
    private const string Solve = "time_limit: 60\nsolve: ";
    private const string Drawn = "uncertain: {ks: {uniform: [1, 2]}}\n";
    private const string Swept = "sweep: {ks: [1, 2]}\n";

    [Theory]
    [InlineData("time_limit: 0", "out of range")]
    [InlineData("time_limit: 60\nduration_steps: 10", "'time_limit' means nothing")]
    [InlineData("replications: {min: 20, max: 200}", "needs 'precision'")]
    [InlineData("cases: {a: {time_limit: 9}, b: }\nreplications: {max: 200}", "needs 'precision'")]
    [InlineData("uncertain: {peple: {uniform: [1, 2]}}", "Did you mean 'people'")]
    [InlineData("uncertain: {exits.Z.width: {uniform: [1, 2]}}", "no exit 'Z'")]
    [InlineData("uncertain: {people: 5}", "needs a distribution")]
    [InlineData("uncertain: {people: {uniform: [5, 2]}}", "reversed")]
    [InlineData("uncertain: {people: {uniform: [2.2, 2.8]}}", "no whole number")]
    [InlineData("uncertain: {people: {mean: 5, sd: 1}}", "no upper end")]
    [InlineData("uncertain: {friction: {uniform: [0, 1.2]}}", "When friction is drawn as 1.2")]
    [InlineData("uncertain: {people: {uniform: [2, 22]}}", "do not fit")]
    [InlineData("uncertain: {occupancy: {normal: {mean: 0.3, sd: 0.05, min: 0.1, max: 1.5}}}", "drawn as 1.5")]
    [InlineData("uncertain: {density: {normal: {mean: 2, sd: 0.3, min: 1, max: 9}}}", "drawn as 9")]
    [InlineData("uncertain: {open_exits: {uniform: [1, 2]}}", "is no number")]
    [InlineData("uncertain: {open_exits: {one_of: [[A], [Q]]}}", "no exit 'Q'")]
    [InlineData("uncertain: {open_exits: {one_of: []}}", "0 values")]
    [InlineData("uncertain: {ks: {one_of: [1, 2], weights: [1]}}", "do not fit")]
    [InlineData("uncertain: {map: {one_of: [room.map, bend.map]}}", "cannot be uncertain")]
    [InlineData("uncertain: {step_seconds: {uniform: [0.2, 0.4]}}", "length of a step")]
    [InlineData("uncertain: {people: {uniform: [2, 4]}, density: {uniform: [1, 2]}}", "overlap")]
    [InlineData(Drawn + Swept, "sets it too")]
    [InlineData("sensitivity: {samples: 64}", "there are 0")]
    [InlineData(Drawn + "sensitivity: {samples: 64}\nreplications: 10", "sets the number of runs")]
    [InlineData(Drawn + "sensitivity: {samples: 64}\nsweep: {kd: [0, 1]}", "about one point")]
    [InlineData(Drawn + "sensitivity: {of: time}", "no column 'time'")]
    [InlineData("solve: {vary: people, from: 1, to: 9}", "'time_limit', which is missing")]
    [InlineData(Solve + "{vary: people, from: 9, to: 1}", "is empty")]
    [InlineData(Solve + "{vary: ks, from: 1, to: 2}", "needs 'step'")]
    [InlineData(Solve + "{vary: ks, from: 1, to: 2, step: 0}", "is empty")]
    [InlineData(Solve + "{vary: open_exits, from: 1, to: 2, step: 1}", "no number")]
    [InlineData(Solve + "{vary: people, from: 1, to: 99}", "do not fit")]
    [InlineData(Swept + Solve + "{vary: ks, from: 1, to: 2, step: 1}", "Remove it from the sweep")]
    [InlineData(Drawn + Solve + "{vary: ks, from: 1, to: 2, step: 1}", "sets it too")]
    [InlineData(Solve + "{vary: people, from: 1, to: 9}\nreplications: {select: best}", "its own search")]
    [InlineData("replications: {select: best}", "only one point")]
    [InlineData(Swept + "replications: {select: best, precision: 1%}", "Remove 'precision'")]
    [InlineData(Swept + "replications: {precision: 1%, within: 1%}", "Add 'select: best'")]
    public void It_is_refused_before_any_work(string question, string words) =>
        Assert.Contains(words, string.Join('\n', StudyText.Refused(StudyText.Start + question)));

    [Fact]
    public void Too_few_runs_to_pass_get_a_warning() => Assert.Contains(
        "no point can pass", Assert.Single(StudyText.Read(StudyText.Start + "time_limit: 60\nreplications: 71").Warnings).Cause);
}
