using EvacCluster.Input.Settings;
using EvacCluster.Model.Graphs;
using EvacCluster.Plans.Cells;
using EvacCluster.Plans.Shapes;

namespace EvacCluster.Plans.Pictures;

/// <summary>Reads a plan from a PNG: pixel for cell if they have the same size, else by tracing it into shapes.</summary>
internal static class PictureReader
{
    public static ImportedPlan Read(byte[] content, PlanSource source)
    {
        source.Allow("a picture", "scale", "legend", "exits", "zones");
        var legend = new ColourLegend(source["legend"]);
        var image = Png.Decode(content, source);
        var scale = source.Options.Get(MapKeys.Scale) ?? throw source.Error(
            $"The picture has {image.Width} × {image.Height} pixels, and nothing says how large one is.",
            "Give 'map.scale' in metres per pixel: --set map.scale=0.05 if 200 pixels are 10 m.");
        var remedy = "Check 'map.scale': it is metres per pixel, not pixels per metre.";
        DrawingCutter.RefuseOversize(new(0, image.Width * scale, 0, image.Height * scale), remedy, source);
        var pixels = new PixelMap(image, legend, source);
        if (scale == source.CellSize && source["exits"] is null && source["zones"] is null)
        {
            return new ImportedPlan(AsCells(pixels).ToPlan(source), source.Start);
        }

        var drawing = Trace(pixels, new Tracer(pixels.Width, pixels.Height, scale, source), remedy);
        WktReader.AddStudyShapes(drawing, 1, source);
        return DrawingCutter.Cut(drawing, source);
    }

    private static SymbolGrid AsCells(PixelMap pixels)
    {
        var grid = new SymbolGrid(pixels.Width, new int[pixels.Height], [.. pixels.Meanings]);
        for (var pixel = 0; pixel < grid.Cells.Length; pixel++)
        {
            grid.Cells[pixel] = pixels.EntryAt(pixel);
        }

        return grid;
    }

    private static Drawing Trace(PixelMap pixels, Tracer tracer, string remedy)
    {
        var all = Enumerable.Range(0, pixels.Width * pixels.Height);
        var drawing = new Drawing(tracer.Trace(all, pixels.IsWalkable))
        {
            SizeRemedy = remedy,
            SymbolAt = point =>
                tracer.PixelAt(point) is { } pixel && pixels[pixel].Symbol is ('%' or ':' or '>' or '*') and var symbol
                    ? symbol
                    : ' ',
        };
        foreach (var (entry, meaning) in pixels.Meanings.Index())
        {
            bool Belongs(int pixel) => pixels.EntryAt(pixel) == entry;
            var patches = new Raster(pixels.Width, pixels.Height).Patches(Belongs);
            if (meaning.Symbol == Meaning.UnnamedExit)
            {
                drawing.Exits.AddRange(
                    patches.Zip(SymbolGrid.ExitNames(pixels.Meanings), (patch, name) =>
                        new DrawnExit(name, tracer.Trace(patch, Belongs))));
            }
            else if (meaning.Symbol == '@')
            {
                drawing.People.AddRange(
                    patches.Select(patch =>
                        DrawnShape.Point(
                            patch.Average(pixel => tracer.CentreOf(pixel).X),
                            patch.Average(pixel => tracer.CentreOf(pixel).Y))));
            }
            else if ((meaning.IsExit || meaning.Zone is not null) && tracer.Trace(all, Belongs) is { Lines.Count: > 0 } shape)
            {
                drawing.Exits.AddRange(meaning.IsExit ? [new DrawnExit($"{meaning.Symbol}", shape)] : []);
                drawing.Zones.AddRange(meaning.Zone is { } zone ? [new DrawnZone(zone, shape)] : []);
            }
        }

        return drawing;
    }
}
