using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Viewing;

/// <summary>A model's fields as a byte for each plan cell, where 0 is nothing to show.</summary>
internal static class Layers
{
    private const int TrailLevels = 15;

    /// <summary>From 1 at an exit to 255 on the farthest cell.</summary>
    public static byte[] StaticField(ObservableSimulation simulation)
    {
        // A true floor reaches into cells that have no field of their own.
        var (grid, isTrueFloor) = (simulation.Grid, new PlanLook(simulation.Scenario).IsTrueFloor);
        var distances = Sample(simulation, cell =>
            !isTrueFloor ? (grid.Solid[cell] ? double.NaN : simulation.StaticFieldAt(cell))
            : simulation.StaticFieldAt(cell) is var own && double.IsFinite(own) ? own
            : grid.Offsets.Min(offset => simulation.StaticFieldAt(cell + offset)));
        var farthest = distances.Where(double.IsFinite).Append(1).Max();
        return Array.ConvertAll(distances, distance =>
            double.IsFinite(distance) ? (byte)(1 + (254 * distance / farthest)) : (byte)0);
    }

    /// <summary>A few levels, which pack well, on a logarithmic scale that is the same in every step and full at 4.</summary>
    public static byte[] Trail(ObservableSimulation simulation) => Array.ConvertAll(
        Sample(simulation, cell => simulation.Grid.ExitAt[cell] < 0 ? simulation.TrailAt(cell) : 0),
        trail => (byte)(255 / TrailLevels * Math.Min(TrailLevels, Math.Round(2.5 * Math.Log2(1 + (16 * Math.Max(trail, 0)))))));

    private static double[] Sample(ObservableSimulation simulation, Func<int, double> valueAt) =>
        [.. Enumerable.Range(0, simulation.Grid.Plan.Cells.Length).Select(cell => valueAt(simulation.Grid.FromPlan(cell)))];
}
