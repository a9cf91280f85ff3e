namespace EvacCluster.Model.Calibrated.Bounds;

/// <summary>A directed graph with capacities, and its minimum cut by Dinic's algorithm.</summary>
internal sealed class FlowNetwork(int nodes)
{
    // In people: less room than this is none.
    private const double Rounding = 1e-7;

    // An edge and its reverse are neighbours, so that one bit tells them apart.
    private readonly List<(int To, int Next)> edges = [];
    private readonly List<double> room = [];
    private readonly int[] firstEdge = [.. Enumerable.Repeat(-1, nodes)];

    public void Add(int from, int to, double capacity = double.PositiveInfinity)
    {
        edges.Add((to, firstEdge[from]));
        firstEdge[from] = edges.Count - 1;
        edges.Add((from, firstEdge[to]));
        firstEdge[to] = edges.Count - 1;
        room.AddRange(capacity, 0);
    }

    /// <summary>Sends all that it can, and says of each node whether more could still get there from the source.</summary>
    public bool[] SourceSideOfCut(int source, int sink)
    {
        var levels = Levels(source);
        for (; levels[sink] > 0; levels = Levels(source))
        {
            FillShortestPaths(source, sink, levels);
        }

        return Array.ConvertAll(levels, level => level > 0);
    }

    private int[] Levels(int source)
    {
        var (levels, waiting) = (new int[firstEdge.Length], new Queue<int>([source]));
        levels[source] = 1;
        while (waiting.TryDequeue(out var node))
        {
            for (var edge = firstEdge[node]; edge >= 0; edge = edges[edge].Next)
            {
                if (room[edge] > Rounding && levels[edges[edge].To] == 0)
                {
                    levels[edges[edge].To] = levels[node] + 1;
                    waiting.Enqueue(edges[edge].To);
                }
            }
        }

        return levels;
    }

    // It keeps its own stack, since a path can be as long as the building has rooms.
    private void FillShortestPaths(int source, int sink, int[] levels)
    {
        var (untried, path) = ((int[])firstEdge.Clone(), new Stack<int>());
        while (untried[source] >= 0)
        {
            var node = path.TryPeek(out var last) ? edges[last].To : source;
            var edge = untried[node];
            if (node == sink)
            {
                var sent = path.Min(step => room[step]);
                while (path.TryPop(out var step))
                {
                    (room[step], room[step ^ 1]) = (room[step] - sent, room[step ^ 1] + sent);
                }
            }
            else if (edge < 0)
            {
                levels[node] = 0;
                path.Pop();
            }
            else if (room[edge] > Rounding && levels[edges[edge].To] == levels[node] + 1)
            {
                path.Push(edge);
            }
            else
            {
                untried[node] = edges[edge].Next;
            }
        }
    }
}
