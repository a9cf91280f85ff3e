using System.Runtime.InteropServices;
using EvacCluster.Model.Calibrated.Ground;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>Finds the gates at which the people of each site will queue. It can be used again for changed routes.</summary>
internal sealed class BottleneckSurvey(Terrain terrain)
{
    // Of gates that are about as narrow, the last on the way gathers the most people.
    private const double ClearlyNarrower = 0.95;

    private readonly double[] capacities = terrain.Openings.Capacities;
    private readonly Dictionary<int, int> queueOfGate = [];
    private readonly Dictionary<(int Gate, ushort Next), ushort> known = [];
    private readonly List<ushort> labels = [];

    public int QueueCount => queueOfGate.Count;

    /// <summary>The ranks of all that a survey compares. Terrains for which they are equal have the same bottlenecks.</summary>
    public ValueList<int> OrderOfGates()
    {
        double[] compared = [.. capacities, .. capacities.Select(capacity => ClearlyNarrower * (float)capacity)];
        double[] sorted = [.. compared.Distinct().Order()];
        return new(Array.ConvertAll(compared, value => Array.BinarySearch(sorted, value)));
    }

    /// <summary>Gives a route the bottlenecks that were found under another terrain, with this one's capacities.</summary>
    public void Copy(Bottleneck[] bottlenecks, Route route)
    {
        foreach (var (exit, gate, _, _, distance, next) in bottlenecks.AsSpan(1))
        {
            Append(route, exit, gate, capacities[gate], distance, next);
        }
    }

    /// <summary>Returns the first bottleneck of each stage, which holds until the next call.</summary>
    public List<ushort> Label(Route route, Stages stages)
    {
        route.Bottlenecks.RemoveRange(1, route.Bottlenecks.Count - 1);
        known.Clear();
        labels.Clear();
        labels.Add(0);
        foreach (var stage in CollectionsMarshal.AsSpan(stages.All)[1..])
        {
            var next = stage.Next > 0 ? labels[stage.Next]
                : stage.End < 0 ? Add(route, -1, stage.End, terrain.Laws.SpecificFlow * terrain.Sites.Lattice.CellSize, 0, 0)
                : Add(route, terrain.Sites.Gates.All[stage.End].Owner, stage.End, capacities[stage.End], 0, 0);
            labels.Add(Narrowest(route, stage.Gates, stage.Distance, next));
        }

        return labels;
    }

    private ushort Narrowest(Route route, int[]? gates, float distance, ushort label)
    {
        var (narrowest, limit) = (-1, ClearlyNarrower * route.Bottlenecks[label].LeastCapacity);
        foreach (var gate in gates.AsSpan())
        {
            // A stair holds a queue even where the way is narrower after it, and people choose between stairs by that queue.
            if (terrain.Sites.Gates.All[gate] is { Slope: > 0, Stair: var stair } && stair != route.Bottlenecks[label].Stair)
            {
                label = Add(route, route.Bottlenecks[label].Exit, gate, capacities[gate], distance, label);
                (narrowest, limit) = (-1, ClearlyNarrower * route.Bottlenecks[label].LeastCapacity);
            }

            (narrowest, limit) = capacities[gate] < limit ? (gate, capacities[gate]) : (narrowest, limit);
        }

        return narrowest < 0 ? label : Add(route, route.Bottlenecks[label].Exit, narrowest, limit, distance, label);
    }

    private ushort Add(Route route, int exit, int gate, double capacity, float distance, ushort next)
    {
        if (route.Bottlenecks.Count <= ushort.MaxValue && known.TryAdd((gate, next), (ushort)route.Bottlenecks.Count))
        {
            Append(route, exit, gate, capacity, distance, next);
        }

        return known.GetValueOrDefault((gate, next), next);
    }

    private void Append(Route route, int exit, int gate, double capacity, float distance, ushort next)
    {
        queueOfGate.TryAdd(gate, queueOfGate.Count);
        route.Bottlenecks.Add(new(exit, Math.Max(gate, -1), queueOfGate[gate], (float)capacity, distance, next)
        {
            LeastCapacity = next == 0 ? (float)capacity : Math.Min((float)capacity, route.Bottlenecks[next].LeastCapacity),
            Stair = gate >= 0 && terrain.Sites.Gates.All[gate] is { Slope: > 0 } flight
                ? flight.Stair
                : route.Bottlenecks[next].Stair,
        });
    }
}
