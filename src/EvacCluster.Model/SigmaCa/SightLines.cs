using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.SigmaCa;

/// <summary>
/// What the plan shows from one cell in the four directions, for any r. Each number is four bytes, one for each direction.
/// </summary>
/// <param name="Gains">S(here) − S(next).</param>
/// <param name="Views">The cells before the first solid one, or up to and with the first exit cell.</param>
/// <param name="Reaches">The same, but endless where the view ends at an exit.</param>
/// <param name="Steepest">1 where no direction has a larger gain.</param>
internal record struct SightLines(Vector128<float> Gains, uint Views, uint Reaches, uint Steepest)
{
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

        foreach (ref var sight in sights.AsSpan())
        {
            sight.FindSteepest();
        }

        return sights;
    });

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Lanes(uint bytes) =>
        Vector128.WidenLower(Vector128.WidenLower(Vector128.CreateScalarUnsafe(bytes).AsByte())).AsInt32();

    /// <summary>Views or reaches for people who see <paramref name="r"/> cells far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Within(uint lengths, int r) => Vector128.Min(Lanes(lengths), Vector128.Create(r));

    private static int Lane(uint bytes, int direction) => (byte)(bytes >> (8 * direction));

    private void Extend(int direction, in SightLines next, bool nextIsExit, float gain)
    {
        Gains = Gains.WithElement(direction, gain);
        Views |= (nextIsExit ? 1 : Math.Min((uint)Lane(next.Views, direction) + 1, Endless)) << (8 * direction);
        Reaches |= (nextIsExit ? Endless : Math.Min((uint)Lane(next.Reaches, direction) + 1, Endless)) << (8 * direction);
    }

    private void FindSteepest()
    {
        var best = float.NegativeInfinity;
        for (var direction = 0; direction < Directions.Straight; direction++)
        {
            best = Lane(Views, direction) > 0 ? Math.Max(best, Gains[direction]) : best;
        }

        for (var direction = 0; direction < Directions.Straight; direction++)
        {
            Steepest |= Gains[direction] == best ? 1u << (8 * direction) : 0;
        }
    }
}
