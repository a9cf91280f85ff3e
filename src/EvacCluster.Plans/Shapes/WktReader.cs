using EvacCluster.Input;
using EvacCluster.Input.Settings;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace EvacCluster.Plans.Shapes;

/// <summary>Reads a walkable area in WKT. The study gives its exits and zones.</summary>
internal static class WktReader
{
    // In metres: few buildings are longer, and most plans in centimetres are.
    private const double LongestLikely = 500;

    public static ImportedPlan Read(string text, PlanSource source)
    {
        source.Allow("a WKT plan", "unit", "exits", "zones");
        var unit = source.Options.Get(MapKeys.Unit) ?? "m";
        var geometry = Wkt.Parse(text, MapKeys.Units[unit], source.Start);
        var bounds = geometry.EnvelopeInternal;
        var size = FormattableString.Invariant($"{bounds.Width:G6} by {bounds.Height:G6} m");
        var remedy =
            $"It measures {size}. If its coordinates are not in {unit}, give 'map.unit': mm, cm, ft or in. "
            + "Degrees must be projected first.";
        DrawingCutter.RefuseOversize(bounds, remedy, source);
        if (source["unit"] is null && bounds.MaxExtent > LongestLikely)
        {
            source.Warn(
                $"The plan measures {size}, which is large for a building.",
                "Give 'map.unit': cm or mm if that is its unit, or m if it is right.");
        }

        var drawing = new Drawing(Walkable(geometry, source)) { SizeRemedy = remedy, MetresPerUnit = MapKeys.Units[unit] };
        AddStudyShapes(drawing, MapKeys.Units[unit], source);
        if (drawing.Exits.Count == 0 && !source.IsStorey)
        {
            var wall = drawing.Walkable.Segments.MaxBy(segment => segment.Length);
            string Point(Coordinate? point) =>
                FormattableString.Invariant($"{point?.X / MapKeys.Units[unit]:0.##} {point?.Y / MapKeys.Units[unit]:0.##}");
            source.Warn(
                "WKT has no exits, and the study gives none.",
                $"Add 'map.exits', such as --set \"map.exits.A=LINESTRING ({Point(wall?.MidPoint)}, "
                + $"{Point(wall?.PointAlong(0.5 + Math.Min(0.5, 1 / wall.Length)))})\".");
        }

        return DrawingCutter.Cut(drawing, source);
    }

    public static DrawnShape Walkable(Geometry geometry, PlanSource source)
    {
        if (PolygonExtracter.GetPolygons(geometry).Count == 0)
        {
            throw source.Error("The WKT holds no polygon.", "Draw the walkable area as a POLYGON, with obstacles as its holes.");
        }

        var others = DrawnShape.LinesAndPoints(geometry);
        if (others.Count > 0)
        {
            source.Warn(
                "Lines and points in the WKT are not modelled: "
                + $"{Excerpt.List(others.Select(part => DrawnShape.Describe(part.Coordinate)), "; ")}.",
                "Draw walls as holes of the walkable area, and give exits in 'map.exits'.");
        }

        return Areas.Walkable([geometry], [], source);
    }

    /// <summary>
    /// Adds the study's <c>map.exits</c> and <c>map.zones</c>, which replace the drawing's own of the same name.
    /// </summary>
    public static void AddStudyShapes(Drawing drawing, double metresPerUnit, PlanSource source)
    {
        foreach (var (name, shape) in StudyShapes("exits", metresPerUnit, source))
        {
            var own = drawing.Exits.Find(exit => string.Equals(exit.Name, name, StringComparison.OrdinalIgnoreCase));
            drawing.Exits.Remove(own!);
            drawing.Exits.Add(own is null ? new DrawnExit(name, shape) : own with { Shape = shape });
        }

        foreach (var (name, shape) in StudyShapes("zones", metresPerUnit, source))
        {
            var own = drawing.Zones.Find(zone => string.Equals(zone.Name, name, StringComparison.OrdinalIgnoreCase));
            drawing.Zones.Remove(own!);
            drawing.Zones.Add(own is null ? new DrawnZone(name, shape) : own with { Shape = shape });
        }
    }

    private static IEnumerable<(string Name, DrawnShape Shape)> StudyShapes(string key, double metresPerUnit, PlanSource source)
    {
        foreach (var entry in source[key]?.AsTable($"map.{key}").Entries ?? [])
        {
            var geometry = Wkt.Parse(entry.Value.AsText($"map.{key}.{entry.Key}"), metresPerUnit, entry.Value.Location);
            var (areas, lines) = (PolygonExtracter.GetPolygons(geometry).Count, DrawnShape.LinesAndPoints(geometry).Count);
            if (string.IsNullOrWhiteSpace(entry.Key) || (lines > 0 && (areas > 0 || key == "zones")))
            {
                throw entry.Value.Error(
                    $"{Excerpt.Of(entry.Key)} is not a named shape that '{key}' can take.",
                    "A zone is a polygon; an exit is polygons or lines, not both.");
            }

            var shape = areas > 0 ? Areas.Walkable([geometry], [], source) : DrawnShape.Of(geometry);
            yield return (
                entry.Key.Length == 1 ? entry.Key.ToUpperInvariant() : entry.Key,
                shape.Lines.Count > 0
                    ? shape
                    : throw entry.Value.Error($"{Excerpt.Of(entry.Key)} has no area.", "Check its corners."));
        }
    }
}
