using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Reports.Pictures;

/// <summary>Paints what a canvas holds on the view of its whole building.</summary>
internal sealed class StackPainter
{
    private const int Margin = 10;
    private const int NoteRoom = 24;

    private readonly PlanLook look;
    private readonly Building building;
    private readonly ILookup<Panel, Segment> outlines;
    private readonly ILookup<Panel, Segment> partitions;

    /// <param name="look">Of a plan with storeys.</param>
    /// <param name="width">The most pixels across.</param>
    /// <param name="height">The most pixels down.</param>
    public StackPainter(PlanLook look, int width, int height)
    {
        (this.look, building) = (look, look.Plan.Building!);
        Stack = new BuildingStack(look, new(width - (2 * Margin), height - (2 * Margin) - NoteRoom));
        outlines = look.Drawn!.Floor.Segments.ToLookup(side => look.PanelAt(side.Middle));
        partitions = look.Partitions.ToLookup(wall => look.PanelAt(wall.Middle));
    }

    public BuildingStack Stack { get; }

    /// <summary>A point of the view in pixels.</summary>
    public Vector2 ToPixels(Vector2 inView) => (inView * Stack.Scale) + new Vector2(Margin, Margin);

    /// <param name="canvas">Its colours, dots and closed ways.</param>
    /// <param name="isLettered">False where the names are written over the picture afterwards.</param>
    public Bitmap Render(PlanCanvas canvas, bool isLettered = true)
    {
        var size = ToPixels(Stack.Size) + new Vector2(Margin, Margin + (isLettered ? NoteRoom : 0));
        var bitmap = new Bitmap((int)Math.Ceiling(size.X), (int)Math.Ceiling(size.Y));
        var (pen, bold) = (new Pen(bitmap), Math.Clamp(0.5 * Stack.Scale, 2, 5));
        Array.Fill(bitmap.Pixels, Palette.Outside);
        foreach (var panel in building.Panels)
        {
            (panel.Stair < 0 ? PaintStorey : (Action<Pen, Panel, PlanCanvas>)PaintPiece)(pen, panel, canvas);
        }

        foreach (var door in building.Stairs.SelectMany(stair => stair.Doors))
        {
            pen.Stroke(At(door.OnStorey[0]), bold, Palette.StairDoor);
        }

        foreach (var exit in look.Scenario.OpenExits)
        {
            foreach (var side in look.Drawn!.Exits[exit].Shape.Segments)
            {
                pen.Stroke(At(side), 1.5 * bold, look.ColourOfExit(exit));
            }
        }

        foreach (var (centre, colour) in canvas.Discs)
        {
            pen.Disc(At(new(centre, centre)).From, Math.Max(2, 0.7 * Stack.Scale), colour);
        }

        foreach (var line in canvas.ClosedLines)
        {
            pen.Cross(At(line).Middle, 1.5 * bold, Palette.Closed);
        }

        if (isLettered)
        {
            Letter(bitmap);
        }

        return bitmap;
    }

    private Segment At(Segment line) => At(line, look.PanelAt(line.Middle));

    private Segment At(Segment line, Panel panel) => line.Mapped(point => ToPixels(Stack.At(point, panel)));

    private void PaintStorey(Pen pen, Panel panel, PlanCanvas canvas)
    {
        var corner = panel.Bounds.Min;
        var (across, back) =
            (At(new(corner, corner + new Vector2(1, 0)), panel), At(new(corner, corner + new Vector2(0, 1)), panel));
        Vector2 OnSheet(Vector2 pixel) => corner
            + (new Vector2((pixel - across.From).Cross(back.Along), across.Along.Cross(pixel - across.From))
                * (1 / across.Along.Cross(back.Along)));

        List<Segment> outline = [.. outlines[panel].Select(side => At(side, panel))];
        pen.Fill(outline, (x, y) => canvas.ColourAt(OnSheet(new(x + 0.5, y + 0.5)), Palette.Floor));
        foreach (var wall in outline.Concat(partitions[panel].Select(wall => At(wall, panel))))
        {
            pen.Stroke(wall, Math.Clamp(0.15 * Stack.Scale, 0.5, 1.2), Palette.Wall);
        }
    }

    private void PaintPiece(Pen pen, Panel piece, PlanCanvas canvas)
    {
        List<Segment> bends = [.. StairLines.Bends(building, piece)];
        foreach (var (low, high) in bends.Zip(bends.Skip(1)))
        {
            var (from, to) = (At(low, piece), At(high, piece));
            Segment[] rails = [new(from.From, to.From), new(from.To, to.To)];
            var colour = canvas.ColourAt((low.Middle + high.Middle) * 0.5, Palette.Stair);
            pen.Fill([from, to, .. rails], (_, _) => colour);
            Array.ForEach(rails, rail => pen.Stroke(rail, Math.Clamp(0.15 * Stack.Scale, 0.5, 1.2), Palette.StairDoor));
        }
    }

    private void Letter(Bitmap bitmap)
    {
        var dot = building.Storeys.All(storey => Lettering.SizeOf(storey.Name, 2).X < BuildingStack.NameRoom - 6)
            && Stack.Names(16 / Stack.Scale).Count() == building.Storeys.Count ? 2 : 1;
        var height = Lettering.SizeOf("", dot).Y;
        foreach (var (storey, at) in Stack.Names((height + 2) / Stack.Scale))
        {
            Lettering.Ink(bitmap, ToPixels(at) + new Vector2(4, -height / 2), building.Storeys[storey].Name, Palette.Wall, dot);
        }

        foreach (var (name, at) in Stack.StairNames())
        {
            var size = Lettering.SizeOf(name, dot);
            Lettering.Ink(bitmap, ToPixels(at) - new Vector2(size.X / 2, size.Y), name, Palette.StairDoor, dot);
        }

        Lettering.Ink(bitmap, new(Margin, bitmap.Height - Margin - 7), Stack.Note, Palette.Wall, dot: 1);
    }
}
