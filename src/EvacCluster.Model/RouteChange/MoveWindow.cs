using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.RouteChange;

/// <summary>
/// The 4 × 4 cells that hold every move of somebody with a given heading: two cells ahead, one behind. Its places count
/// in reading order, and are the bits of a set or the lanes of two vectors.
/// </summary>
internal sealed class MoveWindow
{
    public const int Side = 4;
    public const int Places = Side * Side;

    private readonly int left;
    private readonly int top;
    private readonly int corner;
    private readonly int stride;
    private readonly uint[] rectangles;

    private MoveWindow(Grid grid, int heading)
    {
        var (dx, dy) = (Directions.Dx[heading], Directions.Dy[heading]);
        (left, top, stride) = (dx < 0 ? -2 : -1, dy < 0 ? -2 : -1, grid.Stride);
        Offsets = [.. Enumerable.Range(0, Places).Select(MoveTo).Select(move => (move.Dy * stride) + move.Dx)];
        rectangles = [.. Enumerable.Range(0, Places).Select(RectangleTo)];
        (Own, NextTwo) = (1u << PlaceOf(0, 0), (1u << PlaceOf(dx, dy)) | (1u << PlaceOf(2 * dx, 2 * dy)));
        corner = Offsets[0];
    }

    /// <summary>What each place adds to the person's cell.</summary>
    public int[] Offsets { get; }

    /// <summary>The set of the person's own place.</summary>
    public uint Own { get; }

    /// <summary>The set of the next two places along the heading.</summary>
    public uint NextTwo { get; }

    public static MoveWindow[] ForEachHeading(Grid grid) =>
        grid.Shared<MoveWindow[]>(nameof(MoveWindow),
            () => [.. Enumerable.Range(0, Directions.All).Select(heading => new MoveWindow(grid, heading))]);

    public Vector256<int> OffsetsOf(int half) => Vector256.LoadUnsafe(ref Offsets[0], (nuint)half * (Places / 2));

    public int PlaceOf(int dx, int dy) => ((dy - top) * Side) + dx - left;

    /// <summary>The places around a cell whose flag is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Where(bool[] flags, int cell)
    {
        nint first = cell + corner, row = stride;
        var rows = Vector128.Create(
            CellRun.FourFrom(flags, first), CellRun.FourFrom(flags, first + row),
            CellRun.FourFrom(flags, first + (2 * row)), CellRun.FourFrom(flags, first + (3 * row)));
        return (rows << 7).AsByte().ExtractMostSignificantBits();
    }

    /// <summary>The values around a cell, a lane for each place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<ushort> Read(ushort[] values, int cell)
    {
        nint first = cell + corner, row = stride;
        return Vector256.Create(
            CellRun.FourFrom(values, first), CellRun.FourFrom(values, first + row),
            CellRun.FourFrom(values, first + (2 * row)), CellRun.FourFrom(values, first + (3 * row))).AsUInt16();
    }

    /// <summary>The trail around a cell, in the upper (0) or lower (1) half of the window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe Vector256<float> Read(Trail trail, int cell, int half)
    {
        var first = trail.Values + cell + corner + (2 * half * stride);
        return Vector256.Create(Vector128.Load(first), Vector128.Load(first + stride));
    }

    /// <summary>The places with nothing solid in the rectangle from the cell to them.</summary>
    public ushort Unobstructed(bool[] solid, int cell)
    {
        var obstacles = Where(solid, cell);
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
