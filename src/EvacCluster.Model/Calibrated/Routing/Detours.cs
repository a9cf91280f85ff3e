using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Fire;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>A simulation's own copy of the routes, which leads around fire and has one more for exits opened by hand.</summary>
internal sealed class Detours
{
    private readonly Terrain terrain;
    private readonly FastMarching marching;
    private readonly BottleneckSurvey survey;
    private readonly bool[] besideFire;

    public Detours(Terrain terrain, RouteMap shared)
    {
        var grid = terrain.Grid;
        (this.terrain, marching, survey, besideFire) = (terrain, new(terrain), new(terrain), new bool[grid.CellCount]);
        Routes =
        [
            .. shared.Routes.Select(
                route => new Route(grid, route.Targets, new float[grid.CellCount]) { Avoided = route.Avoided }),
            new Route(grid, [], new float[grid.CellCount]),
        ];
        Choices = [.. shared.Choices, shared.Routes.Length];

        // A survey costs as much as the plan is large, so a large plan is surveyed less often.
        Interval = Math.Clamp((double)grid.CellCount * shared.Routes.Length / 20_000, 2, 30);
    }

    public Route[] Routes { get; }

    public int[] Choices { get; }

    public int QueueCount => survey.QueueCount;

    /// <summary>Seconds between two surveys while the fire grows.</summary>
    public double Interval { get; }

    public void Survey(SpreadingFire fire, int[] openedExits)
    {
        Array.Clear(besideFire);
        foreach (var cell in fire.BurningCells)
        {
            foreach (var offset in terrain.Grid.Offsets)
            {
                besideFire[cell + offset] = true;
            }
        }

        Routes[^1].Targets = openedExits;
        foreach (var route in Routes)
        {
            marching.Fill(route, fire.Solid, besideFire);
            survey.Label(route, fire.Solid);
        }
    }
}
