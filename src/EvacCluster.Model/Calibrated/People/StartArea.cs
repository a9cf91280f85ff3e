using EvacCluster.Model.Geometry;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Calibrated.People;

/// <summary>The sites on which some people may start, and how much of their zone's floor each of them has.</summary>
internal sealed class StartArea
{
    private readonly SiteMap map;
    private readonly double[]? areas;
    private readonly Dictionary<int, Vector2> points = [];

    public StartArea(SiteMap map, IEnumerable<SitePart> parts)
    {
        var (sites, sizes) = (new List<int>(), new List<double>());
        foreach (var part in parts.Where(part => part.Area > 0))
        {
            sites.Add(part.Site);
            sizes.Add(part.Area);
            if (part.Point != map.Layout.PositionOf(part.Site))
            {
                points[part.Site] = part.Point;
            }
        }

        (this.map, Sites, Area) = (map, [.. sites], sizes.Sum());
        areas = sizes.Count == 0 || sizes.Max() - sizes.Min() < 1e-6 ? null : [.. sizes];
    }

    public int[] Sites { get; }

    public double Area { get; }

    /// <summary>How many people fit: one on a site, and no more than one for each cell's worth of floor.</summary>
    public int Room => Math.Min(Sites.Length, (int)Math.Ceiling((Area / map.Lattice.CellArea) - 1e-3));

    /// <summary>Where somebody on a site stands: inside their zone, also where the middle of the site is not.</summary>
    public Vector2 PointOn(int site) => points.TryGetValue(site, out var point) ? point : map.Layout.PositionOf(site);

    /// <summary>The floor that the site at this index of <see cref="Sites"/> has in the zone.</summary>
    public double AreaAt(int index) => areas?[index] ?? (Area / Sites.Length);

    public StartArea Where(Func<int, bool> isKept) =>
        Array.TrueForAll(Sites, site => isKept(site)) ? this : new(map, Sites.Index()
        .Where(site => isKept(site.Item)).Select(site => new SitePart(site.Item, AreaAt(site.Index), PointOn(site.Item))));

    /// <summary>
    /// The running sums of weights to draw sites by, or null if all are alike. Large sites are taken first and then drawn in
    /// vain, so they weigh more than their area. That way each site is taken in proportion to its area.
    /// </summary>
    public double[]? CumulativeWeights(int people)
    {
        if (areas is null)
        {
            return null;
        }

        var (sums, sum, area, weight) = (new double[areas.Length], 0.0, 0.0, 0.0);
        for (var index = 0; index < sums.Length; index++)
        {
            if (areas[index] != area)
            {
                area = areas[index];
                weight = -PortableMath.Log(1 - Math.Min(Math.Max(people, 1) * area / Area, 0.999));
            }

            sums[index] = sum += weight;
        }

        return sums;
    }
}
