using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.RouteChange;

/// <summary>The way to one exit: its static field S, its trail D, and where the people who follow it stand.</summary>
internal sealed class Route(int index, int exit, double[] distances, byte[] headings, Trail trail)
{
    /// <summary>Its place among the routes.</summary>
    public int Index { get; } = index;

    /// <summary>An index into the plan's exits.</summary>
    public int Exit { get; } = exit;

    /// <summary>Infinite where no path leads.</summary>
    public double[] Distances { get; } = distances;

    /// <summary>For each cell, the move to the neighbour with the lowest S; of equals, the first of the <see cref="Directions"/>.</summary>
    public byte[] Headings { get; } = headings;

    public Trail Trail { get; } = trail;

    public bool[] HasFollowerAt { get; } = new bool[distances.Length];

    public static Route[] AllOf(Scenario scenario)
    {
        var (grid, values) = (scenario.Grid, scenario.Parameters);
        var distance = (Distance)values[CommonParameters.Distance];
        var fields = StaticField.OfEachExit(grid, distance);
        var headings = grid.Shared((nameof(Headings), distance), () => Array.ConvertAll(fields, field => HeadingsDown(field, grid)));
        var (alpha, delta) = (values[RouteChangeModel.Alpha], values[RouteChangeModel.Delta]);
        return
        [
            .. grid.OpenExits.Select((exit, index) =>
                new Route(index, exit, fields[index], headings[index], new Trail(grid, Directions.All, alpha, delta))),
        ];
    }

    /// <summary>The route's share at a cell is in proportion to this; 0 where its exit cannot be reached.</summary>
    public double NearnessAt(int cell) => 1 / double.MaxNative(Distances[cell], 1);

    private static byte[] HeadingsDown(double[] field, Grid grid)
    {
        var headings = new byte[field.Length];
        for (var cell = 0; cell < field.Length; cell++)
        {
            var lowest = double.PositiveInfinity;
            for (var direction = 0; direction < Directions.All && !grid.Solid[cell]; direction++)
            {
                if (StaticField.IsNearer(field[cell + grid.Offsets[direction]], lowest) && grid.CanMove(cell, direction))
                {
                    (lowest, headings[cell]) = (field[cell + grid.Offsets[direction]], (byte)direction);
                }
            }
        }

        return headings;
    }
}
