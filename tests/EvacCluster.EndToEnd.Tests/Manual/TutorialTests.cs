using System.Text.RegularExpressions;
using EvacCluster.EndToEnd.Tests.Processes;

namespace EvacCluster.EndToEnd.Tests.Manual;

public sealed partial class TutorialTests
{
    [Fact]
    public async Task Its_commands_run_and_print_what_it_shows()
    {
        using var folder = new ScratchFolder();
        var folders = $"{Tool.Home}:{Environment.GetEnvironmentVariable("PATH")}";
        var path = new Dictionary<string, string> { ["PATH"] = folders };
        var (output, outputsShown) = ("", 0);

        foreach (Match block in Block().Matches(File.ReadAllText(Checkout.PathOf("docs/tutorial.md"))))
        {
            var text = block.Groups["text"].Value;
            if (block.Groups["file"].Success)
            {
                folder.Write(block.Groups["file"].Value, text);
            }
            else if (block.Groups["language"].Value == "sh")
            {
                using var shell = new Tool("sh", folder.Root, ["-ec", text], path);
                Assert.True((await shell.Finish()).ExitCode == 0, text + shell.Errors);
                output = shell.Output;
            }
            else
            {
                Assert.Contains(text.TrimEnd(), output);
                outputsShown++;
            }
        }

        Assert.Equal(6, outputsShown);
        Assert.All(
            ["plan.png", "worst.html", "results/signed/report.html"],
            name => Assert.True(File.Exists(folder.PathOf(name)), name));
    }

    [GeneratedRegex(
        @"(?:as `(?<file>[^`]+)`:\n\n)?^```(?<language>\w*)\n(?<text>.*?)^```$",
        RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Block();
}
