using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Sites.Layout;

/// <summary>The part of a site's floor that lies in a zone.</summary>
/// <param name="Site">The site.</param>
/// <param name="Area">In m².</param>
/// <param name="Point">A point of that part.</param>
internal readonly record struct SitePart(int Site, double Area, Vector2 Point);

/// <summary>How much of each site lies in a zone. The parts add up to the zone's true floor area, however thin it is.</summary>
internal sealed class ZoneCover
{
    private readonly Area? area;

    /// <param name="layout">The sites.</param>
    /// <param name="shape">In the lattice's coordinates. A point stands for the site nearest to it.</param>
    public ZoneCover(SiteLayout layout, Shape shape)
    {
        area = shape.IsArea ? new Area(shape.Segments) : null;
        var parts = area is not null
            ? layout.Lattice.CellsIn(area.Outline.Bounds).SelectMany(cell => PartsIn(cell, layout, area))
            : shape.Corners.Select(point => (Site: layout.NearestInView(point, 2), point)).Where(found => found.Site >= 0)
                .Select(found => new SitePart(found.Site, Math.Max(layout.AreaOf(found.Site), 1e-6), found.point));
        Parts = [.. parts.GroupBy(part => part.Site).OrderBy(ofSite => ofSite.Key)
            .Select(ofSite => ofSite.MaxBy(part => part.Area) with { Area = ofSite.Sum(part => part.Area) })
            .Where(part => part.Area > 1e-7)];
        FloorArea = Parts.Sum(part => part.Area);
    }

    /// <summary>One for each site, in the order of the sites.</summary>
    public SitePart[] Parts { get; }

    public double FloorArea { get; }

    public bool Contains(Vector2 point) => area?.Contains(point) == true;

    /// <summary>Whether a straight way comes into the zone, or onto its outline.</summary>
    public bool IsTouchedBy(Segment way) => Contains(way.To) || area?.Outline.Touches(way, 1e-6) == true;

    private static IEnumerable<SitePart> PartsIn(int cell, SiteLayout layout, Area area)
    {
        var (lattice, fragments) = (layout.Lattice, layout.Fragments.GetValueOrDefault(cell));
        if (fragments is null && !layout.IsSite(cell))
        {
            return [];
        }

        var centre = lattice.Centre(cell);
        if (fragments is null && !area.Outline.Touches(new(centre, centre), 0.71 * lattice.CellSize))
        {
            return area.Contains(centre) ? [new(cell, lattice.CellArea, centre)] : [];
        }

        var sides = area.Outline.Near(centre, 0.71 * lattice.CellSize);
        return (fragments ?? [new(ConvexPolygon.Of(lattice.Square(cell)), cell)]).Where(fragment => fragment.Site >= 0)
            .SelectMany(fragment => fragment.Polygon.CutBy(sides).Where(piece => area.Contains(piece.Centre)),
                (fragment, piece) => new SitePart(fragment.Site, piece.Area, piece.Centre));
    }
}
