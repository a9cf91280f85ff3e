using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>The gates that are closed from some time on, until the next such time.</summary>
/// <param name="At">In seconds.</param>
/// <param name="Names">The exits, doors and stairs that they belong to.</param>
/// <param name="Barriers">Their states.</param>
internal sealed record Closing(double At, string[] Names, ValueList<BarredGate> Barriers);

/// <summary>What a scenario's events do to its gates.</summary>
internal static class Closings
{
    /// <summary>One for each time at which something happens, in their order.</summary>
    public static List<Closing> Of(Scenario scenario)
    {
        var (gates, closed) = (Terrain.SitesOf(scenario).Gates.All, new SortedSet<string>(StringComparer.Ordinal));
        return [.. scenario.Events.GroupBy(change => change.At).OrderBy(changes => changes.Key).Select(changes =>
        {
            changes.ToList().ForEach(change => _ = change.Opens ? closed.Remove(change.Way) : closed.Add(change.Way));
            return new Closing(changes.Key, [.. closed], new([.. closed.SelectMany(name => BarriersOf(name, scenario, gates))]));
        })];
    }

    /// <summary>The gates that are closed from the start of a run to its end.</summary>
    public static ValueList<BarredGate> Throughout(Scenario scenario) => new(Of(scenario) is [{ At: 0 } first, ..] all
        ? [.. all.Aggregate(first.Barriers.Items.AsEnumerable(), (kept, closing) => kept.Intersect(closing.Barriers.Items))]
        : []);

    // Whoever is on a flight of a closed stair goes on to the next door, and leaves the stair there.
    private static IEnumerable<BarredGate> BarriersOf(string name, Scenario scenario, Gate[] gates)
    {
        var plan = scenario.Plan;
        var (exit, zone, stair) = (plan.IndexOfExit(name), plan.IndexOfZone(name), plan.Building?.IndexOfStair(name) ?? -1);
        return gates.Select((gate, index) => new BarredGate(index, gate switch
        {
            { Kind: GateKind.Exit } when gate.Owner == exit => gate.IsPassage ? GateState.Shut : GateState.Gone,
            { Kind: GateKind.Door } when gate.Owner == zone => GateState.Shut,
            { Stair: >= 0 } when gate.Stair == stair => GateState.NoEntry,
            _ => GateState.Open,
        })).Where(barrier => barrier.State != GateState.Open);
    }
}
