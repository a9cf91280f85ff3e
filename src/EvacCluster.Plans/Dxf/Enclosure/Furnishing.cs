using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Shapes;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>Takes from the floor what furniture covers, encloses, or encloses together with a wall.</summary>
internal static class Furnishing
{
    // In metres: a block that is no larger, such as a chair, counts by its hull. That saves most corners of a furnished plan.
    private const double SmallPiece = 0.9;

    // In m²: what furniture cuts off, if it is no larger, is the inside of a counter or a cupboard.
    private const double LargestCupboard = 4;

    // In m²: a part that is smaller and stands alone is a scrap between lines.
    private const double SmallestPart = 0.5;

    // In m²: loose lines of furniture that enclose more stand around floor.
    private const double LargestTable = 20;

    private static readonly Remark CutOff = new(
        "These areas lie between furniture and walls, and were taken for furniture",
        "If one is floor, leave a way to it.");

    /// <returns>The parts of the floor that are left, each of which hangs together, and the thin walls on them.</returns>
    public static (List<Face> Parts, List<Segment> Partitions) Subtract(
        Shape floor, List<Segment> partitions, List<Figure> furniture, Remarks remarks, WorkBudget budget, PlanSource source)
    {
        var pieces = Simplified(furniture);
        WorkBudget.RefuseTooManyCorners(pieces.Sum(piece => piece.Paths.Sum(path => (long)path.Length)), source);
        var lines = pieces.SelectMany(piece => piece.Segments).ToList();
        var graph = new WallGraph(lines.Count == 0 ? [] : [.. lines, .. floor.Segments, .. partitions], budget);
        var ends = lines.SelectMany(line => new[] { line.From, line.To }).Where(graph.IsLooseEnd);
        var faces = new Faces(
            [
                .. floor.Segments.Concat(partitions).As(Divider.Wall),
                .. lines.Concat(graph.Bridges(WallGraph.Slip / 2, ends)).As(Divider.Furniture),
            ],
            source);

        var (area, covered) = (new Area(floor.Segments), new Cover(pieces, budget));
        var parts = faces.All.FindAll(face => area.Contains(face.Inner) && !covered.Holds(face.Inner)
            && (face.Area > LargestTable || face.Sides.Exists(side => !side.IsOfHole && side.Edge.Divider != Divider.Furniture)));
        var main = parts.MaxBy(part => part.Area);
        var cupboards = parts.FindAll(part => part != main && (part.Area < SmallestPart || (part.Area < LargestCupboard
            && part.Sides.Exists(side => !side.IsOfHole && side.Edge.Divider == Divider.Furniture))));
        cupboards.FindAll(part => part.MeanWidth > 0.6).ForEach(part => remarks.Add(CutOff, part.Inner, $"{part.Area:0.#} m²"));
        parts = [.. parts.Except(cupboards)];
        return (parts, faces.Partitions([.. parts]).ConvertAll(edge => edge.Line));
    }

    public static Vector2[] Hull(IEnumerable<Figure> figures) => Array.ConvertAll(
        NetTopologySuite.Geometries.GeometryFactory.Default.CreateMultiPointFromCoords(
            [.. figures.SelectMany(figure => figure.Paths).SelectMany(path => path).Select(Linework.ToCoordinate)])
            .ConvexHull().Coordinates,
        Coordinates.ToVector);

    private static List<Figure> Simplified(List<Figure> furniture) =>
    [
        .. furniture.GroupBy(figure => figure.Group).SelectMany(IEnumerable<Figure> (block) => block.Key is not null
            && Box.Around(block.SelectMany(figure => figure.Paths).SelectMany(path => path)).Size
                is { X: <= SmallPiece, Y: <= SmallPiece }
                ? [new Figure([Hull(block)], block.First().Line)]
                : block),
    ];
}
