using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Metro;

/// <summary>
/// The cells from which every path of fewest moves to an exit meets somebody. From all others the way costs what it does
/// in the empty plan. A person on open floor shades no cell but their own, or one line; a person in a door, all behind it.
/// </summary>
internal sealed class Shadow(Grid grid, CellCrowds crowds)
{
    private readonly bool[] isShaded = new bool[grid.CellCount];
    private readonly List<int> shaded = [];
    private readonly int[] offsets = grid.Offsets[..Directions.Straight];
    private double[] moves = [];
    private double reach;

    /// <summary>
    /// Finds the shadow as far as <paramref name="within"/> moves from the exit. False if it has more cells than the
    /// limit.
    /// </summary>
    public bool TryCast(Destination destination, double within, ReadOnlySpan<int> everybody, int[] cellOf, int limit)
    {
        foreach (var cell in shaded)
        {
            isShaded[cell] = false;
        }

        shaded.Clear();
        (moves, reach) = (destination.Moves, within);
        foreach (var person in everybody)
        {
            if (crowds.CostOfEntering(cellOf[person]) > 1)
            {
                Shade(cellOf[person]);
            }
        }

        for (var index = 0; index < shaded.Count && shaded.Count <= limit; index++)
        {
            var cell = shaded[index];
            foreach (var offset in offsets)
            {
                if (moves[cell + offset] == moves[cell] + 1 && LeadsOnlyIntoShade(cell + offset))
                {
                    Shade(cell + offset);
                }
            }
        }

        return shaded.Count <= limit;
    }

    /// <summary>Whether it is known that a path of fewest moves from the cell, itself included, meets nobody.</summary>
    public bool IsClear(int cell) => !isShaded[cell] && moves[cell] <= reach;

    private bool LeadsOnlyIntoShade(int cell)
    {
        foreach (var offset in offsets)
        {
            if (moves[cell + offset] < moves[cell] && !isShaded[cell + offset])
            {
                return false;
            }
        }

        return true;
    }

    private void Shade(int cell)
    {
        if (IsClear(cell))
        {
            isShaded[cell] = true;
            shaded.Add(cell);
        }
    }
}
