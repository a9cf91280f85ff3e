using EvacCluster.Model.Fields;
using EvacCluster.Model.RouteChange;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Tests.Rules;

namespace EvacCluster.Model.Tests.RouteChange;

/// <summary>
/// The parts of the model, with people placed by a map in which a digit is somebody on that route: 1 for exit A.
/// </summary>
internal sealed class Stage
{
    public Stage(string map, string parameters = "")
    {
        var sketch = Setup.Of("route-change", map, parameters);
        var people = sketch.Plan.Zones.SelectMany(zone => zone.Cells.Select(cell => (Cell: cell, Route: zone.Name[0] - '1')))
            .Order().ToList();
        Scenario = sketch with { People = people.Count };
        Routes = ExitRoute.AllOf(Scenario);
        Walkers = new Walkers(Grid, Routes, people.Count);
        foreach (var (person, (cell, route)) in people.Index())
        {
            Walkers.Put(person, Grid.FromPlan(cell), Routes[route]);
        }
    }

    public Scenario Scenario { get; }

    public Grid Grid => Scenario.Grid;

    public ExitRoute[] Routes { get; }

    /// <summary>Numbered in reading order.</summary>
    public Walkers Walkers { get; }
}
