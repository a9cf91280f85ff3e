using System.Text.RegularExpressions;
using EvacCluster.Input;
using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO;
using Location = EvacCluster.Input.Location;

namespace EvacCluster.Plans.Shapes;

/// <summary>Parses well-known text, with the checks that the library leaves out.</summary>
internal static partial class Wkt
{
    private const int Deepest = 32;
    private const string Example =
        "Write it as POLYGON ((0 0, 4.5 0, 4.5 3, 0 0)) or LINESTRING (0 1, 0 2), with decimal points.";

    public static bool Recognises(string text) => Keyword().IsMatch(text.AsSpan(0, Math.Min(text.Length, 1000)));

    /// <summary>All geometries of the text, in metres. The library alone would stop after the first, and say nothing.</summary>
    public static Geometry Parse(string text, double metresPerUnit, Location location)
    {
        var reader = new WKTReader { FixStructure = true };
        var parts = new List<Geometry>();
        var (start, depth, line) = (0, 0, 1);
        InputException Error(string cause) =>
            new(location with { Line = location.Line > 0 ? location.Line : line }, cause, Example);
        if (text.AsSpan().Count(',') + text.AsSpan().Count('(') > WorkBudget.MostCorners)
        {
            throw new InputException(location, "The drawing has over 500,000 corners, which is the limit.", WorkBudget.Remedy);
        }

        for (var at = 0; at < text.Length; at++)
        {
            depth += text[at] switch { '(' => 1, ')' => -1, _ => 0 };
            if (depth is < 0 or > Deepest)
            {
                throw Error(
                    depth < 0
                        ? "A bracket closes that was never opened."
                        : $"The WKT is nested deeper than the limit of {Deepest} levels.");
            }

            if (text[at] == ')' && depth == 0)
            {
                var part = text.AsSpan(start, at + 1 - start).TrimStart("\r\n\t ;,\"");
                line += text.AsSpan(start, at + 1 - start - part.Length).Count('\n');
                parts.Add(Read(reader, part.ToString(), Error));
                (start, line) = (at + 1, line + part.Count('\n'));
            }
        }

        if (text.AsSpan(start).Trim("\r\n\t ;\"") is { IsEmpty: false } rest)
        {
            throw Error(
                depth > 0
                    ? "The WKT ends before its brackets are closed."
                    : $"{Excerpt.Of(rest)} is not a WKT shape with coordinates.");
        }

        var all = AffineTransformation.ScaleInstance(metresPerUnit, metresPerUnit)
            .Transform(GeometryFactory.Default.CreateGeometryCollection([.. parts]));
        return all.IsEmpty ? throw Error("The WKT holds no shape.")
            : Array.TrueForAll(all.Coordinates, point =>
                Math.Abs(point.X) <= Building.Furthest && Math.Abs(point.Y) <= Building.Furthest)
                ? all
            : throw new InputException(
                location,
                "A coordinate is no number, or is over 100,000 km from the origin.",
                "Correct it, or give the unit in 'map.unit'.");
    }

    /// <summary>The points of a POINT or MULTIPOINT, in metres.</summary>
    public static List<Vector2> Points(string text, double metresPerUnit, Location location)
    {
        var geometry = Parse(text, metresPerUnit, location);
        return geometry.Dimension == Dimension.Point
            ? [.. DrawnShape.Of(geometry).ToShape().Corners]
            : throw new InputException(
                location, "The WKT holds lines or areas, not points.", "Write it as MULTIPOINT (1 2, 1.5 2).");
    }

    private static Geometry Read(WKTReader reader, string text, Func<string, InputException> error)
    {
        try
        {
            // An empty shape ends the library's reading just as well as a bracket does.
            return text.AsSpan(0, text.IndexOf('(')).Contains("EMPTY", StringComparison.OrdinalIgnoreCase)
                ? throw error("The WKT starts with an empty shape.")
                : reader.Read(text.Replace('\u00A0', ' '));
        }
        catch (Exception fault) when (fault is not (InputException or OutOfMemoryException))
        {
            // The library reports bad text by whatever exception its parsing runs into.
            throw error($"The WKT that starts with {Excerpt.Of(text)} cannot be read: {Excerpt.Of(fault.Message)}.");
        }
    }

    [GeneratedRegex(@"^\W*(SRID=[0-9]+;)?\s*((MULTI)?POLYGON|GEOMETRYCOLLECTION)\s*(Z|M|ZM)?\s*\(", RegexOptions.IgnoreCase)]
    private static partial Regex Keyword();
}
