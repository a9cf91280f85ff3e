using System.Diagnostics;

namespace EvacCluster.Actors;

/// <summary>
/// Counts only the time in which this process ran, given that it is read a few times a second. After a pause or a suspend,
/// peers then do not seem to have been silent.
/// </summary>
internal sealed class WakingClock
{
    private static readonly TimeSpan LongestGap = TimeSpan.FromSeconds(1.5);

    private long lastRead = Stopwatch.GetTimestamp();
    private TimeSpan now;

    public TimeSpan Read()
    {
        var timestamp = Stopwatch.GetTimestamp();
        var gap = Stopwatch.GetElapsedTime(lastRead, timestamp);
        lastRead = timestamp;
        return now += gap < LongestGap ? gap : LongestGap;
    }
}
