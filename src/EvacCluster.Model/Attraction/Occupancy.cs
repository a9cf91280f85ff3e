using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Attraction;

/// <summary>Who stands where, and which cells were left in the present step.</summary>
internal sealed class Occupancy(Grid grid, int headCount)
{
    private readonly int[] personAt = new int[grid.CellCount];
    private readonly List<int> justLeft = new(headCount);

    public int[] CellOf { get; } = new int[headCount];

    public bool[] Occupied { get; } = new bool[grid.CellCount];

    public bool[] WasJustLeft { get; } = new bool[grid.CellCount];

    /// <summary>For an occupied cell.</summary>
    public int PersonAt(int cell) => personAt[cell];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(int person, int cell) => (CellOf[person], personAt[cell], Occupied[cell]) = (cell, person, true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Vacate(int cell)
    {
        (Occupied[cell], WasJustLeft[cell]) = (false, true);
        justLeft.Add(cell);
    }

    public void BeginStep()
    {
        foreach (var cell in justLeft)
        {
            WasJustLeft[cell] = false;
        }

        justLeft.Clear();
    }
}
