using System.Numerics;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Metro;

/// <summary>
/// The cells from which every path of fewest moves to an exit meets somebody. From all others the way costs what it does
/// in the empty plan. A person on open floor shades no cell but their own, or one line; a person in a door, all behind it.
/// </summary>
internal sealed class Shadow(Grid grid, CellCrowds crowds)
{
    private readonly bool[] isShaded = new bool[grid.CellCount];
    private readonly List<(int Cell, double Moves)> shaded = [];
    private readonly int[] offsets = grid.Offsets;
    private double[] moves = [];
    private Vicinity vicinity;

    /// <summary>Finds the shadow in a vicinity. False if it has more cells than the limit.</summary>
    public bool TryCast(Destination destination, Vicinity within, ReadOnlySpan<int> everybody, int[] cellOf, int limit)
    {
        foreach (var (cell, _) in shaded)
        {
            isShaded[cell] = false;
        }

        shaded.Clear();
        (moves, vicinity) = (destination.Moves, within);
        foreach (var person in everybody)
        {
            var cell = cellOf[person];
            if (crowds.CostOfEntering(cell) > 1 && IsClear(cell))
            {
                Shade(cell, moves[cell]);
            }
        }

        for (var index = 0; index < shaded.Count && shaded.Count <= limit; index++)
        {
            var (cell, away) = shaded[index];
            var farther = vicinity.Contains(cell, away) ? destination.FartherFrom(cell) : 0;
            for (; farther != 0; farther &= farther - 1)
            {
                var behind = cell + offsets[BitOperations.TrailingZeroCount(farther)];
                if (!isShaded[behind] && AreAllShaded(behind, destination.NearerFrom(behind)))
                {
                    Shade(behind, away + 1);
                }
            }
        }

        return shaded.Count <= limit;
    }

    /// <summary>Whether it is known that a path of fewest moves from the cell, itself included, meets nobody.</summary>
    public bool IsClear(int cell) => !isShaded[cell] && vicinity.Contains(cell, moves[cell]);

    private bool AreAllShaded(int cell, uint directions)
    {
        while (directions != 0 && isShaded[cell + offsets[BitOperations.TrailingZeroCount(directions)]])
        {
            directions &= directions - 1;
        }

        return directions == 0;
    }

    private void Shade(int cell, double away)
    {
        isShaded[cell] = true;
        shaded.Add((cell, away));
    }
}
