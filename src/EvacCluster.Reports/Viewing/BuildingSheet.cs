using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Viewing;

/// <summary>A part of the sheet, and where it lies in the view of the whole building.</summary>
/// <param name="Storey">Its storey, or the one that it comes down from.</param>
/// <param name="IsStair">Whether it is a piece of a stair.</param>
/// <param name="Box">Its left, top, right and bottom.</param>
/// <param name="Rungs">Upright lines across it, from the left: each an x, and where its foot and head are in that view.</param>
internal sealed record SheetPanel(int Storey, bool IsStair, double[] Box, double[][] Rungs);

/// <summary>A storey, and the x and y of its name in the view of the whole building.</summary>
internal sealed record SheetStorey(string Name, double Elevation, double[] NameAt);

/// <summary>See <see cref="PlanText"/>.</summary>
internal sealed record SheetText(double[] At, double[] Side, string Text, string Colour, string? Short, double Room);

/// <summary>The storeys and stairs of a plan, as the type <c>Building</c> of building.js.</summary>
internal sealed record BuildingSheet(
    SheetStorey[] Storeys, SheetPanel[] Panels, SheetText[] Texts, double[][] Steps, double[][] Doors, SheetText[] StairNames,
    double Width, double Height, string Note)
{
    // The pixels of a page's canvas, roughly.
    private static readonly Vector2 Frame = new(900, 600);

    /// <summary>Null for a plan without storeys.</summary>
    public static BuildingSheet? Of(PlanLook look)
    {
        if (look.Plan.Building is not { HasStoreys: true } building)
        {
            return null;
        }

        var stack = new BuildingStack(look, Frame);
        double[] Place(Vector2 point) => Pair(look.ToCells(point));
        double[] Line(Segment line) => [.. Place(line.From), .. Place(line.To)];
        SheetPanel PanelOf(Panel panel)
        {
            var (min, max) = panel.Bounds;
            var rungs = panel.Stair >= 0 ? StairLines.Bends(building, panel)
                : [new(min, new(min.X, max.Y)), new(new(max.X, min.Y), max)];
            return new(panel.Storey, panel.Stair >= 0, Line(new(new(min.X, max.Y), new(max.X, min.Y))), [.. rungs.Select(
                double[] (rung) =>
                    [Place(rung.From)[0], .. Pair(stack.At(rung.From, panel)), .. Pair(stack.At(rung.To, panel))])]);
        }

        return new BuildingSheet(
            [.. building.Storeys
                .Select((storey, index) => new SheetStorey(storey.Name, storey.Elevation, Pair(stack.NameOf(index))))],
            [.. building.Panels.Select(PanelOf)],
            [.. PlanText.OfBuilding(look)
                .Select(text =>
                    new SheetText(Place(text.At), Pair(text.Side), text.Text, text.Colour.Hex, text.Short, text.Room))],
            [.. StairLines.Steps(building).Select(Line)],
            [.. StairLines.Doors(building).Select(Line)],
            [.. stack.StairNames()
                .Select(stair => new SheetText(Pair(stair.At), [0, -1], stair.Name, Palette.StairDoor.Hex, null, 0))],
            stack.Size.X,
            stack.Size.Y,
            stack.Note);
    }

    private static double[] Pair(Vector2 point) => [Math.Round(point.X, 3), Math.Round(point.Y, 3)];
}
