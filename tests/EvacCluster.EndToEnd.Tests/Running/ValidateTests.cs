using System.Text.RegularExpressions;
using EvacCluster.EndToEnd.Tests.Processes;

namespace EvacCluster.EndToEnd.Tests.Running;

public sealed class ValidateTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_built_in_cases_have_no_miss_that_they_do_not_explain()
    {
        var result = await Tool.Evac(folder.Root, "validate");

        Assert.True(result.ExitCode == 0, result.Output + result.Errors);
        Assert.Contains("rimea-15", result.Output);
    }

    [Fact]
    public async Task A_miss_is_shown_and_fails_the_command()
    {
        folder.Write("case.yaml", """
            title: A corridor
            source: Counted by steps
            study:
              map: {grid: "A....@"}
              model: floor-field
              parameters: {ks: 50}
              sweep: {max_steps: [3, 100]}
              replications: 3
            checks:
              - {name: exact, of: {metric: steps, at: {max_steps: 100}}, published: 6, within: 0}
              - {name: ratio, of: {metric: steps, at: {max_steps: 100}}, over: {metric: steps, at: {max_steps: 3}}, min: 2, max: 2}
              - {name: wrong, of: {metric: steps, at: {max_steps: 100}}, published: 7, within: 10%}
              - {name: never, of: {metric: time_s, at: {max_steps: 3}}, max: 1000}
              - {name: excused, of: {statistic: unfinished, at: {max_steps: 3}}, max: 0, known_miss: Too few steps}
            """);

        var result = await Tool.Evac(folder.Root, "validate", "case.yaml");

        Assert.Equal(1, result.ExitCode);
        Assert.Equal(
            ["pass", "pass", "MISS", "MISS", "MISS (known)"],
            Regex.Matches(result.Output, @"(pass|MISS|MISS \(known\))$", RegexOptions.Multiline).Select(match => match.Value));
    }
}
