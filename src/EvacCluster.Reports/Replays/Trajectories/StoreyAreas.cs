using EvacCluster.Model.Buildings;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Precision;

namespace EvacCluster.Reports.Replays.Trajectories;

/// <summary>The walkable area of a building with storeys, in the user's coordinates.</summary>
internal static class StoreyAreas
{
    private static readonly GeometryFactory Shapes = GeometryFactory.Default;

    /// <summary>For each storey, its part of a <see cref="WalkableArea"/>. It is empty where nobody walks.</summary>
    public static Geometry[] Of(Geometry onSheet, Building building)
    {
        var parts = Enumerable.Range(0, onSheet.NumGeometries).Select(onSheet.GetGeometryN).Where(part => !part.IsEmpty)
            .ToLookup(part => building.PanelAt(new(part.Coordinate.X, part.Coordinate.Y)));
        return [.. building.Storeys.Select((storey, index) =>
        {
            var (axis, origin) = (storey.Axis, storey.FromSheet(default));
            var back = new AffineTransformation(axis.X, -axis.Y, origin.X, axis.Y, axis.X, origin.Y);
            return GeometryPrecisionReducer.Reduce(back.Transform(Shapes.BuildGeometry(parts[index])), new PrecisionModel(1e6));
        })];
    }

    /// <summary>All storeys and stairs, seen from above. The formats for trajectories have only one plane.</summary>
    public static Geometry Footprint(Geometry[] floors, Building building)
    {
        var mitred = new BufferParameters { JoinStyle = JoinStyle.Mitre };
        var treads = building.Stairs
            .SelectMany(stair => stair.Sections.Zip(stair.Sections.Skip(1), (low, high) => (Low: low.Line, High: high.Line)))
            .Distinct()
            .Select(sides => new[] { sides.Low.From, sides.Low.To, sides.High.From, sides.High.To })
            .Select(corners => Shapes.CreateMultiPointFromCoords(Array.ConvertAll(corners, at => new Coordinate(at.X, at.Y))))
            .Select(corners => corners.ConvexHull().Buffer(WalkableArea.Margin, mitred));
        return WalkableArea.Union(floors.Where(floor => !floor.IsEmpty).DistinctBy(floor => floor.AsText()).Concat(treads));
    }
}
