using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.SigmaCa;

/// <summary>
/// What the plan shows from one cell in the four directions, for any r. Each length is four bytes, one for each direction.
/// </summary>
internal struct SightLines
{
    /// <summary>S(here) − S(next), or −∞ where the next cell is solid.</summary>
    public Vector128<float> Gains;

    /// <summary>The cells before the first solid one, or up to and with the first exit cell.</summary>
    public uint Views;

    /// <summary>The same, but endless where the view ends at an exit.</summary>
    public uint Reaches;

    /// <summary>The reach where no direction has a larger gain, and otherwise endless.</summary>
    public uint Walls;

    /// <summary>The cell's number if the grid is read by columns.</summary>
    public int Transposed;

    private const uint Endless = byte.MaxValue;

    public static SightLines[] OfEachCell(Grid grid, Distance distance) => grid.Shared(distance, () =>
    {
        var sights = new SightLines[grid.CellCount];
        var slope = Slope.Of(grid, distance);
        for (var direction = 0; direction < Directions.Straight; direction++)
        {
            // A view continues that of the next cell, so the cells are taken against the direction.
            for (var index = 0; index < sights.Length; index++)
            {
                var cell = grid.Offsets[direction] < 0 ? index : sights.Length - 1 - index;
                if (!grid.Solid[cell] && grid.CanMove(cell, direction))
                {
                    var next = cell + grid.Offsets[direction];
                    sights[cell].Extend(direction, sights[next], grid.ExitAt[next] >= 0, slope.Gain(cell, next));
                }
            }
        }

        for (var cell = 0; cell < sights.Length; cell++)
        {
            sights[cell].Finish(transposed: (cell % grid.Stride * grid.Rows) + (cell / grid.Stride));
        }

        return sights;
    });

    /// <summary>Lengths as lanes, for people who see <paramref name="r"/> cells far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Within(uint lengths, int r) => Vector128.Min(
        Vector128.WidenLower(Vector128.WidenLower(Vector128.CreateScalarUnsafe(lengths).AsByte())).AsInt32(),
        Vector128.Create(r));

    private static int Lane(uint bytes, int direction) => (byte)(bytes >> (8 * direction));

    private void Extend(int direction, in SightLines next, bool nextIsExit, float gain)
    {
        Gains = Gains.WithElement(direction, gain);
        Views |= (nextIsExit ? 1 : Math.Min((uint)Lane(next.Views, direction) + 1, Endless)) << (8 * direction);
        Reaches |= (nextIsExit ? Endless : Math.Min((uint)Lane(next.Reaches, direction) + 1, Endless)) << (8 * direction);
    }

    private void Finish(int transposed)
    {
        var best = float.NegativeInfinity;
        for (var direction = 0; direction < Directions.Straight; direction++)
        {
            Gains = Lane(Views, direction) > 0 ? Gains : Gains.WithElement(direction, float.NegativeInfinity);
            best = Math.Max(best, Gains[direction]);
        }

        for (var direction = 0; direction < Directions.Straight; direction++)
        {
            Walls |= (Gains[direction] == best ? (uint)Lane(Reaches, direction) : Endless) << (8 * direction);
        }

        Transposed = transposed;
    }
}
