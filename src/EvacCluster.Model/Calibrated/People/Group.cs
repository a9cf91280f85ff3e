using EvacCluster.Model.Calibrated.Routing;
using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Calibrated.Walking;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.People;

/// <summary>A population, or the people of none, with everything filled in that was left to the model.</summary>
/// <param name="First">Its people have the ids from this one on.</param>
/// <param name="Count">How many they are.</param>
/// <param name="Cells">Where they may start. Groups with the same zone and exit share the array.</param>
/// <param name="Route">The route of the exit that they are bound to, if any.</param>
/// <param name="Speed">Within the speeds that the model allows.</param>
/// <param name="Premovement">In seconds.</param>
internal sealed record Group(int First, int Count, int[] Cells, int Route, Distribution Speed, Distribution Premovement)
{
    private static readonly Distribution AtOnce = Distribution.Constant(0);

    /// <summary>The scenario's <c>people</c>, whose ids follow those of the drawn people, and then each population.</summary>
    public static Group[] AllOf(Scenario scenario)
    {
        var (grid, first) = (scenario.Grid, scenario.Plan.People.Length + scenario.People);
        var free = StartCells.Free(grid);
        var usualSpeed = Allowed(UsualSpeed(scenario));
        var map = RouteMap.BoundExits(scenario).Length > 0 ? RouteMap.Of(scenario) : null;
        var cellsOf = new Dictionary<(string?, int), int[]>();
        List<Group> groups = [new(scenario.Plan.People.Length, scenario.People, free, Walker.NoRoute, usualSpeed, AtOnce)];
        foreach (var population in scenario.Populations)
        {
            var route = population.Exit is null ? Walker.NoRoute : map!.RouteOfExit[scenario.Plan.IndexOfExit(population.Exit)];
            if (!cellsOf.TryGetValue((population.Zone, route), out var cells))
            {
                cells = FreeCells(grid, population.Zone);
                cells = route == Walker.NoRoute ? cells : Array.FindAll(cells, map!.Routes[route].Reaches);
                cellsOf[(population.Zone, route)] = cells;
            }

            var speed = Allowed(population.Speed ?? usualSpeed);
            groups.Add(new(first, population.People, cells, route, speed, population.Premovement ?? AtOnce));
            first += population.People;
        }

        return [.. groups];
    }

    /// <summary>The cells of a zone, or of the whole plan, on which somebody can be placed.</summary>
    public static int[] FreeCells(Grid grid, string? zone)
    {
        var free = StartCells.Free(grid);
        return zone is null ? free : Array.FindAll(Shapes.WalkableCells(grid, zone), cell => Array.BinarySearch(free, cell) >= 0);
    }

    public static Distribution UsualSpeed(Scenario scenario)
    {
        var (mean, deviation) = (scenario.Parameters[CalibratedModel.Speed], scenario.Parameters[CalibratedModel.SpeedSd]);
        return Distribution.Normal(mean, deviation, mean - (3 * deviation), mean + (3 * deviation));
    }

    private static Distribution Allowed(Distribution speed) =>
        speed with { Min = Math.Max(speed.Min, Pace.MinSpeed), Max = Math.Min(speed.Max, Pace.MaxSpeed) };
}
