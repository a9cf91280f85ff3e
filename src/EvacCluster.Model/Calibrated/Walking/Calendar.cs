using EvacCluster.Model.Randomness;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>
/// When each person next has something to decide; until then they cost nothing. Times are exact. Those due within one
/// tick act in random order, and the ticks do not depend on the length of a step, so neither does anybody's path.
/// </summary>
internal sealed class Calendar(int headCount)
{
    public const int TicksPerSecond = 10;

    private const int Pages = 1024;
    private const int Nobody = -1;

    private readonly int[] firstOnPage = new int[Pages];
    private readonly (double Time, int Next)[] entries = new (double, int)[headCount];
    private readonly int[] due = new int[headCount];
    private long draws;

    public long Tick { get; private set; }

    public bool IsAnybodyDue => firstOnPage[Tick % Pages] != Nobody;

    public double TimeOf(int person) => entries[person].Time;

    public void Clear()
    {
        Array.Fill(firstOnPage, Nobody);
        (Tick, draws) = (0, 0);
    }

    public void NextTick() => Tick++;

    /// <summary>For somebody who is not in it. A time beyond the last page waits there, and is passed on.</summary>
    public void Add(int person, double time)
    {
        var page = Math.Clamp(TickOf(time), Tick, Tick + Pages - 1) & (Pages - 1);
        entries[person] = (time, firstOnPage[page]);
        firstOnPage[page] = person;
    }

    /// <summary>Takes out those due in this tick, shuffled. They may be added again meanwhile, even to this tick.</summary>
    public ReadOnlySpan<int> TakeDue(RandomStream random)
    {
        var (count, next) = (0, firstOnPage[Tick % Pages]);
        firstOnPage[Tick % Pages] = Nobody;
        while (next != Nobody)
        {
            var person = next;
            (var time, next) = entries[person];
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

    private static long TickOf(double time) => (long)(time * TicksPerSecond);
}
