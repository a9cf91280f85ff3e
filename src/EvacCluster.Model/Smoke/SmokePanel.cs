using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Plans;

namespace EvacCluster.Model.Smoke;

/// <summary>A storey or a piece of a stair as smoke meets it, with all exits open.</summary>
/// <param name="Name">Empty for a plain plan.</param>
/// <param name="Elevation">Of the storey whose slices it takes, in metres.</param>
/// <param name="Bounds">Around its floor, on the sheet.</param>
/// <param name="Floor">The floor and walls of the whole sheet.</param>
internal sealed record SmokePanel(string Name, double Elevation, Box Bounds, WalkableFloor Floor)
{
    /// <summary>From the sheet to the user's coordinates.</summary>
    public Func<Vector2, Vector2> ToUser { get; init; } = point => point;

    /// <summary>The way back. Null on a stair, whose flights lie over each other.</summary>
    public Func<Vector2, Vector2>? ToSheet { get; init; } = point => point;

    public bool IsStair => ToSheet is null;

    /// <summary>In the user's coordinates.</summary>
    public Box UserBounds => IsStair
        ? Box.Around(GridIn(default) is var grid ? Enumerable.Range(0, grid.Count).Select(grid.Centre).Select(ToUser) : [])
        : Mapped(Bounds, ToUser);

    public static int CountOf(Plan plan) => plan.HasStoreys ? plan.Building!.Panels.Count : 1;

    public static SmokePanel[] AllOf(Plan plan, double cellSize)
    {
        var (shapes, exits) = (new PlanShapes(plan, cellSize), Enumerable.Range(0, plan.Exits.Count).ToArray());
        var outline = shapes.Floor(exits);
        var floor =
            new WalkableFloor(new Area(outline.Segments.Where(side => side.Length > 0)), shapes.Partitions(exits), cellSize);
        if (plan.Building is not { HasStoreys: true } building)
        {
            return [new("", 0, Box.Around(outline.Corners), floor)];
        }

        // Smoke rises, so a flight takes the slices of the storey that it comes down from.
        return [.. building.Panels.Select(panel => new SmokePanel(
            panel.Stair < 0 ? building.Storeys[panel.Storey].Name : building.Stairs[panel.Stair].Name,
            building.Storeys[panel.Storey].Elevation, panel.Bounds, floor)
        {
            ToUser = point => building.PlaceOf(point, panel).Point,
            ToSheet = panel.Stair < 0 ? building.Storeys[panel.Storey].ToSheet : null,
        })];
    }

    /// <summary>A box of the sheet that holds all of the panel that lies in a box of the user's.</summary>
    public Box OnSheet(Box box) => ToSheet is null ? Bounds : Mapped(box, ToSheet);

    /// <summary>
    /// Its squares that reach into a box of the user's. They start at its corner, as the sites do, so in a building that follows
    /// the axes each whole site is one of them.
    /// </summary>
    public SmokeGrid GridIn(Box box)
    {
        var size = Floor.CellSize;
        (int First, int Count) Range(double from, double to, double length)
        {
            var all = Math.Ceiling(length / size);
            var first = Math.Clamp(Math.Floor(from / size), 0, all);
            return ((int)first, (int)(Math.Clamp(Math.Ceiling(to / size), first, all) - first));
        }

        var (min, max) = (OnSheet(box).Min - Bounds.Min, OnSheet(box).Max - Bounds.Min);
        var (across, up) = (Range(min.X, max.X, Bounds.Size.X), Range(min.Y, max.Y, Bounds.Size.Y));
        return new SmokeGrid(Bounds.Min + (new Vector2(across.First, up.First) * size), size, across.Count, up.Count);
    }

    /// <summary>Whether a point of the sheet is on the floor and clear of every wall, and so on one side of each.</summary>
    public bool Holds(Vector2 point) => Floor.Area.Contains(point) && !Floor.IsNearWall(point, 2 * WalkableFloor.Clearance);

    /// <summary>Whether no wall stands between a point of the sheet and one in the user's coordinates.</summary>
    public bool Sees(Vector2 onSheet, Vector2 point) => ToSheet is null || Floor.Sees(onSheet, ToSheet(point));

    private static Box Mapped(Box box, Func<Vector2, Vector2> map) =>
        Box.Around([map(box.Min), map(box.Max), map(new(box.Min.X, box.Max.Y)), map(new(box.Max.X, box.Min.Y))]);
}
