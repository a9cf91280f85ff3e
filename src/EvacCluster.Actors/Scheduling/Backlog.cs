using EvacCluster.Protocol.Work;

namespace EvacCluster.Actors.Scheduling;

/// <summary>Replications that were taken from a ledger and that no worker holds.</summary>
internal sealed class Backlog
{
    private const int MaxRangesPerLease = 1024;

    private readonly LinkedList<WorkRange> ranges = new();

    public long Replications { get; private set; }

    public int Ranges => ranges.Count;

    public bool Has(Func<WorkRange, bool> condition) => ranges.Any(condition);

    public void Add(WorkRange range)
    {
        ranges.AddLast(range);
        Replications += range.Count;
    }

    /// <summary>Work that comes back goes first, so that points finish in order.</summary>
    public void Return(IEnumerable<WorkRange> returned)
    {
        foreach (var range in returned.Reverse())
        {
            Replications += range.Count;
            if (ranges.First is { Value: var next } head && next.PointId == range.PointId
                && next.First == range.First + range.Count && next.DiedWith.SequenceEqual(range.DiedWith))
            {
                head.Value = range with { Count = range.Count + next.Count };
            }
            else
            {
                ranges.AddFirst(range);
            }
        }
    }

    public List<WorkRange> Take(int replications)
    {
        var taken = new List<WorkRange>();
        while (replications > 0 && taken.Count < MaxRangesPerLease && ranges.First is { Value: var range } head)
        {
            if (range.Count > replications)
            {
                head.Value = range with { First = range.First + replications, Count = range.Count - replications };
                range = range with { Count = replications };
            }
            else
            {
                ranges.RemoveFirst();
            }

            taken.Add(range);
            replications -= range.Count;
            Replications -= range.Count;
        }

        return taken;
    }
}
