using EvacCluster.Model.Fields;

namespace EvacCluster.Model.Metro;

/// <summary>
/// For a few people in a large plan: A* for one at a time, guided by the empty plan, and only as far as out of the
/// <see cref="Shadow"/>. It gives up once it has cost about as much as the <see cref="CostField"/> would.
/// </summary>
internal sealed class LoneSearch(Grid grid, CellCrowds crowds)
{
    private const int FieldCellsPerVisit = 16;
    private const int UsualVisitsPerPerson = 8;

    // A path's excess is its cost beyond that of the fewest moves. Of equal paths, the one nearest the exit goes on.
    private readonly PriorityQueue<int, (double Excess, double Moves)> open = new();
    private readonly List<int> visited = [];
    private readonly bool[] wasVisited = new bool[grid.CellCount];
    private readonly Shadow shadow = new(grid, crowds);
    private int visitsLeft;

    /// <summary>As <see cref="CostField.FindWays"/>; false if it gave up.</summary>
    public bool TryFindWays(
        Destination destination, ReadOnlySpan<int> people, ReadOnlySpan<int> everybody, int[] cellOf, byte[] ways)
    {
        var usualVisits = everybody.Length * UsualVisitsPerPerson;
        if (grid.CellCount / FieldCellsPerVisit < usualVisits)
        {
            return false;
        }

        var farthest = destination.Farthest(people, cellOf);
        visitsLeft = destination.CellsWithin(farthest).Length / FieldCellsPerVisit;
        if (visitsLeft < usualVisits
            || !shadow.TryCast(destination, new Vicinity(grid.Stride, people, cellOf, farthest), everybody, cellOf, visitsLeft))
        {
            return false;
        }

        for (var index = 0; index < people.Length && visitsLeft > 0; index++)
        {
            ways[people[index]] = CheapestWays(destination.Moves, cellOf[people[index]]);
        }

        return visitsLeft > 0;
    }

    private byte CheapestWays(double[] moves, int cell)
    {
        Span<double> excess = stackalloc double[Directions.Straight];
        excess.Fill(double.PositiveInfinity);
        var tie = double.MaxValue;

        // Moves towards the exit come first: their cost usually rules out the others unsearched.
        for (var change = -1; change <= 1; change++)
        {
            for (var direction = 0; direction < Directions.Straight; direction++)
            {
                var next = cell + grid.Offsets[direction];
                if (moves[next] == moves[cell] + change)
                {
                    excess[direction] = LeastExcess(moves, next, ExcessOfMove(moves, cell, next), tie);
                    tie = Math.Min(tie, CellCrowds.UpperTie(moves[cell] + excess[direction]) - moves[cell]);
                }
            }
        }

        var ways = 0;
        for (var direction = 0; direction < Directions.Straight; direction++)
        {
            ways |= excess[direction] <= tie ? 1 << direction : 0;
        }

        return (byte)ways;
    }

    // Infinite if it is above the limit.
    private double LeastExcess(double[] moves, int start, double excessSoFar, double limit)
    {
        Forget();
        open.Enqueue(start, (excessSoFar, moves[start]));
        while (open.TryDequeue(out var cell, out var path) && path.Excess <= limit && --visitsLeft > 0)
        {
            if (path.Moves == 0 || shadow.IsClear(cell))
            {
                return path.Excess;
            }

            if (wasVisited[cell])
            {
                continue;
            }

            wasVisited[cell] = true;
            visited.Add(cell);
            foreach (var offset in grid.Offsets.AsSpan(0, Directions.Straight))
            {
                if (!grid.Solid[cell + offset] && !wasVisited[cell + offset])
                {
                    open.Enqueue(cell + offset, (path.Excess + ExcessOfMove(moves, cell, cell + offset), moves[cell + offset]));
                }
            }
        }

        return double.PositiveInfinity;
    }

    private double ExcessOfMove(double[] moves, int from, int to) => crowds.CostOfEntering(to) + (moves[to] - moves[from]);

    private void Forget()
    {
        foreach (var cell in visited)
        {
            wasVisited[cell] = false;
        }

        visited.Clear();
        open.Clear();
    }
}
