using System.Collections;
using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Sites.Layout;

/// <summary>
/// Cuts a floor into sites along a lattice. Each piece of a cell is a site with its true area and centre, and a sliver joins the
/// nearest site in view. Walls take no cells.
/// </summary>
internal sealed class SiteCutter
{
    // As a share of a cell: 0.06 m² of 0.16. It lies just below that, so that rounding does not decide for a gap of 0.3 m.
    private const double SmallestSite = 0.37;

    private readonly SiteLayout layout;
    private readonly Lattice lattice;
    private readonly WalkableFloor floor;
    private readonly List<(int Cell, int Index)> slivers = [];

    private SiteCutter(Lattice lattice, WalkableFloor floor) =>
        (this.lattice, this.floor, layout) = (lattice, floor, new SiteLayout(lattice, floor));

    public static SiteLayout Cut(Lattice lattice, WalkableFloor floor)
    {
        var cutter = new SiteCutter(lattice, floor);
        var isTouched = new BitArray(lattice.CellCount);
        foreach (var cell in floor.Walls.Segments.ToArray().Where(wall => !cutter.LiesBetweenCells(wall))
            .SelectMany(wall => lattice.CellsAlong(wall, 0)))
        {
            isTouched[cell] = true;
        }

        for (var cell = 0; cell < lattice.CellCount; cell++)
        {
            if (isTouched[cell])
            {
                cutter.CutCell(cell);
            }
            else if (floor.Area.Contains(lattice.Centre(cell)))
            {
                cutter.layout.AddWhole(cell);
            }
        }

        cutter.JoinSlivers();
        return cutter.layout;
    }

    private bool LiesBetweenCells(Segment wall)
    {
        bool IsOnLine(double at) => Math.Abs(at - (Math.Round(at / lattice.CellSize) * lattice.CellSize)) < 5e-7;
        return (wall.From.X == wall.To.X && IsOnLine(wall.From.X)) || (wall.From.Y == wall.To.Y && IsOnLine(wall.From.Y));
    }

    private void CutCell(int cell)
    {
        var pieces = ConvexPolygon.Of(lattice.Square(cell))
            .CutBy(floor.Walls.Near(lattice.Centre(cell), 0.71 * lattice.CellSize));
        var onFloor = pieces.Where(piece => floor.Area.Contains(piece.Centre)).OrderByDescending(piece => piece.Area).ToList();
        if (onFloor.Count == 0)
        {
            return;
        }

        if (pieces.Count == 1)
        {
            layout.AddWhole(cell);
            return;
        }

        var fragments = layout.Fragments[cell] = [.. onFloor.Select(piece => new Fragment(piece, -1))];
        for (var left = Enumerable.Range(0, onFloor.Count).ToList(); left.Count > 0;)
        {
            var seed = onFloor[left[0]].Centre;
            var group = left.FindAll(index => index == left[0] || floor.Sees(seed, onFloor[index].Centre));
            left = [.. left.Except(group)];
            if (group.Sum(index => onFloor[index].Area) < SmallestSite * lattice.CellArea)
            {
                slivers.AddRange(group.Select(index => (cell, index)));
                continue;
            }

            var site = layout.Add(cell, CentreOf(group.ConvertAll(index => onFloor[index])));
            group.ForEach(index => Give(ref fragments[index], site));
        }
    }

    // The centre of a piece that bends round a corner may lie in the wall, or so near to it that little is in view.
    private Vector2 CentreOf(List<ConvexPolygon> pieces)
    {
        var centre = pieces.Aggregate(default(Vector2), (sum, piece) => sum + (piece.Centre * piece.Area))
            * (1 / pieces.Sum(piece => piece.Area));
        return pieces.Count > 1 && !floor.IsNearWall(centre, lattice.CellSize / 10)
            && pieces.TrueForAll(piece => floor.Sees(centre, piece.Centre))
            ? centre
            : pieces[0].Centre;
    }

    private void JoinSlivers()
    {
        foreach (var (cell, index) in slivers.OrderByDescending(at => layout.Fragments[at.Cell][at.Index].Polygon.Area))
        {
            // A fragment that is thinner than the clearance sees nothing, and its area hardly counts.
            ref var fragment = ref layout.Fragments[cell][index];
            var centre = fragment.Polygon.Centre;
            var site = floor.IsNearWall(centre, 2 * WalkableFloor.Clearance) ? Nearest(cell, centre)
                : layout.NearestInView(centre, 1) is >= 0 and var seen ? seen
                : layout.Add(cell, centre);
            if (site >= 0)
            {
                Give(ref fragment, site);
            }
        }
    }

    private int Nearest(int cell, Vector2 point) =>
        layout.Around(cell, 1, []).OrderBy(site => layout.PositionOf(site).DistanceTo(point)).FirstOrDefault(-1);

    private void Give(ref Fragment fragment, int site)
    {
        fragment = fragment with { Site = site };
        layout.Enlarge(site, fragment.Polygon.Area);
    }
}
