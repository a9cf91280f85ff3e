using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Calibrated.People;

/// <summary>Who stands on which site. Clearing it costs only the sites that were used.</summary>
internal sealed class Occupancy(SiteMap sites, Walker[] walkers, bool hasWidePeople)
{
    private const int Blocked = -1;

    private readonly Spot[] spots = EmptySpots(sites.Layout.Count);
    private readonly int[] used = ArrayPool<int>.Shared.Rent(sites.Layout.Count);
    private readonly int cellCount = sites.Lattice.CellCount;
    private readonly int rowBytes = sites.Lattice.Stride / 8;

    // A bit for each cell whose first site is taken, and the same for second sites.
    private readonly byte[] first = new byte[(sites.Lattice.CellCount / 8) + 2];
    private readonly byte[] second = new byte[(sites.Lattice.CellCount / 8) + 2];

    // A bit for each cell whose first site is taken by somebody who needs more room than one.
    private readonly byte[] wide = new byte[hasWidePeople ? (sites.Lattice.CellCount / 8) + 2 : 0];
    private int usedCount;

    /// <summary>False while somebody stands on it, and once it is blocked.</summary>
    public bool IsFree(int site) => spots[site].PersonPlusOne == 0;

    /// <summary>Negative for nobody.</summary>
    public int OccupantOf(int site) => spots[site].PersonPlusOne - 1;

    /// <summary>
    /// Where the occupant of a site near this one is kept. It is only for fetching ahead, and must not be read.
    /// </summary>
    public ref readonly int SpotNear(int site, int offset) => ref Unsafe.Add(ref spots[site], offset).PersonPlusOne;

    public void Put(int person, int site)
    {
        Mark(site, person + 1);
        SetBit(site, true);
        if (wide.Length > 0 && site < cellCount)
        {
            wide[site >> 3] =
                (byte)(walkers[person].Size > 1 ? wide[site >> 3] | (1 << (site & 7)) : wide[site >> 3] & ~(1 << (site & 7)));
        }
    }

    /// <summary>Returns a bit for each direction in which somebody has waited to step onto it.</summary>
    public int Vacate(int site)
    {
        ref var spot = ref spots[site];
        var watchers = spot.Watchers;
        (spot.PersonPlusOne, spot.Watchers) = (0, 0);
        SetBit(site, false);
        return watchers;
    }

    /// <summary>Notes that somebody waits to step onto a taken site in this direction.</summary>
    public void Watch(int site, int direction) => spots[site].Watchers |= (byte)(1 << direction);

    /// <summary>Nobody steps on it again in this run.</summary>
    public void Block(int site)
    {
        Mark(site, Blocked);
        SetBit(site, false);
    }

    /// <summary>The cells of a site's <see cref="View"/> in which it sees somebody.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong SeenFrom(int site, Neighbourhood around)
    {
        var corner = CornerOf(site);
        var seen = Window(first, corner) & around.FirstInView;
        seen = around.SecondInView == 0 ? seen : seen | (Window(second, corner) & around.SecondInView);
        return around.Beyond is null ? seen : seen | SeenBeyond(site, around.Beyond);
    }

    /// <summary>Those of the cells seen from a site that hold somebody who takes more room than one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong WideAmong(ulong seen, int site) =>
        wide.Length == 0 ? 0 : seen & Window(wide, CornerOf(site)) & Window(first, CornerOf(site));

    /// <summary>Who stands on the first site of a cell of a site's view; negative for nobody.</summary>
    public int OccupantInView(int site, int bit) => OccupantOf(CornerOf(site) + (bit / 8 * 8 * rowBytes) + (bit % 8));

    public void Clear()
    {
        foreach (var site in used.AsSpan(0, usedCount))
        {
            spots[site] = default;
            SetBit(site, false);
        }

        usedCount = 0;
    }

    /// <summary>Hands its memory to the next one. It must not be used again.</summary>
    public void Retire()
    {
        ArrayPool<Spot>.Shared.Return(spots);
        ArrayPool<int>.Shared.Return(used);
    }

    private static Spot[] EmptySpots(int count)
    {
        var spots = ArrayPool<Spot>.Shared.Rent(count);
        Array.Clear(spots, 0, count);
        return spots;
    }

    private ulong SeenBeyond(int site, FarSite[] beyond)
    {
        var seen = 0UL;
        foreach (var (offset, bit) in beyond)
        {
            seen |= spots[site + offset].PersonPlusOne > 0 ? bit : 0;
        }

        return seen;
    }

    // The cell of the lowest bit in a site's view.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CornerOf(int site) =>
        (site < cellCount ? site : sites.Layout.CellOf(site)) - (View.Radius * ((8 * rowBytes) + 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Window(byte[] plane, int corner)
    {
        // One check of the bounds serves all seven rows.
        ref var row = ref MemoryMarshal.GetReference(plane.AsSpan(corner >> 3, (2 * View.Radius * rowBytes) + 2));
        var (low, high) = (
            Row(ref row, 0) | (Row(ref row, 2) << 16) | (Row(ref row, 4) << 32) | (Row(ref row, 6) << 48),
            Row(ref row, 1) | (Row(ref row, 3) << 16) | (Row(ref row, 5) << 32));
        const ulong LowBytes = 0x00FF_00FF_00FF_00FF;
        return ((low >> (corner & 7)) & LowBytes) | (((high >> (corner & 7)) & LowBytes) << 8);
    }

    // x64 and Arm both store the low byte first.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Row(ref byte start, int row) => Unsafe.ReadUnaligned<ushort>(ref Unsafe.Add(ref start, row * rowBytes));

    private void Mark(int site, int personPlusOne)
    {
        ref var spot = ref spots[site];
        if (!spot.IsUsed)
        {
            used[usedCount++] = site;
        }

        (spot.PersonPlusOne, spot.IsUsed) = (personPlusOne, true);
    }

    // A third site of a cell is a stepping stone, and has no bit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetBit(int site, bool isTaken)
    {
        if (site < cellCount || sites.Around[site].Rank == 1)
        {
            var cell = site < cellCount ? site : sites.Layout.CellOf(site);
            ref var bits = ref (site < cellCount ? first : second)[cell >> 3];
            bits = (byte)(isTaken ? bits | (1 << (cell & 7)) : bits & ~(1 << (cell & 7)));
        }
    }

    private struct Spot
    {
        public int PersonPlusOne;
        public byte Watchers;
        public bool IsUsed;
    }
}
