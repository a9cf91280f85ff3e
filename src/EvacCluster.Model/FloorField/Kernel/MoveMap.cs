using EvacCluster.Model.Fields;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>What the plan says about every move, as bit planes that all threads share.</summary>
internal sealed class MoveMap
{
    private MoveMap(Grid grid, Slope slope, int directions)
    {
        (Exits, Legal, Nearer) = (new BitPlanes(grid, 1), new BitPlanes(grid, directions), new BitPlanes(grid, directions));
        for (var cell = 0; cell < grid.CellCount; cell++)
        {
            if (grid.ExitAt[cell] >= 0)
            {
                Exits[0].Set(cell);
            }
            else if (!grid.Solid[cell])
            {
                MarkMoves(grid, slope, cell, directions);
            }
        }
    }

    public BitPlanes Exits { get; }

    /// <summary>For each direction, the cells from which it is a move. None leads off an exit cell.</summary>
    public BitPlanes Legal { get; }

    /// <summary>For each direction, the cells from which it leads nearer to an exit.</summary>
    public BitPlanes Nearer { get; }

    public static MoveMap Of(Grid grid, Distance distance, int directions) =>
        grid.Shared((distance, directions), () => new MoveMap(grid, Slope.Of(grid, distance), directions));

    private void MarkMoves(Grid grid, Slope slope, int cell, int directions)
    {
        for (var direction = 0; direction < directions; direction++)
        {
            if (grid.CanMove(cell, direction))
            {
                Legal[direction].Set(cell);
                Nearer[direction].FlipIf(cell, slope.Gain(cell, cell + grid.Offsets[direction]) > 0 ? 1u : 0);
            }
        }
    }
}
