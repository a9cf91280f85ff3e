using System.Runtime.InteropServices;
using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.People;

/// <summary>Gives everybody a site, a speed, and the times at which they come in and set off.</summary>
internal sealed class Roster
{
    private const Purpose SpeedDraw = Purpose.Own + 1;
    private const Purpose PremovementDraw = Purpose.Own + 2;
    private const Purpose ArrivalDraw = Purpose.Own + 3;

    // Somebody who arrives tries this many sites at random before looking through them all.
    private const int TriesOnArrival = 8;

    private readonly Occupancy occupancy;
    private readonly Walker[] walkers;
    private readonly Group[] smallestZoneFirst;
    private readonly double[]?[] weights;
    private readonly int[] endIds;
    private readonly int siteCount;
    private readonly Predicate<int> isFree;
    private Allotment? allotment;
    private RandomStream placement;
    private long draws;

    public Roster(Scenario scenario, Occupancy occupancy, Walker[] walkers, int siteCount)
    {
        (this.occupancy, this.walkers, this.siteCount, Groups) = (occupancy, walkers, siteCount, Group.AllOf(scenario));
        isFree = occupancy.IsFree;
        smallestZoneFirst = [.. Groups.Where(group => group.Placed > 0).OrderBy(group => group.Sites.Length)];
        var ofArea = Groups.Where(group => group.Area is not null).GroupBy(group => group.Area!)
            .ToDictionary(sharing => sharing.Key, sharing => sharing.Key.CumulativeWeights(sharing.Sum(group => group.Placed)));
        weights = Array.ConvertAll(Groups, group => group.Area is null ? null : ofArea[group.Area]);
        endIds = Array.ConvertAll(Groups, group => group.First + group.Count);
    }

    public Group[] Groups { get; }

    /// <summary>The index of somebody's group.</summary>
    public int GroupOf(int person)
    {
        var (low, high) = (0, endIds.Length - 1);
        while (low < high)
        {
            (low, high) = endIds[(low + high) / 2] > person ? (low, (low + high) / 2) : (((low + high) / 2) + 1, high);
        }

        return low;
    }

    /// <summary>Where somebody stands who has not moved yet, in the lattice's coordinates.</summary>
    public Vector2 StartPointOf(int person) =>
        Groups[GroupOf(person)] is var group && group.Area is { } area
            ? area.PointOn(walkers[person].Site)
            : group.Seats[person - group.First].Point;

    /// <summary>In seconds, as <see cref="Fill"/> draws it.</summary>
    public double PremovementOf(int person, ulong seed) =>
        Draw.From(Groups[GroupOf(person)].Premovement, new RandomStream(seed, 0, PremovementDraw), person);

    /// <summary>Those who arrive later are ready at the time of their arrival, and have no site yet.</summary>
    public void Fill(ulong seed)
    {
        var (speeds, delays, arrivals) = (
            new RandomStream(seed, 0, SpeedDraw), new RandomStream(seed, 0, PremovementDraw),
            new RandomStream(seed, 0, ArrivalDraw));
        foreach (var group in Groups)
        {
            for (var person = group.First; person < group.First + group.Count; person++)
            {
                var arrival = group.Arrival is null ? 0
                    : group.ArrivalTimes?[person - group.First] ?? Draw.From(group.Arrival, arrivals, person);
                var start = arrival + Draw.From(group.Premovement, delays, person);
                walkers[person] = new Walker
                {
                    Route = Walker.NoRoute,
                    OwnRoute = group.Route,
                    FreeSpeed = (float)Draw.From(group.Speed, speeds, person),

                    // They share their random numbers, so whoever is slow on the level is slow on steps.
                    DownSpeed = group.StairSpeeds.Down is { } down ? (float)Draw.From(down, speeds, person) : 0,
                    UpSpeed = group.StairSpeeds.Up is { } up ? (float)Draw.From(up, speeds, person) : 0,
                    AvoidsSteps = group.AvoidsSteps,
                    Size = (float)group.Size,
                    Turns = (float)CrowdLaws.TurnsOf(group.Size, group.Speed.Mean),
                    ReadyAt = group.Arrival is null ? start : arrival,
                    StartAt = start,
                    FirstMoveAt = double.NaN,
                    Fate = group.Arrival is null ? Fate.Inside : Fate.Expected,
                };
            }
        }

        (placement, draws) = (new RandomStream(seed, 0, Purpose.Placement), 0);
        PlaceTheSeated();
        if (!Array.TrueForAll(
            smallestZoneFirst, group => TryPlace(group.First, group.Count, group.Sites, weights[GroupOf(group.First)])))
        {
            PlaceByAllotment();
        }
    }

    /// <summary>A free site for somebody who arrives, or -1 if there is no room.</summary>
    public int RoomFor(int person)
    {
        var index = GroupOf(person);
        if (Groups[index].Area is not { Sites: var sites })
        {
            return Groups[index].Seats[person - Groups[index].First].Site is var seat && occupancy.IsFree(seat) ? seat : -1;
        }

        var pick = 0;
        for (var tries = 0; tries < TriesOnArrival + sites.Length; tries++)
        {
            pick = tries < TriesOnArrival ? Pick(sites.Length, weights[index]) : (pick + 1) % sites.Length;
            if (occupancy.IsFree(sites[pick]))
            {
                return sites[pick];
            }
        }

        return -1;
    }

    public bool HasRoomFor(int person)
    {
        var group = Groups[GroupOf(person)];
        return group.Area is { } area ? Array.Exists(area.Sites, isFree) : isFree(group.Seats[person - group.First].Site);
    }

    private void PlaceTheSeated()
    {
        occupancy.Clear();
        foreach (var group in Groups)
        {
            for (var seat = 0; seat < group.Seats.Length && group.Arrival is null; seat++)
            {
                occupancy.Put(group.First + seat, walkers[group.First + seat].Site = group.Seats[seat].Site);
            }
        }
    }

    // Where nearly full zones overlap, one group can take by chance the sites that another needs.
    private void PlaceByAllotment()
    {
        PlaceTheSeated();
        allotment ??= new Allotment(siteCount, Groups);
        var next = Array.ConvertAll(Groups, group => group.First);
        foreach (var lot in allotment.Lots)
        {
            foreach (var (group, people) in lot.People)
            {
                if (allotment.Crowded.Length > 0 || !TryPlace(next[group], people, CollectionsMarshal.AsSpan(lot.Sites), null))
                {
                    throw new InvalidOperationException("The people do not fit on the floor.");
                }

                next[group] += people;
            }
        }
    }

    private bool TryPlace(int first, int count, ReadOnlySpan<int> sites, double[]? cumulative)
    {
        for (var person = first; person < first + count; person++)
        {
            // Among sites that are alike, so many tries miss even the last free one only once in e^50 times.
            var (site, lastDraw) = (0, draws + (50L * sites.Length));
            do
            {
                if (draws == lastDraw)
                {
                    return false;
                }

                site = sites[Pick(sites.Length, cumulative)];
            }
            while (!occupancy.IsFree(site));
            occupancy.Put(person, walkers[person].Site = site);
        }

        return true;
    }

    private int Pick(int count, double[]? cumulative) => cumulative is null
        ? placement.Below(draws++, count)
        : Array.BinarySearch(cumulative, placement.Uniform(draws++) * cumulative[^1]) is var found && found >= 0 ? found : ~found;
}
