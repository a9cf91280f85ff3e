using EvacCluster.Model.Geometry;

namespace EvacCluster.Reports.Pictures;

/// <summary>Words on a plan: the caption of a storey, or the name of a stair, a refuge or a closed way.</summary>
/// <param name="At">What it names, in the plan's coordinates.</param>
/// <param name="Side">Where it stands from there: -1, 0 or 1 to the right, and the same downwards.</param>
/// <param name="Text">The words.</param>
/// <param name="Colour">Their colour.</param>
internal sealed record PlanText(Vector2 At, Vector2 Side, string Text, Colour Colour)
{
    // In pixels a cell. In a smaller picture, names would hide what they name.
    private const double LeastScaleOfNames = 2;

    private static readonly Vector2 AboveRight = new(1, -1);

    /// <summary>For a caption: what it is shortened to where it is wider than <see cref="Room"/>.</summary>
    public string? Short { get; init; }

    /// <summary>In cells.</summary>
    public double Room { get; init; }

    /// <summary>Whether it is written however small the picture is.</summary>
    public bool IsVital { get; init; }

    /// <summary>The captions of the storeys, and the names of stairs above their flights and at their doors.</summary>
    public static IEnumerable<PlanText> OfBuilding(PlanLook look)
    {
        if (look.Plan.Building is not { HasStoreys: true } building)
        {
            return [];
        }

        var size = look.Scenario.CellSize;
        Vector2 Above(Box box) => new(box.Min.X, box.Max.Y + (0.5 * size));
        var captions = (look.Excerpt?.Groups ?? StoreyGroup.Each(building))
            .Select(group => new PlanText(Above(group.Floor), AboveRight, group.Caption, Palette.Wall)
            {
                Short = group.Name,
                Room = (group.Bounds.Size.X / size) + 4,
                IsVital = true,
            });
        var flights = building.Panels.Where(piece => piece.Stair >= 0)
            .Select(piece => new PlanText(Above(piece.Bounds), AboveRight, building.Stairs[piece.Stair].Name, Palette.StairDoor));
        var doors = building.Stairs.SelectMany(stair => stair.Doors, (stair, door) =>
            new PlanText(door.OnStorey[0].Middle, LeftOf(door.OnStorey[0]), stair.Name, Palette.StairDoor));
        return captions.Concat(flights).Concat(doors).Where(text => look.Shows(text.At));
    }

    public static IEnumerable<PlanText> OfRefuges(PlanLook look) =>
        from exit in look.Scenario.Refuges.Intersect(look.Scenario.OpenExits)
        from place in look.PlacesOfExit(exit)
        select new PlanText(place, Inwards(look, place), $"{look.Plan.Exits[exit].Name} (refuge)", Palette.Wall);

    /// <summary>When each way is closed, at the first of its openings.</summary>
    public static IEnumerable<PlanText> OfClosings(PlanLook look) =>
        from way in look.ClosedWays.DistinctBy(way => way.Name)
        from place in way.Lines.Select(line => line.Middle).Where(look.Shows).Take(1)
        let isRepeated = look.ClosedWays.Count(other => other.Name == way.Name) > 1
        select new PlanText(
            place + new Vector2(0, 1.5 * look.Scenario.CellSize), Inwards(look, place) with { Y = -1 },
            way.Label + (isRepeated ? ", and later" : ""), Palette.Closed)
        { IsVital = true };

    public bool IsLegibleAt(double scale) => IsVital || scale >= LeastScaleOfNames;

    /// <summary>Its words and their top left corner, in pixels.</summary>
    /// <param name="at">Where <see cref="At"/> is in the picture.</param>
    /// <param name="scale">Pixels a cell.</param>
    /// <param name="sizeOf">Measures words.</param>
    public (string Text, Vector2 Corner) Fit(Vector2 at, double scale, Func<string, Vector2> sizeOf)
    {
        var text = Short is not null && sizeOf(Text).X > Room * scale ? Short : Text;
        var (size, gap) = (sizeOf(text), Side == AboveRight ? 1 : 3 + (0.4 * scale));
        return (text, at + (Side * gap) + new Vector2((Side.X - 1) * size.X / 2, (Side.Y - 1) * size.Y / 2));
    }

    private static Vector2 LeftOf(Segment line) => line.Along.Left is var (x, y) && Math.Abs(x) > Math.Abs(y)
        ? new(Math.Sign(x), 0)
        : new(0, -Math.Sign(y));

    private static Vector2 Inwards(PlanLook look, Vector2 place)
    {
        var bounds = look.Plan.HasStoreys ? look.PanelAt(place).Bounds
            : new Box(look.FromCells(new(0, look.Height)), look.FromCells(new(look.Width, 0)));
        var middle = (bounds.Min + bounds.Max) * 0.5;
        return new(place.X > middle.X ? -1 : 1, place.Y > middle.Y ? 1 : -1);
    }
}
