using System.Collections.Concurrent;
using System.Globalization;
using EvacCluster.Coordinator.Terminal;

namespace EvacCluster.Coordinator.Jobs.Queue;

/// <summary>
/// A job's log.txt. Adding a line never waits for the disk; lines that a full disk refuses are written with the next.
/// </summary>
internal sealed class JobLog(string path)
{
    private const int MostLines = 2000;

    private readonly ConcurrentQueue<string> unwritten = [];
    private readonly Lock writing = new();

    public static string Line(DateTimeOffset time, string text) =>
        string.Create(CultureInfo.InvariantCulture, $"{time.UtcDateTime:yyyy-MM-dd HH:mm:ss}Z ")
        + TextTable.Printable(text.ReplaceLineEndings(" "));

    public void Add(string text)
    {
        if (unwritten.Count < MostLines)
        {
            unwritten.Enqueue(Line(DateTimeOffset.UtcNow, text));
        }

        _ = Task.Run(Flush);
    }

    public IReadOnlyList<string> Read()
    {
        lock (writing)
        {
            return [.. (File.Exists(path) ? File.ReadLines(path) : []).Concat(unwritten).TakeLast(MostLines)];
        }
    }

    public void Flush()
    {
        lock (writing)
        {
            try
            {
                for (; unwritten.TryPeek(out var line); unwritten.TryDequeue(out _))
                {
                    File.AppendAllText(path, line + "\n");
                }
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                // They stay in memory, where Read finds them.
            }
        }
    }
}
