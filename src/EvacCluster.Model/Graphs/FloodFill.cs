using System.Collections;

namespace EvacCluster.Model.Graphs;

/// <summary>Adds to the list the nodes that can be reached from a node in one step.</summary>
internal delegate void NeighbourFinder(int node, List<int> neighbours);

/// <summary>Breadth-first search of any graph whose nodes are numbers, such as cells, pixels or sites.</summary>
internal static class FloodFill
{
    /// <summary>The starting nodes and all that are joined to them, nearest first. The search is lazy.</summary>
    /// <param name="starts">Where the search begins.</param>
    /// <param name="neighboursOf">The edges of the graph. Their order settles the order of equally near nodes.</param>
    /// <param name="tryEnter">
    /// Whether the search may enter a node. It must return true at most once for each, as <see cref="HashSet{T}.Add"/> does.
    /// </param>
    public static IEnumerable<int> From(IEnumerable<int> starts, NeighbourFinder neighboursOf, Func<int, bool> tryEnter)
    {
        var waiting = new Queue<int>(starts.Where(tryEnter));
        var neighbours = new List<int>();
        while (waiting.TryDequeue(out var node))
        {
            yield return node;
            neighbours.Clear();
            neighboursOf(node, neighbours);
            foreach (var neighbour in neighbours)
            {
                if (tryEnter(neighbour))
                {
                    waiting.Enqueue(neighbour);
                }
            }
        }
    }

    /// <summary>Marks those of <paramref name="count"/> nodes that a path of passable nodes joins to a passable start.</summary>
    public static BitArray Reached(int count, IEnumerable<int> starts, NeighbourFinder neighboursOf, Func<int, bool> isPassable)
    {
        var reached = new BitArray(count);
        _ = From(starts, neighboursOf, Marking(reached, isPassable)).Count();
        return reached;
    }

    /// <summary>The connected groups of the nodes that belong, in the order of their lowest nodes.</summary>
    public static IEnumerable<List<int>> Components(int count, NeighbourFinder neighboursOf, Func<int, bool> belongs)
    {
        var seen = new BitArray(count);
        var tryEnter = Marking(seen, belongs);
        for (var first = 0; first < count; first++)
        {
            if (!seen[first] && belongs(first))
            {
                yield return [.. From([first], neighboursOf, tryEnter)];
            }
        }
    }

    private static Func<int, bool> Marking(BitArray seen, Func<int, bool> isPassable) =>
        node => !seen[node] && isPassable(node) && (seen[node] = true);
}
