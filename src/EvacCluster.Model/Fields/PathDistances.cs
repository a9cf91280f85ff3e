namespace EvacCluster.Model.Fields;

/// <summary>
/// Shortest paths in linear time: with only two move lengths, Dijkstra's heap reduces to a queue for each.
/// A path is counted in whole moves, so equal lengths get equal bits. Reusable without allocating.
/// </summary>
internal sealed class PathDistances(Grid grid, bool diagonals)
{
    private const double Root2 = 1.4142135623730951;

    private readonly Queue<Path> endingStraight = new();
    private readonly Queue<Path> endingDiagonally = new();

    public void Fill(double[] field, bool[] solid, ReadOnlySpan<int> targets)
    {
        Array.Fill(field, double.PositiveInfinity);
        foreach (var target in targets)
        {
            field[target] = 0;
            endingStraight.Enqueue(new Path(target, 0, 0));
        }

        var directions = diagonals ? Directions.All : Directions.Straight;
        while (TryTakeShortest(out var path))
        {
            if (path.Length > field[path.Cell])
            {
                continue;
            }

            for (var direction = 0; direction < directions; direction++)
            {
                var isStraight = direction < Directions.Straight;
                var cell = path.Cell + grid.Offsets[direction];
                var longer = new Path(cell, path.Straights + (isStraight ? 1 : 0), path.Diagonals + (isStraight ? 0 : 1));
                if (longer.Length < field[cell] && grid.CanMove(solid, path.Cell, direction))
                {
                    field[cell] = longer.Length;
                    (isStraight ? endingStraight : endingDiagonally).Enqueue(longer);
                }
            }
        }
    }

    private bool TryTakeShortest(out Path path)
    {
        var diagonalIsShorter = endingDiagonally.TryPeek(out var diagonal)
            && (!endingStraight.TryPeek(out var straight) || diagonal.Length < straight.Length);
        return (diagonalIsShorter ? endingDiagonally : endingStraight).TryDequeue(out path);
    }

    private readonly record struct Path(int Cell, int Straights, int Diagonals)
    {
        public double Length => Straights + (Diagonals * Root2);
    }
}
