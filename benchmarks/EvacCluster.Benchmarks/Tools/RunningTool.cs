using System.Collections.Concurrent;
using System.Diagnostics;

namespace EvacCluster.Benchmarks.Tools;

/// <summary>A real <c>evac</c> or <c>evac-node</c>, and what it costs. Disposing of it kills it.</summary>
internal sealed class RunningTool : IDisposable
{
    private readonly Process process;
    private readonly ConcurrentQueue<string> log = [];
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private long peakBytes;

    public RunningTool(string program, string folder, IEnumerable<string> arguments)
    {
        process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        process.ErrorDataReceived += (_, line) => log.Enqueue(line.Data ?? "");
        process.BeginErrorReadLine();
        process.BeginOutputReadLine();
    }

    public double Seconds => clock.Elapsed.TotalSeconds;

    public double CpuSeconds => process.TotalProcessorTime.TotalSeconds;

    /// <summary>Resident memory at its highest, when last seen alive.</summary>
    public double PeakMegabytes
    {
        get
        {
            NotePeak();
            return peakBytes / 1e6;
        }
    }

    public int Count(string message) => log.Count(line => line.Contains(message, StringComparison.Ordinal));

    /// <summary>Returns the seconds since its start.</summary>
    public double WaitUntil(Func<bool> condition)
    {
        for (var start = Seconds; !condition(); Thread.Sleep(50))
        {
            if ((process.HasExited && !condition()) || Seconds - start > 600)
            {
                throw Failure();
            }
        }

        return Seconds;
    }

    /// <summary>Returns the seconds that it ran for.</summary>
    public double Finish()
    {
        while (!process.WaitForExit(100))
        {
            NotePeak();
        }

        return process.ExitCode == 0 ? Seconds : throw Failure();
    }

    public void Kill()
    {
        NotePeak();
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }

    private void NotePeak()
    {
        try
        {
            process.Refresh();
            peakBytes = Math.Max(peakBytes, process.PeakWorkingSet64);
        }
        catch (InvalidOperationException)
        {
            // It has ended.
        }
    }

    private BenchmarkException Failure() =>
        new($"{process.StartInfo.FileName} failed or hung:\n{string.Join('\n', log.TakeLast(20))}");
}
