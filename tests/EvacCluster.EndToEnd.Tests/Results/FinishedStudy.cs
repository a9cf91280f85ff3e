using EvacCluster.EndToEnd.Tests.Processes;

namespace EvacCluster.EndToEnd.Tests.Results;

/// <summary>One study run by the real tool: two doors, the same again under another name, one door, and too few steps.</summary>
public sealed class FinishedStudy : IAsyncLifetime
{
    public const string Text = """
        name: "[red]doors"
        map: {grid: "########\nA......B\n#......#\n#......#\n########"}
        model: floor-field
        people: 12
        cases:
          "=1+1": {open_exits: [A]}
          "[both]": {}
          twin: {}
          hurried: {max_steps: 14}
        sweep: {kd: [-0.01, 0]}
        replications: 80
        """;

    internal ScratchFolder Scratch { get; } = new();

    /// <summary>What the run printed.</summary>
    public string Table { get; private set; } = "";

    public async ValueTask InitializeAsync()
    {
        Scratch.Write("study.yaml", Text);
        Table = (await Succeeds("run", "study.yaml", "--out", "out", "--threads", "1", "--no-report")).Output;
    }

    public ValueTask DisposeAsync()
    {
        Scratch.Dispose();
        return ValueTask.CompletedTask;
    }

    internal Task<ToolResult> Succeeds(params string[] arguments) => Tool.EvacSucceeds(Scratch.Root, arguments);

    /// <summary>Runs a shell script in the study's folder, with the tool as $0.</summary>
    internal async Task<ToolResult> Shell(string script)
    {
        using var shell = new Tool("sh", Scratch.Root, ["-c", script, Tool.EvacPath]);
        return await shell.Finish();
    }
}
