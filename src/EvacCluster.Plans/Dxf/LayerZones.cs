using EvacCluster.Input;
using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Dxf.Enclosure;
using EvacCluster.Plans.Shapes;
using EvacCluster.Plans.Simulators;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace EvacCluster.Plans.Dxf;

/// <summary>A zone, with its area and its layer.</summary>
internal sealed record LayerZone(string Name, Geometry Area, int Layer);

/// <summary>Makes a zone of each area that the zones' layers enclose, named by the text within it.</summary>
internal static class LayerZones
{
    private const int MostLoops = 200;

    private static readonly Remark Open = new(
        "These lines on the zones' layers enclose nothing, and were left out", "Draw each zone as a closed polyline.");

    private static readonly Remark OffFloor = new(
        "These zones do not lie on the floor, and were left out", "Check that walls enclose them.");

    public static List<LayerZone> Of(
        List<Figure> figures, DrawingTexts texts, DrawnShape walkable, Func<int, string> stem, Remarks remarks, PlanSource source)
    {
        var (floor, names, zones) = (new Area(walkable.ToShape().Segments), new UniqueNames(), new List<LayerZone>());

        // A hatch often lies on its own outline.
        var areas = AreasOf(figures, remarks, source).Where(each => each.Area.Area > 1e-3).DistinctBy(each =>
            (Math.Round(each.Area.Area, 2), Math.Round(each.Area.Centroid.X, 2), Math.Round(each.Area.Centroid.Y, 2)));
        foreach (var (index, (area, layer)) in areas.Index())
        {
            var name = texts.NameOf(area, layer) ?? FormattableString.Invariant($"{stem(layer)}-{index + 1}");
            var inner = area.InteriorPoint.Coordinate.ToVector();
            if (floor.Contains(inner)
                || area.Coordinates.Any(corner => floor.Contains(corner.ToVector() + ((inner - corner.ToVector()).Unit * 0.01))))
            {
                zones.Add(new LayerZone(names.From(name.Length == 1 ? name.ToUpperInvariant() : name), area, layer));
            }
            else
            {
                remarks.Add(OffFloor, inner, $"{Excerpt.Of(name)}");
            }
        }

        return zones;
    }

    private static IEnumerable<(Geometry Area, int Layer)> AreasOf(List<Figure> figures, Remarks remarks, PlanSource source)
    {
        var byClosing =
            figures.ToLookup(figure => figure.Paths.Length <= MostLoops && Array.TrueForAll(figure.Paths, Figure.IsClosed));
        foreach (var figure in byClosing[true])
        {
            var loops = Array.ConvertAll(figure.Paths, Cover.Polygon);
            Areas.RefuseTangles(loops, source);
            yield return (
                loops.Select(loop => GeometryFixer.Fix(loop))
                    .Aggregate((area, loop) => OverlayNGRobust.Overlay(area, loop, SpatialFunction.SymDifference)),
                figure.Layer);
        }

        foreach (var layer in byClosing[false].GroupBy(figure => figure.Layer))
        {
            var faces = new Faces(layer.SelectMany(figure => figure.Segments).As(Divider.Wall), source);
            faces.Edges.FindAll(faces.IsLoose).ForEach(edge => remarks.Add(Open, edge.Line.Middle));
            foreach (var face in faces.All)
            {
                yield return (face.Polygon, layer.Key);
            }
        }
    }
}
