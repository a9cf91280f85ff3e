using System.Globalization;
using System.Text.RegularExpressions;
using EvacCluster.EndToEnd.Tests.Processes;

namespace EvacCluster.EndToEnd.Tests.Manual;

public sealed partial class PythonTests
{
    [Fact]
    public async Task The_script_of_the_manual_runs_a_study_and_reads_its_results()
    {
        using var folder = new ScratchFolder();
        folder.Write("script.py", Script().Match(File.ReadAllText(Checkout.PathOf("docs/python.md"))).Groups[1].Value);
        var path = new Dictionary<string, string> { ["PATH"] = $"{Tool.Home}:{Environment.GetEnvironmentVariable("PATH")}" };

        using var shell = new Tool("sh", folder.Root, ["-c", "command -v python3 >&2 || exit 77; python3 script.py"], path);
        var status = (await shell.Finish()).ExitCode;

        Assert.SkipWhen(status == 77, "Install python3 for this test.");
        Assert.True(status == 0, shell.Errors);
        var printed = Printed().Match(shell.Output);
        Assert.True(printed.Success, shell.Output);
        double Figure(int index) => double.Parse(printed.Groups[index].Value, CultureInfo.InvariantCulture);

        // 100 people at 1.25 persons a second for each metre.
        Assert.InRange(Figure(1), 0.95 * 80, 1.1 * 80);
        Assert.InRange(Figure(2), 0.95 * 40, 1.1 * 40);
        Assert.InRange(Figure(3), 60, 1.1 * 80);
    }

    [GeneratedRegex("```python\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Script();

    [GeneratedRegex(@"^1 m: (\d+) s\n2 m: (\d+) s\n20 of 20 runs are complete\n100 people waited up to (\d+) s\n$")]
    private static partial Regex Printed();
}
