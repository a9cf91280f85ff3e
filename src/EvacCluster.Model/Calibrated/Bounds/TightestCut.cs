using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Model.Calibrated.Bounds;

/// <summary>People who may start in any of some regions.</summary>
internal sealed record Start(double People, int[] Regions);

/// <summary>Finds the gates that have the most people behind them for what they pass.</summary>
internal sealed class TightestCut(RegionGraph graph, GateMap gates, GateBudgets budgets)
{
    /// <summary>
    /// The gates that are full when all have some time to pass people need a longer time, which is tried next. This is
    /// Dinkelbach's method, and ends after a few maximum flows.
    /// </summary>
    public (double Seconds, int[] Gates) Of(List<Start> starts, int[] exits)
    {
        var tightest = (Seconds: 0.0, Gates: Array.Empty<int>());
        while (CutAfter(tightest.Seconds, starts, exits) is var cut && cut.Seconds > tightest.Seconds * (1 + 1e-9))
        {
            tightest = cut;
        }

        return tightest;
    }

    private (double Seconds, int[] Gates) CutAfter(double seconds, List<Start> starts, int[] exits)
    {
        var (source, sink, firstStart) = (graph.NodeCount, graph.NodeCount + 1, graph.NodeCount + 2);
        var network = new FlowNetwork(firstStart + starts.Count);
        foreach (var (from, to) in graph.Ways)
        {
            network.Add(from, to);
        }

        foreach (var (index, start) in starts.Index())
        {
            network.Add(source, firstStart + index, start.People);
            Array.ForEach(start.Regions, region => network.Add(firstStart + index, region));
        }

        // The mouths of other exits lead nowhere, so they are no part of a cut.
        var open = exits.ToHashSet();
        var usable = Enumerable.Range(0, gates.All.Length)
            .Where(gate => gate >= gates.MouthCount || open.Contains(gates.All[gate].Owner)).ToList();
        foreach (var gate in usable)
        {
            network.Add(RegionGraph.Before(gate), RegionGraph.After(gate), budgets.PeopleBy(gate, seconds));
            if (gate < gates.MouthCount)
            {
                network.Add(RegionGraph.After(gate), sink);
            }
        }

        var isBehind = network.SourceSideOfCut(source, sink);
        int[] cut = [.. usable.Where(gate => isBehind[RegionGraph.Before(gate)] && !isBehind[RegionGraph.After(gate)])];
        var people = starts.Where((_, index) => isBehind[firstStart + index]).Sum(start => start.People);
        return (budgets.SecondsFor(people, cut), cut);
    }
}
