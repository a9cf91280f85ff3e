using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Fds;

/// <summary>
/// One horizontal plane of a slice, and which of its values stands for a place. Values are never blended, since that would let
/// smoke through thin walls. All coordinates are those of FDS.
/// </summary>
internal sealed class SlicePlane
{
    // In metres: how far a value may lie from a place, where FDS has an obstruction at the place itself.
    private const double Reach = 0.5;

    private readonly Axis across;
    private readonly Axis up;
    private ILookup<int, IndexBox>? obstructionsByRow;

    /// <summary>The plane of a slice that is nearest to a height.</summary>
    public SlicePlane(FdsSlice slice, double z)
    {
        var (mesh, box) = (slice.Mesh, slice.Box);
        var heights = new Axis(mesh.Z, box.K1, box.K2, slice.IsAtCentres);
        (Slice, Level) = (slice, heights.Nearest(z));
        (across, up) = (new(mesh.X, box.I1, box.I2, slice.IsAtCentres), new(mesh.Y, box.J1, box.J2, slice.IsAtCentres));
        (Z, Bounds) = (heights.PlaceOf(Level), mesh.Footprint(box));
    }

    public FdsSlice Slice { get; }

    /// <summary>Its index in the mesh.</summary>
    public int Level { get; }

    public double Z { get; }

    public Box Bounds { get; }

    /// <summary>The mean floor area of one of its cells.</summary>
    public double CellArea => Bounds.Size.X * Bounds.Size.Y / (Slice.Box.I2 - Slice.Box.I1) / (Slice.Box.J2 - Slice.Box.J1);

    /// <summary>
    /// The place in a frame of the nearest value that is of the same air, or -1. FDS gives a node the mean of the cells around
    /// it, so one that touches an obstruction holds the air of both its sides, and is the last resort.
    /// </summary>
    /// <param name="place">A point within its bounds.</param>
    /// <param name="isInView">Whether the plan has no wall between that and another point.</param>
    public long ValueFor(Vector2 place, Func<Vector2, bool> isInView)
    {
        var nearest = (I: across.Nearest(place.X), J: up.Nearest(place.Y));
        if (IsClear(nearest) && isInView(PlaceOf(nearest)))
        {
            return IndexOf(nearest);
        }

        var around = up.Around(nearest.J).SelectMany(_ => across.Around(nearest.I), (j, i) => (I: i, J: j))
            .OrderBy(value => PlaceOf(value).DistanceTo(place));
        var clear = around.Where(value => IsClear(value) && isInView(PlaceOf(value)));

        // A coarse mesh may have no such value in a corridor. The cell that holds the place will do, or a node on a wall.
        Vector2 Before(Vector2 point) => point + ((place - point).Unit * 0.1);
        var lastResort = Slice.IsAtCentres
            ? around.Take(1).Where(IsClear)
            : around.Where(value => isInView(Before(PlaceOf(value))) && !IsObstructed(value, isInside: true));
        return clear.Concat(lastResort).Select(IndexOf).FirstOrDefault(-1);
    }

    private Vector2 PlaceOf((int I, int J) value) => new(across.PlaceOf(value.I), up.PlaceOf(value.J));

    private long IndexOf((int I, int J) value) => ((Level - Slice.Box.K1) * Slice.ValuesPerPlane)
        + ((long)(value.J - Slice.Box.J1) * (Slice.Box.I2 - Slice.Box.I1 + 1)) + (value.I - Slice.Box.I1);

    private bool IsClear((int I, int J) value) => !IsObstructed(value, isInside: false);

    private bool IsObstructed((int I, int J) value, bool isInside)
    {
        // An obstruction from node a to node b fills the cells a + 1 to b.
        var (first, inset) = (Slice.IsAtCentres ? 1 : 0, isInside ? 1 : 0);
        obstructionsByRow ??= Slice.Mesh.Obstructions.Where(box => box.K1 + first <= Level && Level <= box.K2)
            .SelectMany(box => Enumerable.Range(box.J1, box.J2 - box.J1 + 1), (box, row) => (box, row))
            .ToLookup(pair => pair.row, pair => pair.box);
        return obstructionsByRow[value.J].Any(box => box.I1 + first + inset <= value.I && value.I <= box.I2 - inset
            && box.J1 + first + inset <= value.J && value.J <= box.J2 - inset);
    }

    /// <summary>The indices that a slice has values for along one axis. Cell 0 lies outside its mesh, and is left out.</summary>
    private sealed class Axis(double[] nodes, int from, int last, bool isAtCentres)
    {
        private const int MostAround = 12;

        private readonly int first = isAtCentres && last > 0 ? Math.Max(from, 1) : from;

        public double PlaceOf(int index) => isAtCentres && index > 0 ? (nodes[index - 1] + nodes[index]) / 2 : nodes[index];

        // A place that rounding has put beside the line between two cells gets the same one as a place on it.
        public int Nearest(double place)
        {
            place -= 1e-7;
            var above = Math.Clamp(Array.BinarySearch(nodes, place) is var found && found >= 0 ? found : ~found, first, last);
            return !isAtCentres && above > first && place - nodes[above - 1] <= nodes[above] - place ? above - 1 : above;
        }

        public IEnumerable<int> Around(int index) => Enumerable.Range(index - MostAround, (2 * MostAround) + 1).Where(other =>
            other >= first && other <= last
                && (Math.Abs(other - index) <= 1 || Math.Abs(PlaceOf(other) - PlaceOf(index)) <= Reach));
    }
}
