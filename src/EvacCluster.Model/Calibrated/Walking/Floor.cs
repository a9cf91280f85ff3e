using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>Who stands where, and when each cell can next be entered. Clearing it costs only the cells that were used.</summary>
internal sealed class Floor(Grid grid)
{
    private readonly Spot[] spots = new Spot[grid.CellCount];
    private readonly int[] used = new int[grid.CellCount];
    private int usedCount;

    /// <summary>The grid's solid cells, or the fire's.</summary>
    public bool[] Solid { get; set; } = grid.Solid;

    /// <summary>Infinite while it is occupied or burning.</summary>
    public double FreeAt(int cell) => spots[cell].FreeAt;

    public bool IsOccupied(int cell) => spots[cell].PersonPlusOne != 0;

    /// <summary>-1 for nobody.</summary>
    public int OccupantOf(int cell) => spots[cell].PersonPlusOne - 1;

    public void Put(int person, int cell)
    {
        ref var spot = ref spots[cell];
        if (!spot.IsUsed)
        {
            used[usedCount++] = cell;
        }

        (spot.FreeAt, spot.PersonPlusOne, spot.IsUsed) = (double.PositiveInfinity, person + 1, true);
    }

    /// <summary>Returns a bit for each direction in which somebody has waited to step onto it.</summary>
    public int Vacate(int cell, double until)
    {
        ref var spot = ref spots[cell];
        var watchers = spot.Watchers;
        (spot.FreeAt, spot.PersonPlusOne, spot.Watchers) = (until, 0, 0);
        return watchers;
    }

    /// <summary>Notes that somebody waits to step onto an occupied cell in this direction.</summary>
    public void Watch(int cell, int direction) => spots[cell].Watchers |= (byte)(1 << direction);

    public void Burn(int cell) => Put(-1, cell);

    public void Clear()
    {
        foreach (var cell in used.AsSpan(0, usedCount))
        {
            spots[cell] = default;
        }

        usedCount = 0;
    }

    private struct Spot
    {
        public double FreeAt;
        public int PersonPlusOne;
        public byte Watchers;
        public bool IsUsed;
    }
}
