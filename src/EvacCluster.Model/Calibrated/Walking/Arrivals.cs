using EvacCluster.Model.Calibrated.Measuring;
using EvacCluster.Model.Calibrated.People;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>Lets people in at their time, or in the order of their arrival as soon as their zone has room.</summary>
internal sealed class Arrivals(Roster roster, Occupancy occupancy, EventQueue events, Records records)
{
    private const double SecondsBetweenTries = 0.2;
    private const int Nobody = -1;

    private readonly Walker[] walkers = records.Walkers;

    // Only the first in each group's line is in the event queue.
    private readonly (int First, int Last)[] lines = new (int, int)[roster.Groups.Length];
    private readonly int[] behind =
        new int[Array.Exists(roster.Groups, group => group.Arrival is not null) ? records.Walkers.Length : 0];
    private int waiting;

    public void Clear()
    {
        Array.Fill(lines, (Nobody, Nobody));
        waiting = 0;
    }

    /// <summary>Whether this many people are exactly those who wait for room, and none of them has any.</summary>
    public bool AreShutOut(int people)
    {
        if (people != waiting)
        {
            return false;
        }

        foreach (var (first, _) in lines)
        {
            if (first != Nobody && roster.HasRoomFor(first))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>For somebody who is due and not inside yet.</summary>
    public void Admit(int person, double now)
    {
        var group = roster.GroupOf(person);
        ref var line = ref lines[group];
        if (line.First != person)
        {
            (behind[person], waiting) = (Nobody, waiting + 1);
            if (line.First != Nobody)
            {
                line.Last = behind[line.Last] = person;
                return;
            }

            line = (person, person);
        }

        for (; line.First != Nobody && roster.RoomFor(line.First) is >= 0 and var site;
            line.First = behind[line.First], waiting--)
        {
            ref var walker = ref walkers[line.First];
            (walker.Fate, walker.Site, walker.ReadyAt) = (Fate.Inside, site, now + (walker.StartAt - walker.ReadyAt));
            occupancy.Put(line.First, site);
            records.Appear(site, now);
            events.Add(line.First, walker.ReadyAt);
        }

        if (line.First != Nobody)
        {
            events.Add(line.First, now + SecondsBetweenTries);
        }
    }
}
