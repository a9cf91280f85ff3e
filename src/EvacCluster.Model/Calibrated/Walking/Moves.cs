using System.Runtime.CompilerServices;
using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>Works out what a move gains, how long it takes and which meters it passes.</summary>
internal sealed class Moves(Terrain terrain, Seam? seam)
{
    /// <summary>In cells. Less is rounding.</summary>
    public const float LeastGain = 0.02f;

    private const double Root2 = 1.4142135623730951;

    private readonly Grid grid = terrain.Grid;
    private readonly int[] offsets = terrain.Grid.Offsets;

    /// <summary>People who are bound to an exit walk over the others.</summary>
    public static bool Leaves(in Walker walker, Ground ground, float distance) =>
        distance == 0 || (ground.Exit >= 0 && !walker.IsBound);

    public static double LengthOf(int direction) => direction < Directions.Straight ? 1 : Root2;

    /// <summary>
    /// The cosine between a move's true way and the nearest of the eight directions: 1 along them, and 0.92 midway. There a
    /// crowd must weave to keep its course, and a time gap that is shorter by this factor makes up for it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double FitOfGrid(in Move move, int direction)
    {
        var along = move.Progress * (direction < Directions.Straight ? 1 : Root2 / 2);
        var across = Math.Sqrt(double.MaxNative(0, 1 - (along * along)));
        return double.MaxNative(double.MaxNative(along, across), (along + across) * (Root2 / 2));
    }

    /// <summary>The <see cref="Move.To"/> alone, which is all that matters while it is occupied.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Destination(in Walker walker, int direction, float[] distances, ulong randomBits) =>
        seam is null ? walker.Cell + offsets[direction] : Towards(walker, direction, distances, randomBits).To;

    /// <summary>
    /// A move within 45 degrees of the true way takes only as long as the progress it makes, so a zigzag along a slanting
    /// line is as fast as the line. A move further aside takes longer.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Move Towards(in Walker walker, int direction, float[] distances, ulong randomBits)
    {
        var cell = walker.Cell + offsets[direction];
        var ground = terrain[cell];
        var length = LengthOf(direction);
        var progress = double.MinNative((distances[walker.Cell] - distances[cell]) * ground.SpeedFactor, length);
        var exit = ground.Exit >= 0 && Leaves(walker, ground, distances[cell]) ? ground.Exit : -1;
        return new Move
        {
            Via = cell,
            To = exit >= 0 && seam is not null ? seam.Behind(cell, randomBits) : cell,
            Door = ground.IsEased ? DoorEntered(walker, direction, ground) : -1,
            Exit = exit,
            Progress = progress,
            Seconds = double.MaxNative(progress, length * (Root2 / 2)) * walker.SecondsPerCell / ground.SpeedFactor,
        };
    }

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
