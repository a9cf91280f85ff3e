using System.Diagnostics;

namespace EvacCluster.Benchmarks.Store;

/// <summary>A running <c>evac</c>, with its time since the start and its peak memory. Disposing of it kills it.</summary>
internal sealed class WatchedTool : IDisposable
{
    private static readonly Lazy<string> Program = new(() =>
    {
        ChildProcess.Run("dotnet", "build", "--configuration", "Release", Repository.PathOf("src/EvacCluster.Coordinator"));
        return Repository.PathOf("artifacts/bin/EvacCluster.Coordinator/release/evac");
    });

    private readonly Process process;
    private readonly Stopwatch clock;
    private readonly Task<string> errors;

    public WatchedTool(params string[] arguments)
    {
        var start =
            new ProcessStartInfo(Program.Value, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        clock = Stopwatch.StartNew();
        process = Process.Start(start)!;
        process.BeginOutputReadLine();
        errors = process.StandardError.ReadToEndAsync();
    }

    /// <summary>The system's high-water mark of resident memory, when it was last read.</summary>
    public double PeakMegabytes { get; private set; }

    /// <summary>Returns the seconds since the start.</summary>
    public double WaitUntil(Func<bool> condition)
    {
        while (!condition())
        {
            if (process.WaitForExit(TimeSpan.FromMilliseconds(50)) && !condition())
            {
                throw Failure();
            }

            ReadPeak();
        }

        return clock.Elapsed.TotalSeconds;
    }

    public double Finish() =>
        WaitUntil(() => process.HasExited) is var seconds && process.ExitCode == 0 ? seconds : throw Failure();

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    private BenchmarkException Failure() => new($"evac ended with status {process.ExitCode}:\n{errors.Result}");

    private void ReadPeak()
    {
        try
        {
            process.Refresh();
            PeakMegabytes = Math.Max(PeakMegabytes, process.PeakWorkingSet64 / 1e6);
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
        }
    }
}
