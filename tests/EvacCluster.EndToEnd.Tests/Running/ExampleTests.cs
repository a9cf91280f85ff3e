using System.Text.Json;
using EvacCluster.Coordinator.Bundled;
using EvacCluster.EndToEnd.Tests.Processes;
using EvacCluster.Model;

namespace EvacCluster.EndToEnd.Tests.Running;

public sealed class ExampleTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public static TheoryData<string> Names => [.. Examples.Names];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Names))]
    public async Task An_example_is_written_out_and_runs(string name)
    {
        await Tool.EvacSucceeds(folder.Root, "init", name);
        var result = await Tool.EvacSucceeds(
            folder.Root, "run", $"{name}.yaml", "--set", "replications=2", "--out", "out", "--json");

        Assert.True(JsonDocument.Parse(result.Output).RootElement.GetProperty("finished").GetBoolean());
        Assert.Contains("<svg", File.ReadAllText(folder.PathOf("out/report.html")));
    }

    [Fact]
    public async Task Init_leaves_an_edited_file_alone()
    {
        var path = folder.Write($"{Examples.DefaultName}.yaml", "mine");

        var result = await Tool.Evac(folder.Root, "init");

        Assert.Equal(2, result.ExitCode);
        Assert.Equal("mine", File.ReadAllText(path));
        Assert.Single(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public async Task Models_lists_every_parameter()
    {
        var result = await Tool.EvacSucceeds(folder.Root, "models");

        Assert.All(ModelCatalog.All.SelectMany(model => model.Parameters), parameter =>
            Assert.Contains(parameter.Meaning, result.Output));
    }
}
