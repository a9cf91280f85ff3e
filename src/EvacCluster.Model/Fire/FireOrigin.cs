using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Fire;

/// <summary>Where a fire starts: on the cells drawn in the plan, or on a random floor cell without a person.</summary>
internal static class FireOrigin
{
    // So many tries fail only on a floor that is full, and then the fire starts under somebody.
    private const long TriesPerCell = 30;

    public static int[] Of(Grid grid, FireSettings settings, ulong seed, Func<int, bool> isOccupied)
    {
        if (!settings.RandomOrigin || grid.Plan.Fire.Length > 0 || StartCells.Floor(grid) is not { Length: > 0 } floor)
        {
            return grid.FromPlan(grid.Plan.Fire);
        }

        var random = new RandomStream(seed, 0, Purpose.FireOrigin);
        var cell = floor[random.Below(0, floor.Length)];
        for (var tries = 1L; isOccupied(cell) && tries < TriesPerCell * floor.Length; tries++)
        {
            cell = floor[random.Below(tries, floor.Length)];
        }

        return [cell];
    }
}
