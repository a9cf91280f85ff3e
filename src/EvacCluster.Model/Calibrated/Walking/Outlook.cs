using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Randomness;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>
/// How people in a crowd weigh their moves: they make for free space, and keep their distance from a wall that the shortest
/// way would draw them to. Otherwise all would squeeze past the inside of a corner.
/// The weights are fitted to the validation cases.
/// </summary>
internal sealed class Outlook(Terrain terrain, Floor floor)
{
    private const int CellsInView = 6;
    private const double PerBlockedCell = 0.5;
    private const double PerHiddenCell = 0.125;
    private const double PerCellNearerTheWall = 3;

    private readonly int[] offsets = terrain.Grid.Offsets;
    private readonly float[] clearances = terrain.Grid.Shared(nameof(Outlook), () => Clearances(terrain.Grid));
    private readonly double laneFlow = terrain.Pace.LaneFlow(1);

    /// <summary>Multiplies the appeal of each option by a factor of at most 1.</summary>
    public void Weigh(Span<Option> options, int cell, Route route, double now)
    {
        // Nobody keeps further from a wall than the bottleneck ahead lets them.
        var distances = route.Distances;
        var room = 1 + (float)(route.BottleneckFrom(cell).Capacity / laneFlow / 2);
        var pull =
            Math.Sqrt(Math.Max(0, PullAlong(1, cell, distances, room) + PullAlong(terrain.Grid.Stride, cell, distances, room)));
        foreach (ref var option in options)
        {
            var offset = offsets[option.Direction];
            var nearer = float.MaxNative(0, Approach(cell, offset, room));
            option.Appeal *= PortableMath.Exp(
                -Obstruction(cell + offset, offset, distances, now) - (PerCellNearerTheWall * pull * nearer));
        }
    }

    // What lies behind an exit is no wall to keep away from.
    private static float[] Clearances(Grid grid)
    {
        bool IsFloor(int cell) => (uint)cell < grid.CellCount && Shapes.IsFloor(grid, cell);
        int[] walls = [.. Enumerable.Range(0, grid.CellCount)
            .Where(cell => grid.Solid[cell] && grid.Offsets.Any(offset => IsFloor(cell + offset)))];
        return Array.ConvertAll(StaticField.Compute(grid, grid.Solid, walls, Distance.Straight), distance => (float)distance);
    }

    private float Approach(int cell, int offset, float room) =>
        float.MinNative(room, clearances[cell]) - float.MinNative(room, clearances[cell + offset]);

    // One axis of the scalar product of the way and the direction to the nearest wall.
    private float PullAlong(int axis, int cell, float[] distances, float room)
    {
        var offset = distances[cell + axis] < distances[cell - axis] ? axis : -axis;
        return Math.Clamp(distances[cell] - distances[cell + offset], 0, 1) * Approach(cell, offset, room);
    }

    private double Obstruction(int cell, int offset, float[] distances, double now)
    {
        var blocked = 0;
        for (var seen = 0; seen < CellsInView; seen++)
        {
            if (distances[cell] == 0)
            {
                return seen == 0 ? 0 : PerBlockedCell * blocked * CellsInView / seen;
            }

            cell += offset;
            if (floor.Solid[cell])
            {
                return (PerBlockedCell * blocked) + (PerHiddenCell * (CellsInView - seen));
            }

            blocked += floor.FreeAt(cell) > now ? 1 : 0;
        }

        return PerBlockedCell * blocked;
    }
}
