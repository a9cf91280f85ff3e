using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Calibrated.People;

/// <summary>Who stands on which site. Clearing it costs only the sites that were used.</summary>
internal sealed class Occupancy(SiteMap sites)
{
    private const int Blocked = -1;

    private readonly Spot[] spots = new Spot[sites.Layout.Count];
    private readonly int[] used = new int[sites.Layout.Count];
    private readonly int cellCount = sites.Lattice.CellCount;
    private readonly int rowBytes = sites.Lattice.Stride / 8;

    // A bit for each cell whose first site is taken, and the same for second sites.
    private readonly byte[] first = new byte[(sites.Lattice.CellCount / 8) + 2];
    private readonly byte[] second = new byte[(sites.Lattice.CellCount / 8) + 2];
    private int usedCount;

    /// <summary>False while somebody stands on it, and once it is blocked.</summary>
    public bool IsFree(int site) => spots[site].PersonPlusOne == 0;

    /// <summary>Negative for nobody.</summary>
    public int OccupantOf(int site) => spots[site].PersonPlusOne - 1;

    public void Put(int person, int site)
    {
        Mark(site, person + 1);
        SetBit(site, true);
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
        var corner = (site < cellCount ? site : sites.Layout.CellOf(site)) - (View.Radius * ((8 * rowBytes) + 1));
        var seen = Window(first, corner) & around.FirstInView;
        return around.SecondInView == 0 ? seen : seen | (Window(second, corner) & around.SecondInView);
    }

    public void Clear()
    {
        foreach (var site in used.AsSpan(0, usedCount))
        {
            spots[site] = default;
            SetBit(site, false);
        }

        usedCount = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Window(byte[] plane, int corner)
    {
        var (window, start) = (0UL, corner >> 3);
        for (var row = 0; row <= 2 * View.Radius; row++)
        {
            var bits = BinaryPrimitives.ReadUInt16LittleEndian(plane.AsSpan(start + (row * rowBytes), 2));
            window |= (ulong)(byte)(bits >> (corner & 7)) << (8 * row);
        }

        return window;
    }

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
