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
    private readonly Stack<(int Site, int Link)> way = new();

    public int QueueCount => queueOfGate.Count;

    public void Label(Route route)
    {
        var (labels, sites) = (route.BottleneckAt, terrain.Sites);
        Array.Clear(labels);
        route.Bottlenecks.RemoveRange(1, route.Bottlenecks.Count - 1);
        known.Clear();
        LabelEnds(route);
        for (var start = 0; start < labels.Length; start++)
        {
            var site = start;
            while (labels[site] == 0 && route.Reaches(site) && route.SteepestLink(site) is >= 0 and var link)
            {
                way.Push((site, link));
                route.Onwards[site] = sites.Around[site].Links[link].Direction;
                site += sites.Around[site].Links[link].Offset;
            }

            for (var label = labels[site]; way.TryPop(out var step);)
            {
                var passed = sites.Gates.OfSite[step.Site]?.OfLink[step.Link];
                labels[step.Site] = label = Narrowest(route, passed, route.Distances[step.Site], label);
            }
        }
    }

    private void LabelEnds(Route route)
    {
        var gates = terrain.Sites.Gates;
        for (var index = 0; index < route.OpenedSites.Count; index++)
        {
            var laneFlow = terrain.Laws.SpecificFlow * terrain.Sites.Lattice.CellSize;
            route.BottleneckAt[route.OpenedSites[index]] = Add(route, -1, ~route.OpenedSites[index], laneFlow, 0, 0);
        }

        foreach (var mouth in route.Destination.Mouths)
        {
            foreach (var site in gates.SitesAtMouth[mouth])
            {
                if (route.ExitMoveFrom(gates.OfSite[site]) is { } move && move.Mouth == mouth)
                {
                    route.Onwards[site] = move.Direction;
                    var last = Add(route, gates.All[mouth].Owner, mouth, capacities[mouth], 0, 0);
                    route.BottleneckAt[site] = Narrowest(route, move.Gates, 0, last);
                }
            }
        }
    }

    private ushort Narrowest(Route route, int[]? gates, float distance, ushort label)
    {
        var (narrowest, limit) = (-1, ClearlyNarrower * route.Bottlenecks[label].Capacity);
        foreach (var gate in gates ?? [])
        {
            (narrowest, limit) = capacities[gate] < limit ? (gate, capacities[gate]) : (narrowest, limit);
        }

        return narrowest < 0 ? label : Add(route, route.Bottlenecks[label].Exit, narrowest, limit, distance, label);
    }

    private ushort Add(Route route, int exit, int gate, double capacity, float distance, ushort next)
    {
        if (route.Bottlenecks.Count <= ushort.MaxValue && known.TryAdd((gate, next), (ushort)route.Bottlenecks.Count))
        {
            queueOfGate.TryAdd(gate, queueOfGate.Count);
            route.Bottlenecks.Add(new(exit, Math.Max(gate, -1), queueOfGate[gate], (float)capacity, distance, next));
        }

        return known.GetValueOrDefault((gate, next), next);
    }
}
