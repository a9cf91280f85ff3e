using System.Collections;
using EvacCluster.Input;
using EvacCluster.Model.Graphs;
using EvacCluster.Plans.Cells;
using StbImageSharp;

namespace EvacCluster.Plans.Pictures;

/// <summary>What each pixel of a picture stands for.</summary>
internal sealed class PixelMap
{
    // In pixels: how far the smoothing of an edge reaches.
    private const int Blur = 2;
    private const int MostRemembered = 1 << 18;

    private readonly byte[] entries;
    private readonly Meaning[] meanings;

    public PixelMap(ImageResult image, ColourLegend legend, PlanSource source)
    {
        (Width, Height, meanings) = (image.Width, image.Height, [.. legend.Meanings]);
        entries = new byte[Width * Height];
        var doubtful = new BitArray(entries.Length);
        var readings = new Dictionary<int, Reading>();
        var (last, reading) = (0, legend.Read([0, 0, 0, 0]));
        for (var pixel = 0; pixel < entries.Length; pixel++)
        {
            var colour = BitConverter.ToInt32(image.Data, 4 * pixel);
            if (colour != last && !readings.TryGetValue(colour, out reading))
            {
                readings[colour] = reading =
                    readings.Count < MostRemembered
                        ? legend.Read(image.Data.AsSpan(4 * pixel, 4))
                        : throw source.Error(
                            "The picture has too many colours for a plan; it looks like a photograph.",
                            "Reduce it to a few plain colours.");
            }

            (last, entries[pixel], doubtful[pixel]) = (colour, reading.Entry, !reading.IsPlain);
        }

        ReportStrangeColours(image, doubtful, source);
        RemoveSurroundings(source);
    }

    public int Width { get; }

    public int Height { get; }

    public IReadOnlyList<Meaning> Meanings => meanings;

    public Meaning this[int pixel] => meanings[entries[pixel]];

    public byte EntryAt(int pixel) => entries[pixel];

    public bool IsWalkable(int pixel) => this[pixel].Symbol is not ('#' or '%' or ' ');

    // An odd colour at an edge is smoothing. Anywhere else it was drawn on purpose, and may be a pale wall.
    private void ReportStrangeColours(ImageResult image, BitArray doubtful, PlanSource source)
    {
        var found = new Dictionary<int, (int First, int Count)>();
        for (var pixel = 0; pixel < entries.Length; pixel++)
        {
            if (doubtful[pixel] && !IsAtEdge(pixel))
            {
                var colour = System.Buffers.Binary.BinaryPrimitives.ReadInt32BigEndian(image.Data.AsSpan(4 * pixel)) >>> 8;
                found[colour] = found.TryGetValue(colour, out var before) ? (before.First, before.Count + 1) : (pixel, 1);
            }
        }

        if (found.Count > 0)
        {
            var colours = found.OrderByDescending(colour => colour.Value.Count)
                .Select(colour =>
                    $"{colour.Key:x6} as {Meaning.NameOf(this[colour.Value.First])} (first at pixel "
                    + $"{colour.Value.First % Width}, {colour.Value.First / Width})");
            source.Warn(
                $"Colours that are not in the legend were read: {Excerpt.List(colours)}.",
                "Say what they are in 'map.legend', such as {c0c0c0: wall}.");
        }
    }

    private bool IsAtEdge(int pixel)
    {
        var (row, column) = Math.DivRem(pixel, Width);
        var (left, right) = (Math.Max(column - Blur, 0), Math.Min(column + Blur + 1, Width));
        var alike = entries[pixel] == ColourLegend.Floor ? ColourLegend.Transparent : entries[pixel];
        for (var y = Math.Max(row - Blur, 0); y <= Math.Min(row + Blur, Height - 1); y++)
        {
            if (entries.AsSpan((y * Width) + left, right - left).ContainsAnyExcept(entries[pixel], alike))
            {
                return true;
            }
        }

        return false;
    }

    // The paper around a building is no floor. But where walls and exits enclose nothing, the paper is all the floor there is.
    private void RemoveSurroundings(PlanSource source)
    {
        var outside = JoinedToRim(entry => entry is ColourLegend.Floor or ColourLegend.Transparent);
        if (!LeavesWayOut(outside))
        {
            outside = JoinedToRim(entry => entry == ColourLegend.Transparent);
            outside = LeavesWayOut(outside) ? outside : new BitArray(entries.Length);
            source.Warn(
                "Walls and exits enclose no floor, so the floor reaches the edge of the drawing, "
                + "and people may start anywhere on it.",
                "If that is the outdoors, close each opening in the outer wall with an exit.");
        }

        for (var pixel = 0; pixel < entries.Length; pixel++)
        {
            entries[pixel] =
                outside[pixel] ? ColourLegend.Transparent
                : entries[pixel] == ColourLegend.Transparent ? ColourLegend.Floor
                : entries[pixel];
        }
    }

    private bool LeavesWayOut(BitArray outside)
    {
        bool IsInside(int pixel) =>
            (uint)pixel < entries.Length && !outside[pixel] && !this[pixel].IsExit && this[pixel].Symbol is not ('#' or '%');
        var (hasExit, inside) = (false, 0);
        for (var pixel = 0; pixel < entries.Length; pixel++)
        {
            var isExit = this[pixel].IsExit;
            if (isExit && (IsInside(pixel - 1) || IsInside(pixel + 1) || IsInside(pixel - Width) || IsInside(pixel + Width)))
            {
                return true;
            }

            (hasExit, inside) = (hasExit || isExit, inside + (IsInside(pixel) ? 1 : 0));
        }

        // The study may give the exits.
        return !hasExit && inside > entries.Length / 10;
    }

    private BitArray JoinedToRim(Func<byte, bool> passes) =>
        new Raster(Width, Height).JoinedToRim(pixel => passes(entries[pixel]));
}
