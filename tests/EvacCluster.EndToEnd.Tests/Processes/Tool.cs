using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace EvacCluster.EndToEnd.Tests.Processes;

internal sealed record ToolResult(int ExitCode, string Output, string Errors);

/// <summary>A real process, usually <c>evac</c> or <c>evac-node</c>. Disposing of it ends it.</summary>
internal sealed class Tool : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(6);

    private readonly Process process;
    private readonly StringBuilder output = new();
    private readonly StringBuilder errors = new();

    static Tool() => Interrupts.StopIgnoring();

    public Tool(
        string program, string folder, IEnumerable<string> arguments, IReadOnlyDictionary<string, string>? environment = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["XDG_CACHE_HOME"] = Path.Combine(AppContext.BaseDirectory, "cache") },
        };
        foreach (var (name, value) in environment ?? new Dictionary<string, string>())
        {
            start.Environment[name] = value;
        }

        process = new Process { StartInfo = start };
        process.OutputDataReceived += (_, line) => Append(output, line.Data);
        process.ErrorDataReceived += (_, line) => Append(errors, line.Data);
        process.Start();
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    /// <summary>Where the tools lie: the folder that EVAC_TOOLS names, or else beside the tests.</summary>
    public static string Home { get; } = Environment.GetEnvironmentVariable("EVAC_TOOLS") is { Length: > 0 } installed
        ? installed
        : AppContext.BaseDirectory;

    public static string EvacPath { get; } = Path.Combine(Home, "evac");

    public static string NodePath { get; } = Path.Combine(Home, "evac-node");

    public int Id => process.Id;

    public bool HasExited => process.HasExited;

    public string Output => Read(output);

    public string Errors => Read(errors);

    public static Tool StartEvac(string folder, params string[] arguments) => new(EvacPath, folder, arguments);

    public static Tool StartNode(string folder, params string[] arguments) => new(NodePath, folder, arguments);

    public static async Task<ToolResult> Evac(string folder, params string[] arguments)
    {
        using var tool = StartEvac(folder, arguments);
        return await tool.Finish();
    }

    /// <summary>Runs <c>evac</c>, and fails the test with its messages unless it succeeds.</summary>
    public static async Task<ToolResult> EvacSucceeds(string folder, params string[] arguments)
    {
        var result = await Evac(folder, arguments);
        Assert.True(result.ExitCode == 0, $"evac {string.Join(' ', arguments)} exited with {result.ExitCode}:\n{result.Errors}");
        return result;
    }

    public async Task<ToolResult> Finish()
    {
        await WaitUntil(() => process.HasExited, "it to end");
        await process.WaitForExitAsync();
        return new ToolResult(process.ExitCode, Output, Errors);
    }

    public async Task WaitUntil(Func<bool> condition, string what)
    {
        var clock = Stopwatch.StartNew();
        while (!condition())
        {
            Assert.True(clock.Elapsed < Patience, $"Gave up waiting for {what}. The process wrote:\n{Errors}");
            await Task.Delay(20);
        }
    }

    public Task WaitForMessage(string text) => WaitUntil(() => Errors.Contains(text, StringComparison.Ordinal), $"'{text}'");

    /// <summary>Sends a signal such as INT, TERM, STOP, CONT or KILL.</summary>
    public void Signal(string name)
    {
        using var kill = Process.Start("sh", ["-c", $"kill -s {name} {Id.ToString(CultureInfo.InvariantCulture)}"]);
        kill.WaitForExit();
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }

    private static void Append(StringBuilder text, string? line)
    {
        lock (text)
        {
            text.Append(line is null ? "" : line + '\n');
        }
    }

    private static string Read(StringBuilder text)
    {
        lock (text)
        {
            return text.ToString();
        }
    }
}
