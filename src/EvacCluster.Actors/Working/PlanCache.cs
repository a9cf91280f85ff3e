using EvacCluster.Model.Plans;

namespace EvacCluster.Actors.Working;

/// <summary>
/// The plans that a node used last, by content hash. Its workers share each plan, and with it the fields computed from it.
/// </summary>
internal sealed class PlanCache(int maxPlans = 64, long maxCells = Plan.MaxCells)
{
    private readonly OrderedDictionary<string, Plan> plans = [];
    private readonly Lock fetching = new();

    public Plan Get(string hash, Func<Plan> fetch)
    {
        if (Find(hash) is { } cached)
        {
            return cached;
        }

        // One fetch at a time, so that a plan travels once however many workers want it.
        lock (fetching)
        {
            return Find(hash) ?? Keep(hash, fetch());
        }
    }

    public void Clear()
    {
        lock (plans)
        {
            plans.Clear();
        }
    }

    private Plan? Find(string hash)
    {
        lock (plans)
        {
            if (plans.Remove(hash, out var plan))
            {
                plans.Add(hash, plan);
            }

            return plan;
        }
    }

    private Plan Keep(string hash, Plan plan)
    {
        lock (plans)
        {
            plans.Add(hash, plan);
            while (plans.Count > 1 && (plans.Count > maxPlans || plans.Values.Sum(kept => (long)kept.Cells.Length) > maxCells))
            {
                plans.RemoveAt(0);
            }

            return plan;
        }
    }
}
