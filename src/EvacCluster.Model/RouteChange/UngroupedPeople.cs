using EvacCluster.Model.Fields;

namespace EvacCluster.Model.RouteChange;

/// <summary>
/// The people not yet in a group, filed in square buckets of about one person each, so that a search stays local.
/// </summary>
internal sealed class UngroupedPeople
{
    private const int Nobody = -1;

    private readonly int[] cellOf;
    private readonly int stride;
    private readonly int side;
    private readonly int columns;
    private readonly int rows;
    private readonly int[] firstInBucket;
    private readonly int[] nextInBucket;
    private readonly int[] people;
    private readonly int[] placeOf;
    private readonly PriorityQueue<int, (long Squared, int Person)> found = new();

    public UngroupedPeople(Grid grid, int[] cellOf)
    {
        (this.cellOf, stride) = (cellOf, grid.Stride);
        side = (int)Math.Sqrt(grid.CellCount / Math.Max(cellOf.Length, 1)) + 1;
        (columns, rows) = ((grid.Stride / side) + 1, (grid.Rows / side) + 1);
        firstInBucket = new int[columns * rows];
        (nextInBucket, people, placeOf) = (new int[cellOf.Length], new int[cellOf.Length], new int[cellOf.Length]);
    }

    public int Count { get; private set; }

    public int this[int index] => people[index];

    public void Reset()
    {
        Array.Fill(firstInBucket, Nobody);
        for (var person = 0; person < cellOf.Length; person++)
        {
            var (row, column) = Math.DivRem(cellOf[person], stride);
            ref var first = ref firstInBucket[(row / side * columns) + (column / side)];
            (nextInBucket[person], first) = (first, person);
            (people[person], placeOf[person]) = (person, person);
        }

        Count = cellOf.Length;
    }

    /// <summary>Takes out the founder and then those nearest in a straight line; of equals, the one with the lower id.</summary>
    public void TakeNearest(int founder, Span<int> taken)
    {
        found.Clear();
        var (row, column) = Math.DivRem(cellOf[founder], stride);
        var count = 0;
        for (var ring = 0; count < taken.Length; ring++)
        {
            SearchRing(row, column, ring);

            // Everybody in the rings beyond is farther than this.
            var sure = (long)ring * side * ring * side;
            while (count < taken.Length && found.TryPeek(out _, out var nearest) && nearest.Squared <= sure)
            {
                Remove(taken[count++] = found.Dequeue());
            }
        }
    }

    private void SearchRing(int row, int column, int ring)
    {
        var (middleY, middleX) = (row / side, column / side);
        for (var y = Math.Max(middleY - ring, 0); y <= Math.Min(middleY + ring, rows - 1); y++)
        {
            if (Math.Abs(y - middleY) == ring)
            {
                for (var x = Math.Max(middleX - ring, 0); x <= Math.Min(middleX + ring, columns - 1); x++)
                {
                    SearchBucket(x, y, row, column);
                }
            }
            else
            {
                SearchBucket(middleX - ring, y, row, column);
                SearchBucket(middleX + ring, y, row, column);
            }
        }
    }

    private void SearchBucket(int x, int y, int row, int column)
    {
        var first = x >= 0 && x < columns ? firstInBucket[(y * columns) + x] : Nobody;
        for (var person = first; person != Nobody; person = nextInBucket[person])
        {
            if (placeOf[person] != Nobody)
            {
                var (down, across) = ((long)(cellOf[person] / stride) - row, (long)(cellOf[person] % stride) - column);
                found.Enqueue(person, ((down * down) + (across * across), person));
            }
        }
    }

    private void Remove(int person)
    {
        var (place, last) = (placeOf[person], people[--Count]);
        (people[place], placeOf[last]) = (last, place);
        placeOf[person] = Nobody;
    }
}
