using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Plans;

namespace EvacCluster.Plans.Storeys;

/// <summary>
/// Marks the square cells of a sheet by what lies at their centres. Nobody walks on them: they only carry maps and pictures.
/// </summary>
internal sealed class SheetCells
{
    private readonly double size;
    private readonly int width;
    private readonly int height;
    private readonly CellKind[] kinds;
    private readonly PlanBuilder builder;
    private readonly HashSet<int> taken = [];

    public SheetCells(Building building, PlanSource source)
    {
        size = source.CellSize;

        // There is room for a caption above the top row.
        var extent = Box.Around(building.Panels.Select(panel => panel.Bounds.Max)).Max;
        var (columns, rows) = (Math.Ceiling(extent.X / size) + 2, Math.Ceiling(extent.Y / size) + 2 + Panel.PitchInCells);
        source.RefuseOversize(columns, rows, "That counts all storeys side by side. Study fewer storeys, or a part of each.");
        (width, height) = ((int)columns, (int)rows);
        kinds = new CellKind[width * height];
        builder = new PlanBuilder(width, height) { Placement = new(-size, -size, size), Building = building };
    }

    /// <summary>Marks the shapes of one panel.</summary>
    public void Add(FloorPlan panel)
    {
        var floor = new Area(panel.Floor.Segments);
        foreach (var cell in CellsIn(floor.Outline.Bounds.Grown(size)))
        {
            builder.Set(cell, kinds[cell] = floor.Contains(Centre(cell)) ? CellKind.Floor : CellKind.Wall);
        }

        // Each drawn person needs a cell of their own.
        foreach (var person in panel.People)
        {
            var reaches = Enumerable.Range(1, width).SelectMany(reach =>
                CellsIn(new Box(person, person).Grown(reach * size)).OrderBy(cell => Centre(cell).DistanceTo(person)));
            var cell = reaches.First(taken.Add);
            builder.Set(cell, CellKind.Floor);
            builder.AddPerson(cell);
        }

        foreach (var exit in panel.Exits)
        {
            FloorAt(exit.Shape, 0.6 * size).Where(taken.Add).ToList().ForEach(cell => builder.AddToExit(exit.Name, cell));
        }

        foreach (var zone in panel.Zones)
        {
            FloorAt(zone.Shape, 0).ToList().ForEach(cell => builder.AddToZone(zone.Name, cell));
        }
    }

    public Plan Build() => builder.Build();

    private IEnumerable<int> FloorAt(Shape shape, double reach)
    {
        var (area, lines) = (shape.IsArea ? new Area(shape.Segments) : null, new SegmentIndex(shape.Segments));
        return CellsIn(lines.Bounds.Grown(reach)).Where(cell => kinds[cell] == CellKind.Floor && Centre(cell) is var centre
            && (area?.Contains(centre) ?? lines.Touches(new(centre, centre), Math.Max(reach, 0.6 * size))));
    }

    // A hair off the middle, since drawings in round numbers have walls exactly through it.
    private Vector2 Centre(int cell) => new(((cell % width) - 0.500_01) * size, (height - (cell / width) - 1.500_01) * size);

    private IEnumerable<int> CellsIn(Box box)
    {
        int Column(double x) => (int)Math.Clamp((x / size) + 1, 0, width - 1);
        int Row(double y) => height - 1 - (int)Math.Clamp((y / size) + 1, 0, height - 1);
        var (left, top) = (Column(box.Min.X), Row(box.Max.Y));
        return Enumerable.Range(top, Row(box.Min.Y) - top + 1)
            .SelectMany(row => Enumerable.Range((row * width) + left, Column(box.Max.X) - left + 1));
    }
}
