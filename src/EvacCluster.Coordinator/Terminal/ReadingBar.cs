using System.Diagnostics;
using EvacCluster.Input;

namespace EvacCluster.Coordinator.Terminal;

/// <summary>The progress of reading a large file, on standard error. A quick reading shows nothing.</summary>
internal sealed class ReadingBar(string title) : IReadingDisplay
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private double nextAt = ProgressDisplay.DrawsBar ? 0.5 : 1;
    private int drawn;

    public void Show(double share)
    {
        if (clock.Elapsed.TotalSeconds < nextAt)
        {
            return;
        }

        nextAt = clock.Elapsed.TotalSeconds + (ProgressDisplay.DrawsBar ? 0.2 : 3);
        var line = $"{Math.Floor(100 * share)} %, {TextTable.Printable(title)}";
        if (ProgressDisplay.DrawsBar)
        {
            drawn = ProgressDisplay.Redraw($"{ProgressDisplay.Bar(share)} {line}", drawn);
        }
        else
        {
            Console.Error.WriteLine(line);
        }
    }

    public void Dispose() => drawn = ProgressDisplay.Redraw("", drawn);
}
