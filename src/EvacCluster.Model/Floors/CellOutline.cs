using EvacCluster.Model.Geometry;
using EvacCluster.Model.Plans;

namespace EvacCluster.Model.Floors;

/// <summary>Turns cells of a plan into the area that they cover, in the plan's coordinates.</summary>
internal static class CellOutline
{
    /// <param name="plan">The plan.</param>
    /// <param name="cellSize">In metres.</param>
    /// <param name="cells">The cells of the area.</param>
    /// <param name="belongs">Whether a cell is one of them.</param>
    public static Shape Of(Plan plan, double cellSize, IEnumerable<int> cells, Func<int, bool> belongs)
    {
        bool Holds(int column, int row) =>
            (uint)column < plan.Width && (uint)row < plan.Height && belongs((row * plan.Width) + column);
        Vector2 Corner(int column, int row) => new(
            (plan.Placement?.Left ?? 0) + (column * cellSize), (plan.Placement?.Bottom ?? 0) + ((plan.Height - row) * cellSize));

        var lines = new List<Vector2[]>();
        (int X, int Y)[] sides = [(0, -1), (0, 1), (-1, 0), (1, 0)];
        foreach (var cell in cells)
        {
            var (row, column) = Math.DivRem(cell, plan.Width);
            foreach (var (x, y) in sides)
            {
                // Each straight run of sides is drawn from its first cell.
                var (right, down) = (Math.Abs(y), Math.Abs(x));
                bool HasSide(int steps) => Holds(column + (steps * right), row + (steps * down))
                    && !Holds(column + (steps * right) + x, row + (steps * down) + y);
                if (!Holds(column + x, row + y) && !HasSide(-1))
                {
                    var (left, top, length) = (column + Math.Max(x, 0), row + Math.Max(y, 0), 1);
                    while (HasSide(length))
                    {
                        length++;
                    }

                    lines.Add([Corner(left, top), Corner(left + (length * right), top + (length * down))]);
                }
            }
        }

        return new Shape(lines, IsArea: true);
    }

    public static Shape Of(Plan plan, double cellSize, Region region) =>
        Of(plan, cellSize, region.Cells, cell => Array.BinarySearch(region.Cells, cell) >= 0);
}
