using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>The shorter of the row and the column that run from wall to wall through each cell.</summary>
internal sealed class Passages
{
    private readonly Grid grid;
    private readonly byte[] alongRow;
    private readonly byte[] alongColumn;

    private Passages(Grid grid) => (this.grid, alongRow, alongColumn) = (grid, Runs(grid, 1), Runs(grid, grid.Stride));

    public static Passages Of(Grid grid) => grid.Shared(nameof(Passages), () => new Passages(grid));

    /// <summary>Infinite in the open.</summary>
    public double LanesAt(int cell) =>
        Math.Min(alongRow[cell], alongColumn[cell]) is < byte.MaxValue and var lanes ? lanes : double.PositiveInfinity;

    /// <summary>The same for all cells of that row or column.</summary>
    public int KeyOf(int cell)
    {
        var offset = alongRow[cell] < alongColumn[cell] ? 1 : grid.Stride;
        while (!grid.Solid[cell - offset])
        {
            cell -= offset;
        }

        return (2 * cell) + (offset == 1 ? 0 : 1);
    }

    private static byte[] Runs(Grid grid, int offset)
    {
        var runs = new byte[grid.CellCount];
        for (var cell = offset; cell < runs.Length; cell++)
        {
            runs[cell] = grid.Solid[cell] ? (byte)0 : (byte)Math.Min(runs[cell - offset] + 1, byte.MaxValue);
        }

        for (var cell = runs.Length - offset - 1; cell >= 0; cell--)
        {
            runs[cell] = runs[cell] == 0 ? (byte)0 : Math.Max(runs[cell], runs[cell + offset]);
        }

        return runs;
    }
}
