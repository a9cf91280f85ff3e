using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Storeys;

/// <summary>
/// Gives every storey and piece of a stair its place on the sheet. Each storey stands above the pieces that come down from it.
/// The storeys go from left to right, in rows from the bottom up.
/// </summary>
internal static class SheetLayout
{
    // The sheet's width over its height, roughly, which suits a screen and half a page.
    private const double Aspect = 1.4;

    // More pieces than this fill rows as wide as their storey. Every table of the model is as large as the sheet, empty or not.
    private const int MostInColumn = 12;

    /// <returns>In the order of <see cref="Building.Panels"/>.</returns>
    public static Panel[] Arrange(IReadOnlyList<UprightPlan> storeys, IReadOnlyList<Strip> strips, double cellSize)
    {
        Panel[] panels =
        [
            .. storeys.Select((plan, storey) => new Panel(new(default, plan.Size), storey)),
            .. strips.SelectMany((strip, stair) => strip.Pieces.Select((piece, index) =>
            {
                var end = index + 1 < strip.Pieces.Count ? strip.Pieces[index + 1].Start : strip.Stair.Length;
                return new Panel(new(default, new(end - piece.Start, strip.Stair.Width)), piece.Storey, stair, piece.Start);
            })),
        ];

        // Lengths are counted in pitches here, with a free one after each panel.
        var pitch = Panel.PitchInCells * cellSize;
        double Room(double length) => Math.Ceiling((length / pitch) - 1e-6) + 1;
        var tiles = Enumerable.Range(0, panels.Length).Reverse().ToLookup(panel => panels[panel].Storey);
        var inTile = new Vector2[panels.Length];
        Vector2 Pack(int storey)
        {
            var (width, isColumn) = (
                tiles[storey].Max(panel => Room(panels[panel].Bounds.Size.X)), tiles[storey].Count() <= MostInColumn + 1);
            var (at, height) = (default(Vector2), 0.0);
            foreach (var panel in tiles[storey])
            {
                var room = new Vector2(Room(panels[panel].Bounds.Size.X), Room(panels[panel].Bounds.Size.Y));
                inTile[panel] = isColumn || panel == storey || at.X + room.X > width ? new(0, height) : at;
                (at, height) = (inTile[panel] + new Vector2(room.X, 0), Math.Max(height, inTile[panel].Y + room.Y));
            }

            return new(width + 1, height + 1);
        }

        var sizes = Enumerable.Range(0, storeys.Count).Select(Pack).ToList();
        var (rowWidth, corner, top) = (Math.Sqrt(Aspect * sizes.Sum(size => size.X * size.Y)), default(Vector2), 0.0);
        foreach (var (storey, size) in sizes.Index())
        {
            corner = corner.X > 0 && corner.X + (size.X / 2) > rowWidth ? new(0, top) : corner;
            foreach (var panel in tiles[storey])
            {
                var (min, extent) = ((corner + inTile[panel]) * pitch, panels[panel].Bounds.Size);
                panels[panel] = panels[panel] with { Bounds = new(min.Rounded(), (min + extent).Rounded()) };
            }

            (corner, top) = (corner + new Vector2(size.X, 0), Math.Max(top, corner.Y + size.Y));
        }

        return panels;
    }
}
