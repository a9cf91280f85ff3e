using EvacCluster.Input;
using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Shapes;

/// <summary>An exit's cells, its true width, and the width of the cell sides that people can enter it by.</summary>
internal sealed record CutExit(string Name, List<int> Cells, double Width, double Frontage);

/// <summary>
/// Gives each exit its cells: those it covers, and where it is too thin to cover any, the floor in front of it.
/// </summary>
internal static class ExitCutter
{
    public static List<CutExit> Cut(Drawing drawing, CellFloor floor, GridChanges changes, PlanSource source)
    {
        var mouths = new Mouths(new WalkableFloor(new Area(drawing.Walkable.ToShape().Segments), [], floor.Lattice.Size));
        var (cut, problems, taken) = (new List<CutExit>(), new List<Problem>(), new HashSet<int>());

        // Small exits choose first, so that a large one beside them cannot take their only cell.
        foreach (var exit in drawing.Exits.OrderBy(exit => exit.Shape.Bounds.Diameter))
        {
            var mouth = ExitOutline.Of(exit.Shape, floor);
            var covered = floor.Under(exit.Shape).ToHashSet();
            var isThin = exit.Shape.Sides().Short < floor.Lattice.Size - 1e-6;
            var inFront = new HashSet<int>();
            foreach (var point in mouth.Points(floor.Lattice.Size).Where(at => isThin || !IsServed(at, covered, floor.Lattice)))
            {
                var from = OnFloor(point, floor);
                if (floor.CellSeenFrom(from, cell => !taken.Contains(cell) && !inFront.Contains(cell)) is { } seen)
                {
                    inFront.Add(seen);
                }
            }

            var cells = covered.Concat(inFront).Order().Where(taken.Add).ToList();
            if (cells.Count == 0)
            {
                // Only an exit that is nowhere near the floor is wrong for a model that walks on the true shapes too.
                (covered.Count + mouth.Pieces.Count > 0 ? changes.ExitsWithoutCells : problems)
                    .Add(Missed(exit, mouth, covered.Count > 0, source));
                continue;
            }

            var own = cells.ToHashSet();
            var frontage =
                cells.Count(cell => floor.Steps.Any(step => floor.Open[cell + step] && !own.Contains(cell + step)))
                * floor.Lattice.Size;

            var width = mouths.Of(mouths.Normalized(exit.Shape.ToShape())).Sum(way => way.Width);
            cut.Add(new CutExit(exit.Name, cells, Math.Round(width, 3), frontage));
        }

        return problems.Count == 0 ? cut : throw new InputException(problems);
    }

    private static bool IsServed(Coordinate point, HashSet<int> covered, Lattice lattice) =>
        lattice.Around(lattice.CellAt(point), 1)
            .Any(cell => covered.Contains(cell) && lattice.Centre(cell).Distance(point) <= 1.2 * lattice.Size);

    private static Coordinate OnFloor(Coordinate point, CellFloor floor) => floor.Holds(point)
        ? point
        : floor.Walls.Near(point, ExitOutline.Gap).Select(wall => wall.ClosestPoint(point)).MinBy(point.Distance) ?? point;

    private static Problem Missed(DrawnExit exit, ExitOutline mouth, bool isCovered, PlanSource source)
    {
        var (cause, remedy) =
            isCovered ? ("lies wholly on other exits", "Remove one of them.")
            : mouth.Pieces.Count > 0
                ? ("is in a place that is too narrow to hold a cell", "Move it, or use a smaller 'cell_size'.")
            : ("does not touch the walkable area", "Draw it on the floor or on its edge, in the plan's coordinates and unit.");
        var location = (source["exits"] as Input.Settings.SettingTable)?[exit.Name]?.Location ?? source.Start;
        return Problem.Error(
            location,
            $"Exit {Excerpt.Of(exit.Name)} at {DrawnShape.Describe(exit.Shape.Bounds.Centre)} {cause}.",
            remedy);
    }
}
