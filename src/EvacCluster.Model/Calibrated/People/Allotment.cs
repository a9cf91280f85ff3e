namespace EvacCluster.Model.Calibrated.People;

/// <summary>
/// A way to fit all groups into zones that overlap, if there is one. The floor is cut into lots whose sites are open to
/// the same groups, and people are sent to lots as a maximum flow.
/// </summary>
internal sealed class Allotment
{
    private readonly List<Lot>[] lotsOf;

    public Allotment(int siteCount, Group[] groups)
    {
        lotsOf = Array.ConvertAll(groups, _ => new List<Lot>());
        Lots = Cut(siteCount, groups);
        foreach (var lot in Lots)
        {
            foreach (var group in lot.People.Keys)
            {
                lotsOf[group].Add(lot);
            }
        }

        for (var group = 0; group < groups.Length && Crowded.Length == 0; group++)
        {
            for (var left = groups[group].Placed; left > 0 && Crowded.Length == 0;)
            {
                left -= MakeRoom(group, left);
            }
        }
    }

    public List<Lot> Lots { get; }

    /// <summary>Groups that together have more people than sites; none if all fit.</summary>
    public int[] Crowded { get; private set; } = [];

    public int SitesOfCrowded => Crowded.SelectMany(group => lotsOf[group]).Distinct().Sum(lot => lot.Sites.Count);

    private static List<Lot> Cut(int siteCount, Group[] groups)
    {
        var kindAt = new int[siteCount];
        List<int[]> groupsOfKind = [[]];
        foreach (var alike in Enumerable.Range(0, groups.Length).Where(group => groups[group].Placed > 0)
            .GroupBy(group => groups[group].Sites))
        {
            var split = new Dictionary<int, int>();
            foreach (var site in alike.Key)
            {
                if (split.TryAdd(kindAt[site], groupsOfKind.Count))
                {
                    groupsOfKind.Add([.. groupsOfKind[kindAt[site]], .. alike]);
                }

                kindAt[site] = split[kindAt[site]];
            }
        }

        var lots = groupsOfKind.ConvertAll(open => new Lot(open));
        foreach (var site in Enumerable.Range(0, kindAt.Length).Where(site => kindAt[site] > 0))
        {
            lots[kindAt[site]].Sites.Add(site);
        }

        return lots.FindAll(lot => lot.Sites.Count > 0);
    }

    // Looks for a chain of groups, each of which gives way to the one before, that ends in a lot with room.
    private int MakeRoom(int newcomers, int wanted)
    {
        var givesWay = new Dictionary<int, (Lot? In, int To, int People)> { [newcomers] = (null, -1, wanted) };
        var open = new Queue<int>([newcomers]);
        while (open.TryDequeue(out var group))
        {
            if (lotsOf[group].Find(lot => lot.Room > 0) is { } roomy)
            {
                var moved = Math.Min(roomy.Room, givesWay[group].People);
                roomy.People[group] += moved;
                for (; givesWay[group] is ({ } lot, var taker, _); group = taker)
                {
                    lot.People[group] -= moved;
                    lot.People[taker] += moved;
                }

                return moved;
            }

            foreach (var lot in lotsOf[group])
            {
                foreach (var (other, people) in lot.People)
                {
                    if (people > 0 && givesWay.TryAdd(other, (lot, group, Math.Min(people, givesWay[group].People))))
                    {
                        open.Enqueue(other);
                    }
                }
            }
        }

        Crowded = [.. givesWay.Keys.Order()];
        return 0;
    }

    internal sealed class Lot(int[] groups)
    {
        public List<int> Sites { get; } = [];

        /// <summary>How many of each group that may use it are sent here.</summary>
        public SortedList<int, int> People { get; } = new(groups.ToDictionary(group => group, _ => 0));

        public int Room => Sites.Count - People.Values.Sum();
    }
}
