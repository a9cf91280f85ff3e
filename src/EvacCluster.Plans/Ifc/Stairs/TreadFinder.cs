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
    private const int MostStrips = 200;

    private readonly List<Tread> surfaces = [];

    public void Add(Element part, Body body)
    {
        var stair = part.Whole is { Role: Role.Stair or Role.Ramp } whole ? whole : part;
        var faces = body.Solids.SelectMany(solid => solid.Faces.Select(face => (Solid: solid, Face: face, Area: Vector3.AreaOf(face.Outline))))
            .Where(face => Math.Abs(face.Area.Z) > 1e-5).ToLookup(face => Math.Abs(face.Area.Z) / face.Area.Length > 0.9996);
        var level = faces[true].GroupBy(face => Math.Round(face.Face.Outline.Max(corner => corner.Z) / 0.004))
            .SelectMany(group => Surfaces(
                stair, group.Select(face => (face.Solid, face.Face)), group.First().Face.Outline.Max(corner => corner.Z), false))
            .ToList();
        surfaces.AddRange(level);

        // The slope under a flight of steps is not walked on.
        var slopes = faces[false].Where(face => Math.Abs(face.Area.Z) > 0.6 * face.Area.Length).ToList();
        if (slopes.Count > 0 && (stair.Role == Role.Ramp || level.Sum(tread => tread.Area.Area) < 0.2 * slopes.Sum(face => Math.Abs(face.Area.Z))))
        {
            AddStrips(stair, slopes.ConvertAll(face => (face.Solid, face.Face)));
        }
    }

    /// <summary>A slab that may be a landing.</summary>
    public void Add(Element slab, Geometry area, double top) => surfaces.AddRange(
        area.Parts().Select(part => new Tread(slab.Whole is { Role: Role.Stair or Role.Ramp } whole ? whole : slab, part, top, false)));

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

    private static IEnumerable<Tread> Surfaces(Element stair, IEnumerable<(Solid Solid, Face Face)> faces, double height, bool isSloped) =>
        Regions.Union(faces.Select(face => face.Solid.LessCuts(face.Face.InPlan(), height - 0.001))).Closed(Joint).Parts()
            .Where(IsWide).Select(part => new Tread(stair, part, height, isSloped));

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
                    Math.Abs(other.Height - first.Height) <= Flush && other.Area.IsWithinDistance(area, Joint) && taken.Add(other)));
            }

            yield return group.Count == 1 ? first : new Tread(
                first.Stair,
                Regions.Union(group.Select(tread => tread.Area)).Closed(2 * Joint),
                first.Height,
                group.TrueForAll(tread => tread.IsSloped));
        }
    }

    private void AddStrips(Element stair, List<(Solid Solid, Face Face)> slopes)
    {
        var heights = slopes.SelectMany(slope => slope.Face.Outline).Select(corner => corner.Z).ToList();
        var (bottom, top) = (heights.Min(), heights.Max());
        foreach (var height in Enumerable.Range(0, MostStrips).Select(strip => top - (strip * RiseOfStrip)).TakeWhile(at => at > bottom))
        {
            Vector3[] Strip(Vector3[] ring) =>
                HalfSpace.Clip(HalfSpace.Clip(ring, corner => height - corner.Z), corner => corner.Z - height + RiseOfStrip);
            surfaces.AddRange(Surfaces(stair, slopes.Select(slope => (slope.Solid, new Face([Strip(slope.Face.Outline)]))), height, true));
        }
    }
}
