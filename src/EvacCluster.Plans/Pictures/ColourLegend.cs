using System.Globalization;
using System.Numerics;
using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Plans.Cells;

namespace EvacCluster.Plans.Pictures;

/// <summary>How a colour was read: as an entry of the legend, and whether it is close to that entry's own colour.</summary>
internal readonly record struct Reading(byte Entry, bool IsPlain);

/// <summary>What colours stand for: black is wall, white is floor and green is an exit, unless the study adds to that.</summary>
internal sealed class ColourLegend
{
    public const byte Floor = 0;
    public const byte Wall = 1;
    public const byte Transparent = 2;

    private const byte Green = 3;
    private const int MostEntries = 32;
    private const float Close = 48;

    // A smoothed line one pixel wide can lie half on each of two pixels, and must not vanish.
    private const float WallShare = 0.4f;

    private static readonly Dictionary<string, int> Named = new(StringComparer.OrdinalIgnoreCase)
    {
        ["black"] = 0x000000,
        ["white"] = 0xffffff,
        ["grey"] = 0x808080,
        ["gray"] = 0x808080,
        ["red"] = 0xff0000,
        ["green"] = 0x00a000,
        ["blue"] = 0x0000ff,
        ["yellow"] = 0xffff00,
        ["cyan"] = 0x00ffff,
        ["magenta"] = 0xff00ff,
        ["orange"] = 0xffa500,
        ["brown"] = 0x8b4513,
    };

    private readonly List<(Vector3 Colour, byte Entry)> colours = [(Split(0xffffff), Floor), (Split(0), Wall)];
    private readonly bool knowsGreen;

    public ColourLegend(Setting? legend)
    {
        foreach (var entry in legend?.AsTable("map.legend").Entries ?? [])
        {
            if (Meanings.Count >= MostEntries)
            {
                throw entry.Value.Error(
                    $"The legend has too many colours; the limit is {MostEntries - Green - 1}.",
                    "Use fewer.");
            }

            var (colour, meaning) = (Split(ColourOf(entry)), Meaning.Of(entry));
            Meanings.AddRange(Meanings.Contains(meaning) ? [] : [meaning]);
            colours.RemoveAll(known => known.Colour == colour);
            colours.Add((colour, (byte)Meanings.IndexOf(meaning)));
            knowsGreen |= IsGreen(colour) || meaning.IsExit;
        }
    }

    public List<Meaning> Meanings { get; } = [new('.'), new('#'), new(' '), new(Meaning.UnnamedExit)];

    /// <summary>Reads a pixel whose bytes are red, green, blue and opacity, as it looks on white paper.</summary>
    public Reading Read(ReadOnlySpan<byte> pixel)
    {
        var colour = Vector3.Lerp(Split(0xffffff), new Vector3(pixel[0], pixel[1], pixel[2]), pixel[3] / 255f);
        if (pixel[3] < 16)
        {
            return new Reading(Transparent, true);
        }

        // Every drawing program has its own green.
        if (!knowsGreen && IsGreen(colour))
        {
            return new Reading(Green, true);
        }

        // A smoothed edge mixes two colours. Its grey may be nearer to a third than to black or white, so the nearest mix
        // decides.
        var (best, least) = (colours[0], float.MaxValue);
        foreach (var one in colours)
        {
            foreach (var other in colours)
            {
                var span = other.Colour - one.Colour;
                var share =
                    span == Vector3.Zero ? 0 : Math.Clamp(Vector3.Dot(colour - one.Colour, span) / span.LengthSquared(), 0, 1);
                var distance = Vector3.Distance(colour, one.Colour + (share * span)) + (span == Vector3.Zero ? -Close / 4 : 0);
                if (distance < least)
                {
                    var needed = other.Entry == Wall ? WallShare : one.Entry == Wall ? 1 - WallShare : 0.5f;
                    (best, least) = (share >= needed ? other : one, distance);
                }
            }
        }

        return new Reading(best.Entry, Vector3.Distance(colour, best.Colour) <= (best.Entry == Wall ? 2 * Close : Close));
    }

    private static bool IsGreen(Vector3 colour) => colour.Y - Math.Max(colour.X, colour.Z) >= 40;

    private static Vector3 Split(int rgb) => new(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);

    private static int ColourOf(Entry entry) =>
        Named.TryGetValue(entry.Key, out var rgb)
        || (
            entry.Key.TrimStart('#') is { Length: 6 } digits
            && int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out rgb))
            ? rgb
            : throw new InputException(
                entry.Location,
                $"{Excerpt.Of(entry.Key)} is no colour.",
                $"Write six hex digits, as in ff8800, or one of {string.Join(", ", Named.Keys)}.");
}
