using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Plans;

namespace EvacCluster.Model.Floors;

/// <summary>
/// The true shapes of a plan, in its own coordinates. Those of a plan drawn cell by cell are the outlines of its cells.
/// </summary>
internal sealed class PlanShapes(Plan plan, double cellSize)
{
    private readonly FloorPlan? drawn = plan.Building?.Sheet;

    public IReadOnlyList<Vector2> People => drawn?.People ?? [.. plan.People.Select(CentreOf)];

    /// <summary>The indices of the zones that are doorways.</summary>
    public IEnumerable<int> Doorways =>
        (drawn?.Zones ?? []).Index().Where(zone => zone.Item.IsDoorway).Select(zone => zone.Index);

    public Vector2 CentreOf(int planCell) => plan.CentreOf(planCell, cellSize) is var (x, y) ? new(x, y) : default;

    /// <summary>In a plan drawn cell by cell, the cells of a closed exit are wall.</summary>
    public Shape Floor(int[] openExits)
    {
        if (drawn is not null)
        {
            return drawn.Floor;
        }

        var isFloor = Array.ConvertAll(plan.Cells, kind => kind >= CellKind.Floor);
        foreach (var cell in ClosedExits(openExits).SelectMany(exit => plan.Exits[exit].Cells))
        {
            isFloor[cell] = false;
        }

        return CellOutline.Of(
            plan, cellSize, Enumerable.Range(0, isFloor.Length).Where(cell => isFloor[cell]), cell => isFloor[cell]);
    }

    /// <summary>The walls of no thickness that were drawn, and those that closed exits make.</summary>
    public IEnumerable<Segment> Partitions(int[] openExits) =>
        (drawn?.Partitions ?? []).Concat(ClosedPassages(openExits).SelectMany(passages => passages));

    /// <summary>
    /// For each closed exit of a drawing, the passages that it shuts. Any other closed exit takes no floor, and is simply gone.
    /// </summary>
    public ILookup<int, Segment> ClosedPassages(int[] openExits)
    {
        var mouths = new Lazy<Mouths>(() => new(new WalkableFloor(new Area(drawn!.Floor.Segments), drawn.Partitions, cellSize)));
        return (drawn is null ? [] : ClosedExits(openExits))
            .SelectMany(exit => mouths.Value.Of(mouths.Value.Normalized(Exit(exit))).Where(mouth => mouth.IsPassage),
                (exit, mouth) => (exit, mouth.Span))
            .ToLookup(passage => passage.exit, passage => passage.Span);
    }

    public Shape Exit(int index) => drawn?.Exits[index].Shape ?? CellOutline.Of(plan, cellSize, plan.Exits[index]);

    public Shape Zone(int index) => drawn?.Zones[index].Shape ?? CellOutline.Of(plan, cellSize, plan.Zones[index]);

    private IEnumerable<int> ClosedExits(int[] openExits) => Enumerable.Range(0, plan.Exits.Count).Except(openExits);
}
