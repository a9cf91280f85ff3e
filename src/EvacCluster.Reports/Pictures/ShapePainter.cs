using EvacCluster.Model.Geometry;

namespace EvacCluster.Reports.Pictures;

/// <summary>Paints the true shapes of a drawn plan on a bitmap.</summary>
/// <param name="look">The plan.</param>
/// <param name="bitmap">The picture.</param>
/// <param name="scale">Pixels a cell.</param>
internal sealed class ShapePainter(PlanLook look, Bitmap bitmap, double scale)
{
    private readonly Pen pen = new(bitmap);

    private double Hairline => Math.Clamp(0.08 * scale, 1, 2);

    /// <summary>The floor, in a band of wall, with its zones.</summary>
    /// <param name="colourAt">Given a point of the plan and the colour that it would have, its colour.</param>
    /// <param name="zones">The colours of plain zones and of doors, or null to leave them out.</param>
    public void PaintFloor(Func<Vector2, Colour, Colour> colourAt, (Colour Plain, Colour Door)? zones)
    {
        var inside = new Bitmap(bitmap.Width, bitmap.Height);
        Array.Fill(inside.Pixels, Palette.Floor);
        foreach (var zone in zones is null ? [] : look.ZonesFromBelow())
        {
            var colour = look.IsDoor(zone) ? zones!.Value.Door : zones!.Value.Plain;
            Paint(new Pen(inside), look.Drawn!.Zones[zone].Shape, colour, scale);
        }

        Array.Fill(bitmap.Pixels, Palette.Outside);
        List<Segment> outline = [.. look.Drawn!.Floor.Segments.Select(ToPixels)];
        outline.ForEach(side => pen.Stroke(side, 0.6 * scale, Palette.Wall));
        pen.Fill(outline, (x, y) => colourAt(look.FromCells(new Vector2(x + 0.5, y + 0.5) * (1 / scale)), inside[x, y]));
    }

    public void PaintWalls()
    {
        foreach (var side in look.Drawn!.Floor.Segments)
        {
            pen.Stroke(ToPixels(side), Hairline, Palette.Wall);
        }

        foreach (var partition in look.Partitions)
        {
            pen.Stroke(ToPixels(partition), 1.5 * Hairline, Palette.Wall);
        }
    }

    /// <summary>The steps, where they can be told apart, and the doors of stairs.</summary>
    public void PaintStairs()
    {
        foreach (var step in scale >= 2.5 ? StairLines.Steps(look.Plan.Building!) : [])
        {
            pen.Stroke(ToPixels(step), Math.Min(1, 0.15 * scale), Palette.StairDoor);
        }

        foreach (var door in StairLines.Doors(look.Plan.Building!))
        {
            pen.Stroke(ToPixels(door), Math.Max(3, 0.6 * scale), Palette.StairDoor);
        }
    }

    /// <summary>Over cells they are only outlined, so that the cells which serve as exits stay in view.</summary>
    public void PaintExits()
    {
        foreach (var (exit, shape) in look.Scenario.OpenExits.Select(exit => (exit, look.Drawn!.Exits[exit].Shape)))
        {
            if (look.IsTrueFloor)
            {
                Paint(pen, shape, look.ColourOfExit(exit), Math.Max(3, shape.IsArea ? 0 : 0.6 * scale));
            }
            else
            {
                Paint(pen, shape with { IsArea = false }, Palette.ExitLine, 1.5 * Hairline);
            }
        }
    }

    private Segment ToPixels(Segment line) => new(look.ToCells(line.From) * scale, look.ToCells(line.To) * scale);

    // An area is outlined too, so that a thin one does not vanish.
    private void Paint(Pen with, Shape shape, Colour colour, double lineWidth)
    {
        List<Segment> sides = [.. shape.Segments.Select(ToPixels)];
        if (shape.IsArea)
        {
            with.Fill(sides, (_, _) => colour);
        }

        sides.ForEach(side => with.Stroke(side, shape.IsArea ? Math.Min(lineWidth, 2) : lineWidth, colour));
    }
}
