using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>Who stands where, and when each cell can next be entered. Clearing it costs only the cells that were used.</summary>
internal sealed class Floor(Grid grid)
{
    private readonly double[] freeAt = new double[grid.CellCount];
    private readonly int[] occupants = new int[grid.CellCount];
    private readonly byte[] watchers = new byte[grid.CellCount];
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

    /// <summary>Notes that somebody waits to step onto an occupied cell in this direction.</summary>
    public void Watch(int cell, int direction) => watchers[cell] |= (byte)(1 << direction);

    /// <summary>A bit for each direction in which the cell was waited for since this was last asked.</summary>
    public int TakeWatchers(int cell)
    {
        (var directions, watchers[cell]) = (watchers[cell], 0);
        return directions;
    }

    public void Burn(int cell) => Put(-1, cell);

    public void Clear()
    {
        foreach (var cell in used.AsSpan(0, usedCount))
        {
            (freeAt[cell], occupants[cell], watchers[cell]) = (0, 0, 0);
        }

        usedCount = 0;
    }
}
