using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>
/// Walking times, in cells of level floor, along paths at any angle: a front may pass between two neighbours of a cell.
/// Paths made of the eight moves would be up to 8 % too long. Reusable without allocating.
/// </summary>
internal sealed class FastMarching(Terrain terrain)
{
    private const float Root2 = 1.4142135f;

    private readonly Grid grid = terrain.Grid;

    // Time and cell in one key, so that the order is total and owes nothing to the heap's way with ties.
    private readonly PriorityQueue<int, long> front = new();

    private bool[]? solidWithDoor;

    /// <param name="route">Gets its distances. Targets that are solid are left out.</param>
    /// <param name="solid">What cannot be walked on.</param>
    /// <param name="shunned">Cells that count threefold, or empty.</param>
    public void Fill(Route route, bool[] solid, ReadOnlySpan<bool> shunned)
    {
        if (route.Avoided.Length > 0)
        {
            solid.CopyTo(solidWithDoor ??= new bool[solid.Length], 0);
            solid = solidWithDoor;
            foreach (var cell in route.Avoided)
            {
                solid[cell] = true;
            }
        }

        var times = route.Distances;
        Array.Fill(times, float.PositiveInfinity);
        foreach (var target in route.Targets)
        {
            if (!solid[target])
            {
                Offer(times, target, 0);
            }
        }

        while (front.TryDequeue(out var cell, out var key))
        {
            if (key == KeyOf(cell, times[cell]))
            {
                var cost = (float)((!shunned.IsEmpty && shunned[cell] ? 3 : 1) / terrain[cell].SpeedFactor);
                Expand(times, solid, cell, cost);
            }
        }
    }

    private static long KeyOf(int cell, float time) => ((long)BitConverter.SingleToInt32Bits(time) << 32) | (uint)cell;

    private void Expand(float[] times, bool[] solid, int cell, float cost)
    {
        var time = times[cell];
        for (var direction = 0; direction < Directions.All; direction++)
        {
            var next = cell + grid.Offsets[direction];
            if (times[next] <= time || !grid.CanMove(solid, cell, direction))
            {
                continue;
            }

            if (direction >= Directions.Straight)
            {
                Offer(times, next, time + (Root2 * cost));
                continue;
            }

            // The front's slope along the cells beside this one tells its angle, up to 45 degrees.
            var side = grid.Offsets[direction ^ 1];
            var left = solid[next + side] ? time : times[cell + side];
            var right = solid[next - side] ? time : times[cell - side];
            var sine = Math.Clamp((time - Math.Min(left, right)) / cost, 0, Root2 / 2);
            Offer(times, next, time + (cost * MathF.Sqrt(1 - (sine * sine))));
        }
    }

    private void Offer(float[] times, int cell, float time)
    {
        if (time < times[cell])
        {
            times[cell] = time;
            front.Enqueue(cell, KeyOf(cell, time));
        }
    }
}
