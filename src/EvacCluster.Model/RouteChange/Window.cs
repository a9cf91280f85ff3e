using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.RouteChange;

/// <summary>The 5 × 5 cells around a person. Its places count in reading order, and a set of them has a bit for each.</summary>
internal static class Window
{
    public const int Reach = 2;
    public const int Side = (2 * Reach) + 1;
    public const int Places = Side * Side;
    public const int Centre = Places / 2;

    public static int PlaceOf(int dx, int dy) => Centre + (dy * Side) + dx;

    public static (int Dx, int Dy) MoveTo(int place) => ((place % Side) - Reach, (place / Side) - Reach);

    /// <summary>What each place adds to a cell.</summary>
    public static int[] OffsetsIn(Grid grid) =>
        [.. Enumerable.Range(0, Places).Select(MoveTo).Select(move => (move.Dy * grid.Stride) + move.Dx)];

    /// <summary>The places whose flag is set. The flags must go on for three cells after the grid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Where(bool[] flags, int cell, int stride) =>
        RowAt(flags, cell - (2 * stride)) | (RowAt(flags, cell - stride) << Side) | (RowAt(flags, cell) << (2 * Side))
        | (RowAt(flags, cell + stride) << (3 * Side)) | (RowAt(flags, cell + (2 * stride)) << (4 * Side));

    /// <summary>For each cell, the places with nothing solid in the rectangle from the centre to them. Shared by all runs.</summary>
    public static uint[] Unobstructed(Grid grid) => grid.Shared(nameof(Unobstructed), () =>
    {
        bool[] solid = [.. grid.Solid, true, true, true];
        var rectangles = Enumerable.Range(0, Places).Select(RectangleTo).ToArray();
        var unobstructed = new uint[grid.CellCount];
        for (var cell = 0; cell < unobstructed.Length; cell++)
        {
            var obstacles = solid[cell] ? uint.MaxValue : Where(solid, cell, grid.Stride);
            for (var place = 0; place < Places; place++)
            {
                unobstructed[cell] |= ((rectangles[place] & obstacles) == 0 ? 1u : 0) << place;
            }
        }

        return unobstructed;
    });

    private static uint RectangleTo(int corner)
    {
        static bool IsBetween(int value, int end) => value >= Math.Min(0, end) && value <= Math.Max(0, end);
        return (uint)Enumerable.Range(0, Places)
            .Where(place => IsBetween(MoveTo(place).Dx, MoveTo(corner).Dx) && IsBetween(MoveTo(place).Dy, MoveTo(corner).Dy))
            .Sum(place => 1 << place);
    }

    // Each flag is a byte of 0 or 1. The product gathers one bit from each in its top byte.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint RowAt(bool[] flags, int middle)
    {
        var bytes = BinaryPrimitives.ReadUInt64LittleEndian(MemoryMarshal.AsBytes(flags.AsSpan(middle - Reach, sizeof(ulong))));
        return (uint)((bytes * 0x0102_0408_1000_0000) >> 56) & 0b11111;
    }
}
