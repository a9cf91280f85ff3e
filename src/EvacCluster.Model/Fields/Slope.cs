using System.Runtime.CompilerServices;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Fields;

/// <summary>
/// The static field for rules that compare only neighbours. It is kept in 32-bit fixed point that wraps around, so the
/// difference between neighbours is as exact a mile from the exit as beside it, which would not be so in floats.
/// </summary>
internal sealed unsafe class Slope
{
    /// <summary>The distance, in cells, of one level.</summary>
    public const float Unit = 1f / (1 << 28);

    private readonly PaddedArray<int> levels;

    private Slope(Grid grid, double[] field)
    {
        levels = new PaddedArray<int>(grid.CellCount, grid.Stride + Lanes512.Count + 1);
        for (var cell = 0; cell < field.Length; cell++)
        {
            levels[cell] = double.IsFinite(field[cell]) ? (int)(long)Math.Round(field[cell] / Unit) : 0;
        }
    }

    /// <summary>The level of grid cell 0, for vector loads.</summary>
    public int* Levels => levels.Start;

    public static Slope Of(Grid grid, Distance distance) =>
        grid.Shared(distance, () => new Slope(grid, StaticField.Of(grid, distance)));

    /// <summary>
    /// S(from) − S(to) for a legal move: above 0 if it leads nearer to an exit, and 0 where none can be reached.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Gain(int from, int to) => (levels[from] - levels[to]) * Unit;

    /// <summary>Whether a legal move gains anything. The cells are not checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool LeadsNearer(int from, int to) => Levels[from] - Levels[to] > 0;
}
