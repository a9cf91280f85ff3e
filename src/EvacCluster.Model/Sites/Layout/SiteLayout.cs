using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Sites.Layout;

/// <summary>A convex piece of floor in a cell that a wall runs through, and the site whose area it adds to.</summary>
internal readonly record struct Fragment(ConvexPolygon Polygon, int Site);

/// <summary>
/// Where the sites are, and how large. The first site of a cell has the cell's number, and any others follow all cells, so most
/// numbers are whole squares or no site at all.
/// </summary>
internal sealed class SiteLayout(Lattice lattice, WalkableFloor floor)
{
    private const int NoSite = 0;
    private const int Whole = 1;

    // For each cell, the index of its first site among the cut ones. The first two entries stand for no site and a whole square.
    private readonly int[] firstOfCell = new int[lattice.CellCount];
    private readonly List<CutSite> cut = [default, new(0, default, lattice.CellArea, Next: -1)];
    private readonly List<int> further = [];

    public Lattice Lattice => lattice;

    public WalkableFloor Floor => floor;

    /// <summary>Every site has a number below this.</summary>
    public int Count => firstOfCell.Length + further.Count;

    public IEnumerable<int> Sites => Enumerable.Range(0, Count).Where(IsSite);

    /// <summary>By cell. A cell that has none is either one whole site or no floor.</summary>
    public Dictionary<int, Fragment[]> Fragments { get; } = [];

    public bool IsSite(int site) => site >= firstOfCell.Length || firstOfCell[site] != NoSite;

    public int CellOf(int site) => site < firstOfCell.Length ? site : Entry(site).Cell;

    /// <summary>0 for the first site of its cell, 1 for the second, and 2 for any other.</summary>
    public int RankOf(int site) => site < firstOfCell.Length ? 0 : Entry(CellOf(site)).Next == site ? 1 : 2;

    /// <summary>From the middle of its cell.</summary>
    public Vector2 OffsetOf(int site) => Entry(site).Offset;

    public Vector2 PositionOf(int site) => lattice.Centre(CellOf(site)) + OffsetOf(site);

    /// <summary>The position of every number, for work that asks for each many times.</summary>
    public Vector2[] AllPositions() => [.. Enumerable.Range(0, Count).Select(PositionOf)];

    /// <summary>The next site of the same cell, or -1.</summary>
    public int After(int site) => Entry(site).Next;

    public double AreaOf(int site) => Entry(site).Area;

    /// <summary>The site whose area holds a point, or -1.</summary>
    /// <remarks>A map asks for every pixel, so it allocates nothing.</remarks>
    public int SiteAt(Vector2 point)
    {
        var cell = lattice.CellAt(point);
        if (!Fragments.TryGetValue(cell, out var fragments))
        {
            return IsSite(cell) ? cell : -1;
        }

        foreach (var fragment in fragments)
        {
            if (fragment.Polygon.Contains(point))
            {
                return fragment.Site;
            }
        }

        return -1;
    }

    public void AddWhole(int cell) => firstOfCell[cell] = Whole;

    /// <summary>Adds a site without any area.</summary>
    public int Add(int cell, Vector2 position)
    {
        // Rounded, so that sites along a straight wall are exactly alike and share their neighbourhoods.
        var offset = position - lattice.Centre(cell);
        var added = new CutSite(cell, new(Math.Round(offset.X, 6), Math.Round(offset.Y, 6)), Area: 0, Next: -1);
        if (!IsSite(cell))
        {
            firstOfCell[cell] = cut.Count;
            cut.Add(added);
            return cell;
        }

        var last = cell;
        while (Entry(last).Next >= 0)
        {
            last = Entry(last).Next;
        }

        OwnEntry(last).Next = Count;
        further.Add(cut.Count);
        cut.Add(added);
        return Count - 1;
    }

    public void Enlarge(int site, double area) => OwnEntry(site).Area = Math.Round(AreaOf(site) + area, 9);

    /// <summary>Appends the sites of the square that reaches this many cells from the middle one.</summary>
    public List<int> Around(int cell, int reach, List<int> sites)
    {
        for (var row = cell - (reach * lattice.Stride); row <= cell + (reach * lattice.Stride); row += lattice.Stride)
        {
            for (var near = Math.Max(row - reach, 0); near <= Math.Min(row + reach, firstOfCell.Length - 1); near++)
            {
                for (var site = IsSite(near) ? near : -1; site >= 0; site = Entry(site).Next)
                {
                    sites.Add(site);
                }
            }
        }

        return sites;
    }

    /// <summary>The nearest site in view of a point, within so many cells; -1 if there is none.</summary>
    public int NearestInView(Vector2 point, int reach) => Around(lattice.CellAt(point), reach, [])
        .OrderBy(site => PositionOf(site).DistanceTo(point)).FirstOrDefault(site => floor.Sees(point, PositionOf(site)), -1);

    /// <summary>It gives the same answer in both directions, even where rounding decides.</summary>
    public bool AreInView(int site, int other) =>
        floor.Sees(PositionOf(Math.Min(site, other)), PositionOf(Math.Max(site, other)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref CutSite Entry(int site) =>
        ref CollectionsMarshal.AsSpan(cut)[site < firstOfCell.Length ? firstOfCell[site] : further[site - firstOfCell.Length]];

    // Whole squares share one entry until one of them changes.
    private ref CutSite OwnEntry(int site)
    {
        if (site < firstOfCell.Length && firstOfCell[site] == Whole)
        {
            firstOfCell[site] = cut.Count;
            cut.Add(cut[Whole]);
        }

        return ref Entry(site);
    }

    private record struct CutSite(int Cell, Vector2 Offset, double Area, int Next);
}
