using System.Runtime.InteropServices;

namespace EvacCluster.Model.Sites.Layout;

/// <summary>A straight move between two sites whose cells touch, with no wall between them.</summary>
/// <param name="Offset">What it adds to the site's number.</param>
/// <param name="X">Its part along the lattice's rows, in metres.</param>
/// <param name="Y">Its part across them.</param>
/// <param name="Length">In metres.</param>
/// <param name="Direction">The nearest direction of the <see cref="View"/>.</param>
/// <param name="IsLinkedToNext">Whether its end is linked to the end of the next link to the left, which is close beside
/// it.</param>
internal readonly record struct Link(int Offset, float X, float Y, float Length, byte Direction, bool IsLinkedToNext)
{
    /// <summary>The direction in which it arrives, which differs where it leads into a panel that is turned.</summary>
    public byte Arrival { get; init; } = Direction;

    /// <summary>Whether it leads into another panel of the sheet.</summary>
    public bool CrossesJoint { get; init; }
}

/// <summary>A site of another panel that is in view.</summary>
/// <param name="Offset">What it adds to the site's number.</param>
/// <param name="Bit">The cell of the <see cref="View"/> in which it appears.</param>
internal readonly record struct FarSite(int Offset, ulong Bit);

/// <summary>What lies around a site. Sites that are alike share one, as all those in the open do.</summary>
/// <param name="Links">From right to left.</param>
/// <param name="FirstInView">The cells of the <see cref="View"/> whose first site can be seen.</param>
/// <param name="SecondInView">Those whose second site can be seen.</param>
/// <param name="AreaAhead">For each direction, the weighted sum of the true areas in view.</param>
/// <param name="Rank">Which site of its cell it is, from 0.</param>
internal sealed record Neighbourhood(Link[] Links, ulong FirstInView, ulong SecondInView, float[] AreaAhead, int Rank)
{
    /// <summary>That of a number which is no site.</summary>
    public static Neighbourhood None { get; } = new([], 0, 0, new float[View.Directions], 0);

    /// <summary>The sites that are seen through a joint; null if there are none.</summary>
    public FarSite[]? Beyond { get; init; }

    /// <summary>Appends the sites that a site with this neighbourhood is linked to.</summary>
    public void AddLinked(int site, List<int> sites)
    {
        foreach (var link in Links)
        {
            sites.Add(site + link.Offset);
        }
    }

    public bool Equals(Neighbourhood? other) =>
        other is not null && (FirstInView, SecondInView, Rank) == (other.FirstInView, other.SecondInView, other.Rank)
        && Links.AsSpan().SequenceEqual(other.Links) && AreaAhead.AsSpan().SequenceEqual(other.AreaAhead)
        && Beyond.AsSpan().SequenceEqual(other.Beyond);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.Add(FirstInView);
        hash.AddBytes(MemoryMarshal.AsBytes(AreaAhead.AsSpan()));
        Array.ForEach(Links, link => hash.Add(link));
        return hash.ToHashCode();
    }
}
