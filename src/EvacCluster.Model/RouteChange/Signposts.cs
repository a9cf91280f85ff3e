using EvacCluster.Model.Fields;

namespace EvacCluster.Model.RouteChange;

/// <summary>What the plan and one route's static field settle for each cell. Shared by all runs.</summary>
internal sealed class Signposts
{
    private Signposts(Grid grid, double[] distances)
    {
        (Distances, Headings, Unobstructed) = (distances, new byte[grid.CellCount], new ushort[grid.CellCount]);
        Nearer = new ushort[grid.CellCount];
        var windows = MoveWindow.ForEachHeading(grid);
        for (var cell = 0; cell < grid.CellCount; cell++)
        {
            if (!grid.Solid[cell])
            {
                Headings[cell] = HeadingAt(grid, cell);
                Unobstructed[cell] = windows[Headings[cell]].Unobstructed(grid.Solid, cell);
                Nearer[cell] = NearerPlaces(windows[Headings[cell]], cell);
            }
        }
    }

    /// <summary>S. Infinite where no path leads.</summary>
    public double[] Distances { get; }

    /// <summary>The move to the neighbour with the lowest S; of equals, the first of the <see cref="Directions"/>.</summary>
    public byte[] Headings { get; }

    /// <summary>The places of that heading's <see cref="MoveWindow"/> to which a move passes nothing solid.</summary>
    public ushort[] Unobstructed { get; }

    /// <summary>The places of that window that have a lower S.</summary>
    public ushort[] Nearer { get; }

    public static Signposts[] OfEachExit(Grid grid, Distance distance) =>
        grid.Shared(
            distance, () => Array.ConvertAll(StaticField.OfEachExit(grid, distance), field => new Signposts(grid, field)));

    private ushort NearerPlaces(MoveWindow window, int cell)
    {
        var places = 0;
        for (var place = 0; place < MoveWindow.Places; place++)
        {
            places |= (StaticField.IsNearer(Distances[cell + window.Offsets[place]], Distances[cell]) ? 1 : 0) << place;
        }

        return (ushort)places;
    }

    private byte HeadingAt(Grid grid, int cell)
    {
        var (lowest, heading) = (double.PositiveInfinity, 0);
        for (var direction = 0; direction < Directions.All; direction++)
        {
            var distance = Distances[cell + grid.Offsets[direction]];
            if (StaticField.IsNearer(distance, lowest) && grid.CanMove(cell, direction))
            {
                (lowest, heading) = (distance, direction);
            }
        }

        return (byte)heading;
    }
}
