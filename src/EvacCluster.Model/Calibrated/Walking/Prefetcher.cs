using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Calibrated.Site;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>
/// In a large plan, each person who acts waits for memory. Reading what a few of them will need, in a loop without
/// decisions, lets the processor wait for all of it at once. It changes no result.
/// </summary>
internal sealed class Prefetcher(Terrain terrain, Floor floor, ExitChoice exits, Walker[] walkers)
{
    public const int People = 24;

    private const int CellsThatFitInCache = 20_000;

    /// <summary>Means nothing, but keeps the compiler from dropping the reads.</summary>
    public double Sum { get; private set; }

    public void Fetch(ReadOnlySpan<int> people)
    {
        if (terrain.Grid.CellCount <= CellsThatFitInCache)
        {
            return;
        }

        var (sum, stride, routes, solid) = (0.0, terrain.Grid.Stride, exits.Routes, floor.Solid);
        foreach (var person in people)
        {
            sum += walkers[person].Cell + walkers[person].ReadyAt + walkers[person].Progress;
        }

        foreach (var person in routes.Length > 0 ? people : [])
        {
            var (cell, distances) = (walkers[person].Cell, routes[Math.Max(walkers[person].Route, 0)].Distances);
            for (var row = cell - stride; row <= cell + stride; row += stride)
            {
                var beside = floor.OccupantOf(row - 1) + floor.OccupantOf(row + 1);
                sum += distances[row] + (beside + terrain[row].Door + (solid[row] ? 1 : 0));
            }
        }

        Sum = sum;
    }
}
