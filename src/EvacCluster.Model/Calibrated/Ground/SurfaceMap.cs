using System.Runtime.CompilerServices;

namespace EvacCluster.Model.Calibrated.Ground;

/// <summary>
/// The surface of each site. Plain floor takes no memory, so a terrain that is drawn anew for each run costs little.
/// </summary>
internal sealed class SurfaceMap
{
    private const int PageBits = 8;
    private const int PageSize = 1 << PageBits;

    private static readonly Surface[] PlainPage = [.. Enumerable.Repeat(new Surface(), PageSize)];

    private readonly Surface[][] pages;

    public SurfaceMap(int siteCount) => pages = [.. Enumerable.Repeat(PlainPage, (siteCount >> PageBits) + 1)];

    public ref readonly Surface this[int site]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref pages[site >> PageBits][site & (PageSize - 1)];
    }

    /// <summary>
    /// Changes some sites, each by the share of it that is meant. Sites that were alike and get the same share stay alike.
    /// </summary>
    public void Paint(IEnumerable<(int Site, double Share)> parts, Func<Surface, double, Surface> change)
    {
        var changed = new Dictionary<(Surface, double), Surface>();
        foreach (var (site, share) in parts)
        {
            var page = pages[site >> PageBits] = pages[site >> PageBits] == PlainPage ? [.. PlainPage] : pages[site >> PageBits];
            ref var surface = ref page[site & (PageSize - 1)];
            var key = (surface, share);
            surface = changed.TryGetValue(key, out var known) ? known : changed[key] = change(surface, share);
        }
    }
}
