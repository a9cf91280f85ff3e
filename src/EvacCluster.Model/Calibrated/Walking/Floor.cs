using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>Who stands where, and when each cell can next be entered. Clearing it costs only the cells that were used.</summary>
internal sealed class Floor(Grid grid)
{
    private readonly double[] freeAt = new double[grid.CellCount];
    private readonly int[] occupants = new int[grid.CellCount];
    private readonly int[] used = new int[grid.CellCount];
    private int usedCount;

    /// <summary>The grid's solid cells, or the fire's.</summary>
    public bool[] Solid { get; set; } = grid.Solid;

    /// <summary>Infinite while it is occupied or burning.</summary>
    public double FreeAt(int cell) => freeAt[cell];

    public bool IsOccupied(int cell) => occupants[cell] != 0;

    /// <summary>-1 for nobody.</summary>
    public int OccupantOf(int cell) => occupants[cell] - 1;

    public void Put(int person, int cell)
    {
        if (freeAt[cell] == 0)
        {
            used[usedCount++] = cell;
        }

        (freeAt[cell], occupants[cell]) = (double.PositiveInfinity, person + 1);
    }

    /// <param name="cell">An occupied cell.</param>
    /// <param name="until">Later than 0, which marks a cell that was never used.</param>
    public void Vacate(int cell, double until) => (freeAt[cell], occupants[cell]) = (until, 0);

    public void Burn(int cell) => Put(-1, cell);

    public void Clear()
    {
        foreach (var cell in used.AsSpan(0, usedCount))
        {
            (freeAt[cell], occupants[cell]) = (0, 0);
        }

        usedCount = 0;
    }
}
