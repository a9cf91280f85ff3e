using EvacCluster.Model.Buildings;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>The barriers that make routes take different stairs, or none.</summary>
internal static class StairChoices
{
    private const int MostChoices = 12;

    /// <summary>Keeps a route off all steps.</summary>
    public static BarredGate[] WithoutSteps(Building building, GateMap gates)
    {
        bool[] hasSteps = [.. building.Stairs.Select(stair => stair.HasSteps)];
        return [.. gates.All.Index().Where(gate => gate.Item.Slope > 0 && hasSteps[gate.Item.Stair])
            .Select(gate => new BarredGate(gate.Index, GateState.NoEntry))];
    }

    /// <summary>Keeps a route out of the stairs whose street doors are among these mouths.</summary>
    public static IEnumerable<BarredGate> WithoutStairsOf(IEnumerable<int> mouths, SiteMap sites) =>
        from mouth in sites.Panels is null ? [] : mouths
        from site in sites.Gates.SitesAtMouth[mouth].Take(1)
        from gate in sites.Gates.All.Index()
        where gate.Item.Kind == GateKind.StairDoor && gate.Item.Stair == sites.Panels![site].Stair
        select new BarredGate(gate.Index, GateState.NoEntry);

    /// <summary>
    /// On each storey, the first set leaves only the first of the stairs that lead towards the mouths, the second set the second,
    /// and so on. There are none if no storey has a choice.
    /// </summary>
    public static List<BarredGate[]> Towards(int[] mouths, SiteMap sites)
    {
        if (sites.Panels is null)
        {
            return [];
        }

        var doors = sites.Gates.All.Index().Where(gate => gate.Item.Kind == GateKind.StairDoor)
            .Select(gate => new Door(gate.Index, gate.Item.Storey, ~gate.Item.Stair)).ToList();
        var hops = Hops(mouths.SelectMany(mouth => sites.Gates.SitesAtMouth[mouth].Take(1)).Select(site => sites.Panels[site])
            .Select(panel => panel.Stair < 0 ? panel.Storey : ~panel.Stair), doors);

        // A stairwell that ends on a storey with an exit is one hop from it, and so is one with a street door of its own.
        var onwards = doors.Where(door => hops.TryGetValue(door.Storey, out var own) && own > 1 && hops[door.Stair] <= own)
            .GroupBy(door => door.Storey).Select(onStorey => onStorey.ToList()).Where(onStorey => onStorey.Count > 1).ToList();
        var count = Math.Min(MostChoices, onwards.Select(onStorey => onStorey.Count).DefaultIfEmpty().Max());
        return [.. Enumerable.Range(0, count).Select(choice => onwards
            .SelectMany(onStorey => onStorey.Where((_, index) => index % count != choice % onStorey.Count))
            .Select(door => new BarredGate(door.Gate, GateState.NoEntry)).ToArray())];
    }

    // Storeys are numbered from 0 and stairs by the complements of their indices. A storey with an exit is at 0.
    private static Dictionary<int, int> Hops(IEnumerable<int> withExits, List<Door> doors)
    {
        var hops = withExits.Distinct().ToDictionary(part => part, part => part < 0 ? 1 : 0);
        var joined = doors.SelectMany(door => new[] { (door.Storey, door.Stair), (door.Stair, door.Storey) })
            .ToLookup(pair => pair.Item1, pair => pair.Item2);
        for (var open = new Queue<int>(hops.Keys.OrderBy(part => hops[part])); open.TryDequeue(out var part);)
        {
            joined[part].Where(next => hops.TryAdd(next, hops[part] + 1)).ToList().ForEach(open.Enqueue);
        }

        return hops;
    }

    private readonly record struct Door(int Gate, int Storey, int Stair);
}
