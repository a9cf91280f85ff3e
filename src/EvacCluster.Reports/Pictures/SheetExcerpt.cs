using EvacCluster.Model.Geometry;

namespace EvacCluster.Reports.Pictures;

/// <summary>A smaller sheet, with one storey of each group. It is measured in metres from its lower left corner.</summary>
internal sealed class SheetExcerpt
{
    private const double Aspect = 1.4;

    // In cells: the margin round a storey, and the further room for its caption.
    private const int Margin = 3;
    private const int CaptionRoom = 4;

    // What is left out lies so far off that no picture reaches it.
    private static readonly Vector2 Away = new(-1e5, -1e5);

    private readonly List<(Box Bounds, Vector2 Shift)> tiles = [];

    public SheetExcerpt(List<StoreyGroup> groups, double cellSize)
    {
        Groups = groups;
        var boxes = groups.ConvertAll(group => group.Bounds.Grown(Margin * cellSize));
        var (rowWidth, corner) = (Math.Sqrt(Aspect * boxes.Sum(box => box.Size.X * box.Size.Y)), default(Vector2));
        foreach (var box in boxes)
        {
            corner = corner.X > 0 && corner.X + (box.Size.X / 2) > rowWidth ? new(0, Size.Y) : corner;
            tiles.Add((box, corner - box.Min));
            Size = new(
                Math.Max(Size.X, corner.X + box.Size.X), Math.Max(Size.Y, corner.Y + box.Size.Y + (CaptionRoom * cellSize)));
            corner += new Vector2(box.Size.X, 0);
        }
    }

    public List<StoreyGroup> Groups { get; }

    public Vector2 Size { get; }

    public bool Shows(Vector2 onSheet) => tiles.Exists(tile => tile.Bounds.NearestTo(onSheet) == onSheet);

    public Vector2 FromSheet(Vector2 point)
    {
        foreach (var (bounds, shift) in tiles)
        {
            if (bounds.NearestTo(point) == point)
            {
                return point + shift;
            }
        }

        return Away;
    }

    public Vector2 ToSheet(Vector2 point)
    {
        foreach (var (bounds, shift) in tiles)
        {
            if (bounds.NearestTo(point - shift) == point - shift)
            {
                return point - shift;
            }
        }

        return Away;
    }
}
