using EvacCluster.Model.Calibrated.Site;
using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>Finds each cell's bottleneck: an exit, a door, or a passage that is merely drawn narrow. Reusable.</summary>
internal sealed class BottleneckSurvey(Terrain terrain)
{
    // Of places that are about as narrow, the last on the way gathers the most people.
    private const double ClearlyNarrower = 0.95;

    private readonly Grid grid = terrain.Grid;
    private readonly Passages passages = Passages.Of(terrain.Grid);
    private readonly Dictionary<int, int> queueOfPassage = [];
    private readonly Dictionary<int, ushort> bottleneckOfQueue = [];
    private readonly Stack<int> way = new();

    public int QueueCount => terrain.Openings.Length + queueOfPassage.Count;

    public void Label(Route route, bool[] solid)
    {
        var labels = route.BottleneckAt;
        Array.Clear(labels);
        route.Bottlenecks.RemoveRange(1, route.Bottlenecks.Count - 1);
        bottleneckOfQueue.Clear();
        foreach (var target in route.Targets)
        {
            var opening = terrain[target].Exit;
            labels[target] = opening >= 0
                ? Add(route, new(grid.ExitAt[target], opening, (float)terrain.Openings[opening].Capacity, 0))
                : Add(route, new(-1, QueueOf(~target), (float)terrain.Pace.LaneFlow(1), 0));
        }

        for (var start = 0; start < labels.Length; start++)
        {
            var cell = start;
            while (labels[cell] == 0 && route.Reaches(cell) && route.Next(cell, solid) is var next && next != cell)
            {
                way.Push(cell);
                cell = next;
            }

            for (var label = labels[cell]; way.TryPop(out cell);)
            {
                labels[cell] = label = Narrower(route, cell, label);
            }
        }
    }

    private ushort Narrower(Route route, int cell, ushort label)
    {
        var (ground, ahead) = (terrain[cell], route.Bottlenecks[label]);
        var capacity = ground.Door >= 0 ? terrain.Openings[ground.Door].Capacity
            : ground.IsEased ? double.PositiveInfinity
            : passages.LanesAt(cell) * terrain.Pace.LaneFlow(ground.SpeedFactor);
        if (capacity >= ClearlyNarrower * ahead.Capacity || route.Bottlenecks.Count > ushort.MaxValue)
        {
            return label;
        }

        var queue = ground.Door >= 0 ? ground.Door : QueueOf(passages.KeyOf(cell));
        var added = Add(route, new(ahead.Exit, queue, (float)capacity, route.Distances[cell]));
        return route.Bottlenecks[added].Exit == ahead.Exit ? added : label;
    }

    private ushort Add(Route route, Bottleneck bottleneck)
    {
        if (bottleneckOfQueue.TryAdd(bottleneck.Queue, (ushort)route.Bottlenecks.Count))
        {
            route.Bottlenecks.Add(bottleneck);
        }

        return bottleneckOfQueue[bottleneck.Queue];
    }

    private int QueueOf(int passage)
    {
        queueOfPassage.TryAdd(passage, QueueCount);
        return queueOfPassage[passage];
    }
}
