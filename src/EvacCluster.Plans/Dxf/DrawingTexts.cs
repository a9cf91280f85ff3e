using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Dxf.Enclosure;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.HPRtree;

namespace EvacCluster.Plans.Dxf;

/// <summary>A text of the drawing, with its place and the height of its letters in metres.</summary>
internal sealed record PlacedText(string Text, Vector2 At, double Size, int Layer)
{
    /// <summary>Its first line as a name. A dot would part a dotted path.</summary>
    public string Name => Text.Split('\n')[0].Trim().Replace('.', '-');
}

/// <summary>The texts of a drawing, which name its exits, zones and rooms.</summary>
internal sealed class DrawingTexts
{
    private const int LongestName = 40;

    private readonly HPRtree<(int Order, PlacedText Text)> tree = new();

    public void Add(PlacedText text)
    {
        if (tree.Count < Entities.Label.Most && text.Text.Length > 0 && text.At.Length < Model.Buildings.Building.Furthest)
        {
            tree.Insert(new Envelope(text.At.ToCoordinate()), (tree.Count, text));
        }
    }

    /// <summary>In the order of the file.</summary>
    public IEnumerable<PlacedText> Near(Envelope box) =>
        tree.Count == 0 ? [] : tree.Query(box).OrderBy(each => each.Order).Select(each => each.Text);

    public IEnumerable<PlacedText> Within(Geometry area) => new IndexedPointInAreaLocator(area) is var inside
        ? Near(area.EnvelopeInternal).Where(text => inside.Locate(text.At.ToCoordinate()) != Location.Exterior)
        : [];

    /// <summary>
    /// The text within an area that is likeliest to be its name: one on its own layer, and else the largest word.
    /// </summary>
    public string? NameOf(Geometry area, int? layer = null) => Within(area)
        .Where(text => text.Name.Length <= LongestName && !text.Name.Contains('=')
            && (text.Layer == layer || (char.IsLetter(text.Name.FirstOrDefault()) && text.Name.Count(char.IsLetter) > 1)))
        .MaxBy(text => (text.Layer == layer, text.Size))?.Name;
}
