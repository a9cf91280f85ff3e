using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.RouteChange;

/// <summary>
/// The 4 × 4 cells that hold every move of somebody with a given heading: two cells ahead, one behind. Its places count
/// in reading order, and are the bits of a set or the lanes of vectors.
/// </summary>
internal sealed unsafe class MoveWindow
{
    public const int Side = 4;
    public const int Places = Side * Side;

    private readonly int left;
    private readonly int top;
    private readonly int stride;
    private readonly uint[] rectangles;

    private MoveWindow(Grid grid, int heading)
    {
        var (dx, dy) = (Directions.Dx[heading], Directions.Dy[heading]);
        (left, top, stride) = (dx < 0 ? -2 : -1, dy < 0 ? -2 : -1, grid.Stride);
        Offsets = [.. Enumerable.Range(0, Places).Select(MoveTo).Select(move => (move.Dy * stride) + move.Dx)];
        rectangles = [.. Enumerable.Range(0, Places).Select(RectangleTo)];
        NextTwo = (1u << PlaceOf(dx, dy)) | (1u << PlaceOf(2 * dx, 2 * dy));
    }

    /// <summary>What each place adds to the person's cell.</summary>
    public int[] Offsets { get; }

    /// <summary>The set of the next two places along the heading.</summary>
    public uint NextTwo { get; }

    public static MoveWindow[] ForEachHeading(Grid grid) =>
        grid.Shared<MoveWindow[]>(nameof(MoveWindow),
            () => [.. Enumerable.Range(0, Directions.All).Select(heading => new MoveWindow(grid, heading))]);

    public int PlaceOf(int dx, int dy) => ((dy - top) * Side) + dx - left;

    /// <summary>The places whose flag is set, in the window whose first place is <paramref name="corner"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Where(bool* corner, nint row)
    {
        var rows = Vector128.Create(
            *(uint*)corner, *(uint*)(corner + row), *(uint*)(corner + (2 * row)), *(uint*)(corner + (3 * row)));
        return (rows << 7).AsByte().ExtractMostSignificantBits();
    }

    /// <summary>The places with nothing solid in the rectangle from the cell to them.</summary>
    public ushort Unobstructed(bool[] solid, int cell)
    {
        uint obstacles;
        fixed (bool* corner = &solid[cell + Offsets[0]])
        {
            obstacles = Where(corner, stride);
        }

        var places = obstacles == 0 ? ushort.MaxValue : 0;
        for (var place = 0; place < Places && obstacles != 0; place++)
        {
            places |= (rectangles[place] & obstacles) == 0 ? 1 << place : 0;
        }

        return (ushort)places;
    }

    private (int Dx, int Dy) MoveTo(int place) => ((place % Side) + left, (place / Side) + top);

    private uint RectangleTo(int corner)
    {
        static bool IsBetween(int value, int end) => value >= Math.Min(0, end) && value <= Math.Max(0, end);
        return (uint)Enumerable.Range(0, Places)
            .Where(place => IsBetween(MoveTo(place).Dx, MoveTo(corner).Dx) && IsBetween(MoveTo(place).Dy, MoveTo(corner).Dy))
            .Sum(place => 1 << place);
    }
}
