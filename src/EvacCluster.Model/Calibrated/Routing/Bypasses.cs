using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>Routes that avoid one inner door, so that its queue can take another door to the same exit.</summary>
internal static class Bypasses
{
    private const int MostBypasses = 8;
    private const int MostDoorsTried = 64;
    private const int CellsOfAllBypasses = 8_000_000;

    /// <summary>For the doors with the most floor behind each unit of flow, among those that have a way around them.</summary>
    /// <returns>Each with the index of the route that it varies.</returns>
    public static List<(int Varies, Route Route)> Of(Terrain terrain, Route[] routes)
    {
        if (!Array.Exists(terrain.Openings, opening => opening.Exit < 0))
        {
            return [];
        }

        var grid = terrain.Grid;
        return [.. routes.Index()
            .SelectMany(pair => LoadedDoors(terrain, pair.Item), (pair, door) =>
                (pair.Index, pair.Item.Targets, door.Cells, door.Furthest, door.Load))
            .OrderByDescending(door => door.Load)
            .Take(MostDoorsTried)
            .Where(door => HasWayAround(grid, routes[door.Index], door.Furthest, door.Cells))
            .Take(Math.Min(MostBypasses, CellsOfAllBypasses / grid.CellCount))
            .Select(door => (door.Index, Around(terrain, door.Targets, door.Cells)))];
    }

    private static IEnumerable<(int[] Cells, int Furthest, double Load)> LoadedDoors(Terrain terrain, Route route)
    {
        var served = new (int Cells, int Furthest)[route.Bottlenecks.Count];
        for (var cell = 0; cell < route.Distances.Length; cell++)
        {
            ref var floor = ref served[route.BottleneckAt[cell]];
            var isFurthest = floor.Cells == 0 || route.Distances[cell] > route.Distances[floor.Furthest];
            floor = (floor.Cells + 1, isFurthest ? cell : floor.Furthest);
        }

        return route.Bottlenecks.Zip(
            served, (bottleneck, floor) => (Door: terrain.Openings.ElementAtOrDefault(bottleneck.Queue), floor))
            .Skip(1)
            .Where(pair => pair.Door is { Exit: < 0 })
            .Select(pair => (pair.Door!.Cells, pair.floor.Furthest, pair.floor.Cells / pair.Door.Capacity));
    }

    private static bool HasWayAround(Grid grid, Route route, int start, int[] door)
    {
        var seen = new bool[grid.CellCount];
        Array.ForEach(door, cell => seen[cell] = true);
        var open = new Queue<int>([start]);
        while (open.TryDequeue(out var cell))
        {
            if (seen[cell] || grid.Solid[cell])
            {
                continue;
            }

            if (route.Distances[cell] == 0)
            {
                return true;
            }

            seen[cell] = true;
            for (var direction = 0; direction < Directions.Straight; direction++)
            {
                open.Enqueue(cell + grid.Offsets[direction]);
            }
        }

        return false;
    }

    private static Route Around(Terrain terrain, int[] targets, int[] door)
    {
        var route = new Route(terrain.Grid, targets, new float[terrain.Grid.CellCount]) { Avoided = door };
        new FastMarching(terrain).Fill(route, terrain.Grid.Solid, []);
        return route;
    }
}
