using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Solids;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Ifc.Stairs;

/// <summary>
/// Finds the treads in the solids of stairs. The solids are all that every program exports alike: walking lines are rare, and
/// the stated risers and treads are often in the wrong unit.
/// </summary>
internal sealed class TreadFinder
{
    /// <summary>In metres. Nobody walks on what has less above it.</summary>
    public const double Headroom = 1.9;

    // In metres: the top of a handrail, a riser or a string is narrower.
    private const double Narrowest = 0.08;

    // In metres: surfaces that touch and differ by less in height, as by a screed, are one.
    private const double Flush = 0.07;
    private const double Joint = 0.04;

    // In metres: a slope is cut into strips that rise by so much.
    private const double RiseOfStrip = 0.15;
    private const double HighestSlope = 30;

    private readonly List<Tread> surfaces = [];

    public void Add(Element part, Body body)
    {
        var faces = body.Solids.SelectMany(solid => solid.Faces.Select(face => new Facet(solid, face)))
            .Where(facet => facet.Shadow > 1e-5).ToLookup(facet => facet.Flatness > 0.9996);

        // A top that is made by clipping is no face of the mesh.
        var tops = body.Solids.Where(solid => !solid.Cuts.IsEmpty).Select(solid => (Solid: solid, Height: solid.Heights().Top))
            .Select(top => (Area: top.Solid.Section(top.Height - 0.001), top.Height));
        var level = faces[true].Select(facet => (Area: facet.Left(facet.Top), Height: facet.Top)).Concat(tops)
            .GroupBy(face => Math.Round(face.Height / 0.004))
            .SelectMany(group => Surfaces(part.Assembly, group.Select(face => face.Area), group.First().Height, isSloped: false))
            .ToList();
        surfaces.AddRange(level);

        // The slope under a flight of steps is not walked on.
        var slopes = faces[false].Where(facet => facet.Flatness > 0.6).ToList();
        var hasSteps = level.Sum(tread => tread.Area.Area) >= 0.2 * slopes.Sum(facet => facet.Shadow);
        if (slopes.Count > 0 && (part.Assembly.Role == Role.Ramp || !hasSteps))
        {
            AddStrips(part.Assembly, slopes);
        }
    }

    /// <summary>A slab that may be a landing.</summary>
    public void Add(Element slab, Geometry area, double top) =>
        surfaces.AddRange(area.Parts().Select(part => new Tread(slab.Assembly, part, top, isSloped: false)));

    /// <summary>From below. Each is what can be seen of a surface from just above it, so undersides drop out.</summary>
    public List<Tread> Find()
    {
        var all = new Nearby<Tread>(surfaces, tread => tread.Area.EnvelopeInternal);
        IEnumerable<Geometry> Above(Tread tread) => all.Near(tread.Area.EnvelopeInternal)
            .Where(other => other.Height - tread.Height is > 0.003 and < Headroom).Select(other => other.Area);
        var seen = surfaces.SelectMany(tread => tread.Area.Minus(Regions.Union(Above(tread))).WiderThan(0.03).Parts()
            .Where(IsWide).Select(part => new Tread(tread.Stair, part, tread.Height, tread.IsSloped))).ToList();
        return [.. Joined(seen).OrderBy(tread => tread.Height)];
    }

    private static bool IsWide(Geometry area) => area.Area > 0.03 && !area.Grown(-Narrowest / 2).IsEmpty;

    private static IEnumerable<Tread> Surfaces(Element stair, IEnumerable<Geometry> faces, double height, bool isSloped) =>
        Regions.Union(faces).Closed(Joint).Parts().Where(IsWide).Select(part => new Tread(stair, part, height, isSloped));

    private static IEnumerable<Tread> Joined(List<Tread> treads)
    {
        var (all, taken) = (new Nearby<Tread>(treads, tread => tread.Area.EnvelopeInternal), new HashSet<Tread>());
        foreach (var first in treads.OrderByDescending(tread => tread.Area.Area).Where(taken.Add))
        {
            List<Tread> group = [first];
            for (var next = 0; next < group.Count; next++)
            {
                var area = group[next].Area;
                group.AddRange(all.Near(area.EnvelopeInternal, Joint).Where(other =>
                    Math.Abs(other.Height - first.Height) <= Flush && other.Area.IsWithinDistance(area, Joint)
                        && taken.Add(other)));
            }

            yield return group.Count == 1 ? first : new Tread(
                first.Stair,
                Regions.Union(group.Select(tread => tread.Area)).Closed(2 * Joint),
                first.Height,
                group.TrueForAll(tread => tread.IsSloped));
        }
    }

    private void AddStrips(Element stair, List<Facet> slopes)
    {
        var (bottom, top) = (slopes.Min(slope => slope.Face.Outline.Min(corner => corner.Z)), slopes.Max(slope => slope.Top));
        for (var height = top; height > Math.Max(bottom, top - HighestSlope); height -= RiseOfStrip)
        {
            Vector3[] Strip(Vector3[] ring) =>
                HalfSpace.Clip(HalfSpace.Clip(ring, corner => height - corner.Z), corner => corner.Z - height + RiseOfStrip);
            var strips = slopes.Select(slope => (slope with { Face = new Face([Strip(slope.Face.Outline)]) }).Left(height));
            surfaces.AddRange(Surfaces(stair, strips, height, isSloped: true));
        }
    }

    private sealed record Facet(Solid Solid, Face Face)
    {
        /// <summary>Its area as seen from above.</summary>
        public double Shadow => Math.Abs(Vector3.AreaOf(Face.Outline).Z);

        /// <summary>The cosine of its slope.</summary>
        public double Flatness => Shadow / Vector3.AreaOf(Face.Outline).Length;

        public double Top => Face.Outline.Max(corner => corner.Z);

        /// <summary>What its solid's cuts leave of it just under a height.</summary>
        public Geometry Left(double height) => Solid.LessCuts(Face.InPlan(), height - 0.001);
    }
}
