using System.Runtime.CompilerServices;
using EvacCluster.Model.Randomness;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>
/// When each person next has something to decide; until then they cost nothing. Times are exact. Those due within one
/// tick act in random order, and the ticks do not depend on the length of a step, so neither does anybody's path.
/// </summary>
internal sealed class EventQueue(int headCount)
{
    public const int TicksPerSecond = 10;

    private const int Pages = 1024;
    private const int Nobody = -1;

    private readonly int[] firstOnPage = new int[Pages];
    private readonly Entry[] entries = new Entry[headCount];
    private readonly int[] due = new int[headCount];
    private long draws;

    public long Tick { get; private set; }

    public bool IsAnybodyDue => firstOnPage[PageOf(Tick)] != Nobody;

    public double TimeOf(int person) => entries[person].Time;

    public void Clear()
    {
        Array.Fill(firstOnPage, Nobody);
        (Tick, draws) = (0, 0);
    }

    public void NextTick() => Tick++;

    /// <summary>For somebody who is not in it. A time beyond the last page waits there, and is passed on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int person, double time)
    {
        var page = PageOf(Math.Max(Tick, Math.Min(TickOf(time), Tick + Pages - 1)));
        var next = firstOnPage[page];
        entries[person] = new Entry { Time = time, Next = next, Previous = ~page };
        firstOnPage[page] = person;
        if (next != Nobody)
        {
            entries[next].Previous = person;
        }
    }

    /// <summary>Makes somebody due by then, unless they are due in this tick anyway.</summary>
    public void BringForward(int person, double time)
    {
        var entry = entries[person];
        if (time >= entry.Time || TickOf(entry.Time) <= Tick)
        {
            return;
        }

        (entry.Previous < 0 ? ref firstOnPage[~entry.Previous] : ref entries[entry.Previous].Next) = entry.Next;
        if (entry.Next != Nobody)
        {
            entries[entry.Next].Previous = entry.Previous;
        }

        Add(person, time);
    }

    /// <summary>Takes out those due in this tick, shuffled. They may be added again meanwhile, even to this tick.</summary>
    public ReadOnlySpan<int> TakeDue(RandomStream random)
    {
        var (count, next) = (0, firstOnPage[PageOf(Tick)]);
        firstOnPage[PageOf(Tick)] = Nobody;
        while (next != Nobody)
        {
            var person = next;
            (var time, next) = (entries[person].Time, entries[person].Next);
            if (TickOf(time) > Tick)
            {
                Add(person, time);
                continue;
            }

            var place = random.Below(draws++, count + 1);
            due[count++] = due[place];
            due[place] = person;
        }

        return due.AsSpan(0, count);
    }

    private static int PageOf(long tick) => (int)tick & (Pages - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long TickOf(double time) => double.ConvertToIntegerNative<long>(double.MinNative(time * TicksPerSecond, 1e18));

    private struct Entry
    {
        public double Time;
        public int Next;

        /// <summary>For the first on a page, the complement of that page.</summary>
        public int Previous;
    }
}
