using EvacCluster.Actors.Coordinating;

namespace EvacCluster.Coordinator.Terminal;

/// <summary>Progress on standard error: a bar on a terminal, and elsewhere plain lines that come ever more rarely.</summary>
internal static class ProgressDisplay
{
    private const int BarWidth = 24;

    public static bool DrawsBar => !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    /// <summary>Shows progress until the work ends, and ends as the work does.</summary>
    public static async Task ShowWhile(Task work, Func<StudyStatus?> status)
    {
        var (wait, drawn) = (TimeSpan.FromSeconds(DrawsBar ? 0.2 : 2), 0);
        while (await Task.WhenAny(work, Task.Delay(wait)) != work)
        {
            if (status() is not { } now)
            {
                continue;
            }

            if (DrawsBar)
            {
                drawn = Redraw($"{Bar(Share(now))} {Describe(now)}", drawn);
            }
            else
            {
                Console.Error.WriteLine(Describe(now));
                wait = TimeSpan.FromSeconds(Math.Clamp(now.Elapsed.TotalSeconds / 4, 2, 60));
            }
        }

        Redraw("", drawn);
        await work;
    }

    public static string Duration(TimeSpan time) => time.TotalSeconds switch
    {
        < 10 => $"{time.TotalSeconds:0.0} s",
        < 100 => $"{time.TotalSeconds:0} s",
        < 3600 => $"{time.Minutes} min {time.Seconds} s",
        _ => $"{(int)time.TotalHours} h {time.Minutes} min",
    };

    // The cursor rests at the line's start, so that a message from elsewhere overwrites the bar instead of trailing it.
    public static int Redraw(string line, int drawn)
    {
        if (line.Length + drawn > 0)
        {
            var room = Console.WindowWidth > 1 ? Console.WindowWidth - 1 : 79;
            var padded = line.PadRight(drawn);
            Console.Error.Write($"{padded[..Math.Min(padded.Length, room)]}\r");
        }

        return line.Length;
    }

    public static string Bar(double share) => new string('█', (int)(share * BarWidth)).PadRight(BarWidth, '░');

    private static double Share(StudyStatus status) => status.Progress.Done / Math.Max(status.Progress.Planned, 1.0);

    private static string Describe(StudyStatus status) =>
        $"{Math.Floor(100 * Share(status))} %, {status.Progress.Done:N0} of {status.Progress.Planned:N0}"
        + (status.TimeLeft is { } left
            ? $", {status.Rate.ToString(status.Rate < 10 ? "0.0#" : "N0", null)}/s, {Duration(left)} left"
            : "")
        + (status.Progress.Activity.Length > 0 ? $", {TextTable.Printable(status.Progress.Activity)}" : "")
        + (status.Progress.Failed > 0 ? $", {status.Progress.Failed:N0} failed" : "");
}
