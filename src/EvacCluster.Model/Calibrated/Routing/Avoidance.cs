using System.Collections.Concurrent;
using EvacCluster.Model.Calibrated.Ground;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>Sites that people keep off while they have another way, and the routes that do so. All threads share it.</summary>
/// <param name="terrain">The sites.</param>
/// <param name="isAvoided">One for each site.</param>
internal sealed class Avoidance(Terrain terrain, bool[] isAvoided)
{
    /// <summary>A metre of such floor counts as so many, so people walk 50 m further to save one.</summary>
    public const float Cost = 51;

    private readonly ConcurrentDictionary<RouteMap, Lazy<Detours>> varied = [];

    public bool[] IsAvoided => isAvoided;

    /// <summary>What becomes of some routes. Never survey it again.</summary>
    public Detours Vary(RouteMap routes) =>
        varied.GetOrAdd(routes, static (routes, avoidance) => new(() => avoidance.Survey(routes)), this).Value;

    private Detours Survey(RouteMap routes)
    {
        var detours = new Detours(terrain, routes, _ => false);
        detours.Survey([], [], isAvoided);
        return detours;
    }
}
