namespace EvacCluster.Model.Metro;

/// <summary>
/// The cells that matter to some people on their way to an exit: at least those on a path of the fewest moves, or of a few
/// more. A move nearer the exit never leads out of it.
/// </summary>
internal readonly struct Vicinity
{
    private const int Detour = 8;

    private readonly int stride;
    private readonly int left = int.MaxValue;
    private readonly int top = int.MaxValue;
    private readonly int right;
    private readonly int bottom;
    private readonly double longestPath;

    public Vicinity(int stride, ReadOnlySpan<int> people, int[] cellOf, double farthest)
    {
        (this.stride, longestPath) = (stride, farthest + Detour);
        foreach (var person in people)
        {
            var (row, column) = Math.DivRem(cellOf[person], stride);
            (left, right) = (Math.Min(left, column), Math.Max(right, column));
            (top, bottom) = (Math.Min(top, row), Math.Max(bottom, row));
        }
    }

    /// <summary>For a cell so many moves from the exit. A path through it starts in the people's bounding box.</summary>
    public bool Contains(int cell, double moves)
    {
        var (row, column) = Math.DivRem(cell, stride);
        var fromBox = Math.Max(Math.Max(left - column, column - right), 0) + Math.Max(Math.Max(top - row, row - bottom), 0);
        return fromBox + moves <= longestPath;
    }
}
