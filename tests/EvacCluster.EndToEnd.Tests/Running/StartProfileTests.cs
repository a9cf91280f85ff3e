using EvacCluster.EndToEnd.Tests.Processes;

namespace EvacCluster.EndToEnd.Tests.Running;

public sealed class StartProfileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_profile_is_kept_and_neither_a_damaged_one_nor_an_unusable_cache_changes_anything()
    {
        Assert.SkipWhen(Environment.ProcessorCount == 1, "On one core the runtime keeps no profile.");
        folder.Write("study.yaml", """{map: {grid: "A....\n....."}, model: floor-field, people: 4}""");
        var first = await Check("cache");
        var profile = Assert.Single(Directory.GetFiles(folder.PathOf("cache/evac")));
        var bytes = File.ReadAllBytes(profile);

        // As a crash of the machine could leave it.
        bytes.AsSpan(bytes.Length / 2).Clear();
        File.WriteAllBytes(profile, bytes);

        Assert.Equal((0, first, first), (first.ExitCode, await Check("cache"), await Check("study.yaml")));
        Assert.Equal([profile], Directory.GetFiles(folder.PathOf("cache/evac")));
        Assert.NotEqual(bytes, File.ReadAllBytes(profile));
    }

    [Fact]
    public async Task A_run_that_uses_the_network_keeps_no_profile()
    {
        folder.Write("study.yaml", """{map: {grid: "A....\n....."}, model: floor-field, people: 4}""");
        var environment = new Dictionary<string, string> { ["XDG_CACHE_HOME"] = folder.PathOf("cache") };
        using var tool = new Tool(Tool.EvacPath, folder.Root, ["run", "study.yaml", "--http=127.0.0.1:0"], environment);

        Assert.True((await tool.Finish()).ExitCode == 0, tool.Errors);
        Assert.False(Directory.Exists(folder.PathOf("cache")));
    }

    private async Task<ToolResult> Check(string cache)
    {
        var environment = new Dictionary<string, string> { ["XDG_CACHE_HOME"] = folder.PathOf(cache) };
        using var tool = new Tool(Tool.EvacPath, folder.Root, ["check", "study.yaml"], environment);
        var result = await tool.Finish();

        // The last line is a measured time.
        return result with { Output = result.Output.Split("Time:")[0] };
    }
}
