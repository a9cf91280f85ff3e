using System.ComponentModel;
using System.Diagnostics;
using EvacCluster.Coordinator.Terminal;

namespace EvacCluster.Coordinator.Jobs.Queue;

/// <summary>
/// Runs the command of <c>--notify</c>. The job goes to its input, so that no user's text ever reaches the shell.
/// </summary>
internal sealed class Notifier(string command) : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly SemaphoreSlim oneAtATime = new(1);

    /// <summary>Returns what went wrong, or null.</summary>
    public async Task<string?> NotifyAsync(Job job, CancellationToken shutdown)
    {
        await oneAtATime.WaitAsync(shutdown);
        try
        {
            return await RunAsync(JsonOutput.ToBytes(JobText.ForScripts(job.ToStatus())), shutdown);
        }
        catch (Win32Exception failure)
        {
            return $"could not be started: {failure.Message}";
        }
        finally
        {
            oneAtATime.Release();
        }
    }

    public void Dispose() => oneAtATime.Dispose();

    private async Task<string?> RunAsync(byte[] json, CancellationToken shutdown)
    {
        var start = OperatingSystem.IsWindows()
            ? new ProcessStartInfo("cmd.exe", $"/d /s /c \"{command}\"")
            : new ProcessStartInfo("/bin/sh", ["-c", command]);
        start.RedirectStandardInput = true;
        using var process = Process.Start(start)!;
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
        patience.CancelAfter(Patience);
        try
        {
            await SendAsync(process, json).WaitAsync(patience.Token);
            await process.WaitForExitAsync(patience.Token);
            return process.ExitCode == 0 ? null : $"exited with {process.ExitCode}";
        }
        catch (OperationCanceledException)
        {
            process.Kill(entireProcessTree: true);
            shutdown.ThrowIfCancellationRequested();
            return $"was stopped after {Patience.TotalSeconds:0} seconds";
        }
    }

    private static async Task SendAsync(Process process, byte[] json)
    {
        try
        {
            await using var input = process.StandardInput.BaseStream;
            await input.WriteAsync(json);
        }
        catch (IOException)
        {
            // A command need not read its input.
        }
    }
}
