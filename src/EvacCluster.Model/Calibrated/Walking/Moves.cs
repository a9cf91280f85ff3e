using System.Runtime.CompilerServices;
using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>Works out what a move gains, how long it takes and which meters it passes.</summary>
internal sealed class Moves(Terrain terrain, Seam? seam)
{
    // Some move is always within 22.5 degrees of the true way. Such a move takes only as long as the progress it makes,
    // so a zigzag along a slanting line is as fast as the line; a move further aside costs time.
    private const double CosineOfZigzag = 0.9238795325112867;
    private const double Root2 = 1.4142135623730951;

    private readonly Grid grid = terrain.Grid;
    private readonly int[] offsets = terrain.Grid.Offsets;

    /// <summary>People who are bound to an exit walk over the others.</summary>
    public static bool Leaves(in Walker walker, Ground ground, float distance) =>
        distance == 0 || (ground.Exit >= 0 && walker.Route != walker.OwnRoute);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Move Towards(in Walker walker, int direction, float[] distances, ulong randomBits)
    {
        var cell = walker.Cell + offsets[direction];
        var ground = terrain[cell];
        var length = direction < Directions.Straight ? 1 : Root2;
        var progress = double.MinNative((distances[walker.Cell] - distances[cell]) * ground.SpeedFactor, length);
        var exit = ground.Exit >= 0 && Leaves(walker, ground, distances[cell]) ? ground.Exit : -1;
        return new Move
        {
            Via = cell,
            To = exit >= 0 && seam is not null ? seam.Behind(cell, randomBits) : cell,
            Door = ground.IsEased ? DoorEntered(walker, direction, ground) : -1,
            Exit = exit,
            Progress = progress,
            Seconds = double.MaxNative(progress, CosineOfZigzag * length) * walker.SecondsPerCell / ground.SpeedFactor,
        };
    }

    /// <summary>The move into a neighbouring cell, whether or not it gains anything.</summary>
    public Move Into(in Walker walker, int cell, float[] distances) =>
        Towards(walker, Array.IndexOf(offsets, cell - walker.Cell), distances, 0);

    private int DoorEntered(in Walker walker, int direction, Ground ground)
    {
        var door = ground.Door;
        if (door < 0 && direction >= Directions.Straight)
        {
            // A slanting door may be a line of cells that touch only at their corners.
            var beside = terrain[walker.Cell + Directions.Dx[direction]].Door;
            door = beside == terrain[walker.Cell + (Directions.Dy[direction] * grid.Stride)].Door ? beside : -1;
        }

        return door == walker.Doors.Last || door == walker.Doors.BeforeLast ? -1 : door;
    }
}
