using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Dxf;
using EvacCluster.Plans.Dxf.Layers;

namespace EvacCluster.Reports.Pictures;

/// <summary>A drawing's layers before they are a plan: all of them by their guessed roles, and each one alone.</summary>
internal sealed class LayerPicture
{
    private const int Width = 1800;
    private const int TilesInRow = 4;
    private const int MostTiles = 40;
    private const int Margin = 14;

    // What is drawn later hides what is drawn earlier.
    private static readonly (LayerRole Role, char Symbol, Colour Colour)[] Key =
    [
        (LayerRole.Zones, ':', Palette.Entrance), (LayerRole.Furniture, '%', Palette.Furniture),
        (LayerRole.Doors, '+', Palette.Fire), (LayerRole.Windows, '=', Palette.Person), (LayerRole.Floor, '#', Palette.Mark),
        (LayerRole.Walls, '#', Palette.Wall), (LayerRole.Exits, 'E', Palette.Exit),
    ];

    private readonly MapProposal proposal;

    public LayerPicture(MapProposal proposal)
    {
        this.proposal = proposal;
        var building = proposal.Layers.Of(LayerRole.Walls, LayerRole.Floor);
        var box = LayerSurvey.Extent(building.Count > 0 ? building : proposal.File.Survey.Layers);
        View = box.Grown((0.02 * box.Size.Length) + 1e-6);
    }

    public static string Legend => "# walls   + doors   = windows   % furniture   : zones   E exits   . floor that these enclose";

    /// <summary>The part of the drawing that is shown, in its own unit.</summary>
    public Box View { get; }

    private IEnumerable<Segment> Outline => proposal.Floor?.Walkable.ToShape().Segments.Select(InUnit) ?? [];

    public static Colour ColourOf(LayerRole role) => Array.Find(Key, entry => entry.Role == role).Colour;

    /// <summary>In symbols, each of which is twice as high as it is wide.</summary>
    public IEnumerable<string> ToText(int mostColumns, int mostRows)
    {
        var step = Math.Max(View.Size.X / mostColumns, View.Size.Y / mostRows / 2);
        var (columns, floor) = ((int)Math.Ceiling(View.Size.X / step), new Area(Outline));
        var rows = Enumerable.Range(0, (int)Math.Ceiling(View.Size.Y / step / 2)).Select(row => Enumerable.Range(0, columns)
            .Select(column => floor.Contains(new(View.Min.X + ((column + 0.5) * step), View.Max.Y - (((2 * row) + 1) * step)))
                ? '.' : ' ')
            .ToArray()).ToList();
        foreach (var (role, symbol, _) in Key)
        {
            foreach (var line in Shown(LinesOf(role)))
            {
                var steps = (int)(2 * line.Length / step) + 1;
                foreach (var point in Enumerable.Range(0, steps + 1).Select(at => line.At((double)at / steps)))
                {
                    var row = rows[Math.Clamp((int)((View.Max.Y - point.Y) / step / 2), 0, rows.Count - 1)];
                    row[Math.Clamp((int)((point.X - View.Min.X) / step), 0, columns - 1)] = symbol;
                }
            }
        }

        return rows.Select(row => new string(row).TrimEnd());
    }

    public byte[] ToPng()
    {
        var survey = proposal.File.Survey;
        var tiled = survey.Layers.Index().Where(layer => layer.Item.Lines.Count > 0)
            .OrderBy(layer => survey.GuessFor(layer.Item) is null).ThenByDescending(layer => layer.Item.Length).Take(MostTiles)
            .ToList();
        int HeightFor(int width) => (int)Math.Clamp(width * View.Size.Y / View.Size.X, width / 4, width * 0.75) + (3 * Margin);
        var (top, tile) = (HeightFor(Width), new Vector2(Width / TilesInRow, HeightFor(Width / TilesInRow)));
        var bitmap = new Bitmap(Width, top + ((int)tile.Y * ((tiled.Count + TilesInRow - 1) / TilesInRow)));
        Array.Fill(bitmap.Pixels, Palette.Floor);

        var (pen, whole) = (new Pen(bitmap), Into(default, new(Width, top)));
        pen.Fill(Shown(Outline).Select(whole), (_, _) => Palette.Aisle);
        foreach (var (role, _, colour) in Key)
        {
            Shown(LinesOf(role)).ToList().ForEach(line => pen.Stroke(whole(line), role == LayerRole.Exits ? 6 : 1.5, colour));
        }

        Lettering.Write(bitmap, new(Margin, 4), "The guess, and the floor that it encloses", Palette.Wall);
        foreach (var (place, (index, layer)) in tiled.Index())
        {
            var corner = new Vector2(place % TilesInRow * tile.X, top + (place / TilesInRow * tile.Y));
            var (into, role) = (Into(corner, tile), survey.GuessFor(layer)?.Role);
            var colour = role is { } known ? ColourOf(known) : Palette.Unreachable;
            Shown(LinesOf(LayerRole.Walls)).ToList().ForEach(line => pen.Stroke(into(line), 0.7, Palette.Outside));
            Shown(layer.Lines).ToList().ForEach(line => pen.Stroke(into(line), 1, colour));
            var name = LayerNames.Bare(layer.Name);
            var title = $"{index + 1} {name[..Math.Min(name.Length, 21)]}{(role is null ? "" : $": {role.Value.Key()}")}";
            Lettering.Write(bitmap, corner + new Vector2(Margin, 4), title, colour);
        }

        return bitmap.ToPng();
    }

    /// <summary>The parts of the lines that lie in the view.</summary>
    public IEnumerable<Segment> Shown(IEnumerable<Segment> lines)
    {
        static (double From, double To) Within(double start, double along, double min, double max) => along == 0
            ? (start >= min && start <= max ? 0 : 1, start >= min && start <= max ? 1 : 0)
            : (Math.Min((min - start) / along, (max - start) / along), Math.Max((min - start) / along, (max - start) / along));
        return from line in lines
               let x = Within(line.From.X, line.Along.X, View.Min.X, View.Max.X)
               let y = Within(line.From.Y, line.Along.Y, View.Min.Y, View.Max.Y)
               let shares = (From: Math.Max(0, Math.Max(x.From, y.From)), To: Math.Min(1, Math.Min(x.To, y.To)))
               where shares.From < shares.To
               select shares is (0, 1) ? line : line.Part(shares.From, shares.To);
    }

    private Segment InUnit(Segment line) => new(line.From * (1 / proposal.Unit.Metres), line.To * (1 / proposal.Unit.Metres));

    private IEnumerable<Segment> LinesOf(LayerRole role) => proposal.Layers.Of(role).SelectMany(layer => layer.Lines)
        .Concat(role == LayerRole.Exits ? proposal.Exits.Select(InUnit) : []);

    // From the drawing to the pixels of a tile, below its title.
    private Func<Segment, Segment> Into(Vector2 corner, Vector2 size)
    {
        var scale = Math.Min((size.X - (2 * Margin)) / View.Size.X, (size.Y - (3 * Margin)) / View.Size.Y);
        Vector2 Pixel(Vector2 point) =>
            corner + new Vector2(Margin + ((point.X - View.Min.X) * scale), (2 * Margin) + ((View.Max.Y - point.Y) * scale));
        return line => new Segment(Pixel(line.From), Pixel(line.To));
    }
}
