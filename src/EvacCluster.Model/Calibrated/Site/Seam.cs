using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Calibrated.Site;

/// <summary>
/// Joins the exits of a periodic plan to its entrances. An exit leads to the entrance cells that do not touch it: cell by
/// cell if they are as many as its own, which makes a corridor a ring, and otherwise to a random one.
/// </summary>
internal sealed class Seam
{
    private readonly Grid grid;
    private readonly int[][] entrancesOf;

    private Seam(Grid grid)
    {
        this.grid = grid;
        var entrances = StartCells.Entrances(grid);
        entrancesOf = Array.ConvertAll(grid.ExitCells, cells =>
            entrances.Except(Shapes.Rim(grid, cells)).ToArray() is { Length: > 0 } apart ? apart : entrances);
    }

    public static Seam Of(Grid grid) => grid.Shared(nameof(Seam), () => new Seam(grid));

    public int[] EntrancesOf(int exit) => entrancesOf[exit];

    public int Behind(int exitCell, ulong randomBits)
    {
        var exit = grid.ExitAt[exitCell];
        var (cells, entrances) = (grid.ExitCells[exit], entrancesOf[exit]);
        return entrances[
            cells.Length == entrances.Length ? Array.BinarySearch(cells, exitCell) : (int)(randomBits % (uint)entrances.Length)];
    }
}
