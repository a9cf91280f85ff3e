using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Reports.Pictures;

/// <summary>An exit, a door or a stair, while events keep it closed.</summary>
/// <param name="Name">Its name.</param>
/// <param name="From">In seconds.</param>
/// <param name="Until">Null if it stays closed.</param>
/// <param name="Lines">Its openings, in the plan's coordinates.</param>
internal sealed record ClosedWay(string Name, double From, double? Until, List<Segment> Lines)
{
    public string Label => FormattableString.Invariant($"{Name} closed from {From:0.#}")
        + (Until is null ? " s" : FormattableString.Invariant($" to {Until:0.#} s"));

    public static List<ClosedWay> Of(Scenario scenario)
    {
        var ways = new List<ClosedWay>();
        foreach (var changes in scenario.Model.Has(ModelFeatures.Openings) ? scenario.Events.GroupBy(change => change.Way) : [])
        {
            var (lines, isClosed) = (LinesOf(changes.Key, scenario), false);
            foreach (var change in changes.GroupBy(change => change.At).OrderBy(same => same.Key).Select(same => same.Last()))
            {
                if (change.Opens && isClosed)
                {
                    ways[^1] = ways[^1] with { Until = change.At };
                }
                else if (!change.Opens && !isClosed)
                {
                    ways.Add(new(changes.Key, change.At, null, lines));
                }

                isClosed = !change.Opens;
            }
        }

        return ways;
    }

    public bool IsClosedAt(double seconds) => seconds + 1e-6 >= From && !(seconds + 1e-6 >= Until);

    private static List<Segment> LinesOf(string name, Scenario scenario)
    {
        var (plan, sites) = (scenario.Plan, Terrain.SitesOf(scenario));
        var (exit, zone, stair) = (plan.IndexOfExit(name), plan.IndexOfZone(name), plan.Building?.IndexOfStair(name) ?? -1);
        return
        [
            .. stair < 0 ? [] : plan.Building!.Stairs[stair].Doors.Select(door => door.OnStorey[0]),
            .. sites.Gates.All
                .Where(gate => gate.Kind == GateKind.Exit ? gate.Owner == exit : gate.Kind == GateKind.Door && gate.Owner == zone)
                .Select(gate => sites.Lattice.ToPlan(gate.Line)),
        ];
    }
}
