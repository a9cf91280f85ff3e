using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Union;
using NetTopologySuite.Simplify;

namespace EvacCluster.Reports.Replays.Trajectories;

/// <summary>The cells that people can stand on, as a shape in the plan's coordinates.</summary>
internal static class WalkableArea
{
    private static readonly GeometryFactory Shapes = GeometryFactory.Default;

    /// <summary>Leaves out the parts in which nobody starts, since PedPy takes only an area that is one polygon.</summary>
    public static Geometry Of(Scenario scenario, IEnumerable<int> startCells)
    {
        // In whole cells the union is exact.
        var plan = scenario.Plan;
        var union = UnaryUnionOp.Union(Strips(scenario.Grid).ToList());
        var starts = Shapes.CreateMultiPointFromCoords(
            [.. startCells.Select(cell => new Coordinate((cell % plan.Width) + 0.5, plan.Height - (cell / plan.Width) - 0.5))]);
        var area = TopologyPreservingSimplifier.Simplify(
            Shapes.BuildGeometry(Enumerable.Range(0, union.NumGeometries).Select(union.GetGeometryN)
                .Where(part => PreparedGeometryFactory.Prepare(part).Intersects(starts))),
            distanceTolerance: 0);
        return new GeometryEditor().Edit(area, new ToMetres(scenario));
    }

    private static IEnumerable<Geometry> Strips(Grid grid)
    {
        for (var row = 0; row < grid.Plan.Height; row++)
        {
            var (rowStart, y) = (grid.FromPlan(row * grid.Plan.Width), grid.Plan.Height - row);
            for (var column = 0; column < grid.Plan.Width; column++)
            {
                var first = column;
                while (!grid.Solid[rowStart + column])
                {
                    column++;
                }

                if (column > first)
                {
                    yield return Shapes.ToGeometry(new Envelope(first, column, y - 1, y));
                }
            }
        }
    }

    private sealed class ToMetres(Scenario scenario) : GeometryEditor.CoordinateOperation
    {
        public override Coordinate[] Edit(Coordinate[] coordinates, Geometry geometry) =>
            Array.ConvertAll(coordinates, corner => new Coordinate(
                Trajectory.Tidy((scenario.Plan.Placement?.Left ?? 0) + (corner.X * scenario.CellSize)),
                Trajectory.Tidy((scenario.Plan.Placement?.Bottom ?? 0) + (corner.Y * scenario.CellSize))));
    }
}
