using EvacCluster.Model.Plans;

namespace EvacCluster.Actors.Working;

/// <summary>The plans that a node used last, and with them the fields computed from each.</summary>
internal sealed class PlanCache(int maxPlans = 64, long maxCells = Plan.MaxCells)
    : BlobCache<Plan>(maxPlans, maxCells, plan => plan.Cells.Length);
