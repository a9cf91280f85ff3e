using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>Tells at which end of its swing a door is shut. That end spans a gap, or else lies along a wall.</summary>
/// <param name="swings">All swings of doors.</param>
/// <param name="walls">Walls and glass.</param>
/// <param name="lines">The other lines of doors and windows.</param>
/// <param name="tips">The positions of all swings.</param>
internal sealed class Hanging(List<Swing> swings, LineIndex walls, LineIndex lines, LineIndex tips)
{
    private const double Frame = Symbols.Frame;

    /// <summary>For each swing its door; null if it belongs to no wall.</summary>
    public List<ShutDoor?> Doors()
    {
        // A door across a corridor looks just like an open one in its side. Doors without such doubt show the drawing's habits.
        var options = swings.ConvertAll(swing => swing.Positions.Select(leaf => Fit(swing, leaf)).OfType<Position>().ToList());
        var sure = options.Where(each => each.Count == 1).Select(each => each[0]).ToList();
        var areDrawnShut = 2 * sure.Count(each => each.IsDrawn) > sure.Count;
        var areOnWalls = 2 * sure.Count(each => each.Door.IsOnWall) > sure.Count;
        return options.ConvertAll(positions => (
            from each in positions
            let looksOpen = each.Door.IsOnWall || each.Reach > WallGraph.Slip || (each.CrossesCorridor && !areDrawnShut)
            orderby each.IsDrawn && looksOpen, each.CrossesCorridor && areOnWalls, each.Door.IsOnWall, each.IsDrawn,
                each.CrossesCorridor, each.Reach
            select each.Door).FirstOrDefault());
    }

    private Position? Fit(Swing swing, Segment leaf)
    {
        var twin = tips.Near(leaf.To, Frame)
            .Where(other => other.Along.Unit.Dot(leaf.Along.Unit) < -0.96 && other.To.DistanceTo(leaf.To) < Frame)
            .Select(other => (Segment?)other).MinBy(other => other!.Value.To.DistanceTo(leaf.To));
        if (new[] { twin?.To.DistanceTo(leaf.To), ToFixed(leaf) }.Min() is not { } reach || ToFixed(leaf.Reversed) is null)
        {
            return null;
        }

        var opens = leaf.Along.Unit.Left * Math.Sign(leaf.Along.Cross(swing.Arc[swing.Arc.Length / 3] - leaf.From));
        var isOnWall = walls.Near(leaf.Middle, Frame)
            .Exists(wall => Symbols.AreParallel(wall, leaf) && wall.ShareAt(leaf.Middle) is >= 0 and <= 1);
        return new Position(
            new ShutDoor(leaf, opens, isOnWall),
            reach,
            IsDrawn: Symbols.Along(leaf, lines).Any(index => lines.Lines[index].Length > leaf.Length / 2),
            CrossesCorridor: !isOnWall && RunsPast(leaf.From, opens) && RunsPast(twin?.From ?? leaf.To, opens));
    }

    // How far it is from the leaf's end to a wall, or to a side panel that goes on from there.
    private double? ToFixed(Segment leaf) => lines.Near(leaf.To, Frame)
        .Where(line => line.Length >= Frame && Symbols.AreParallel(line, leaf)
            && Math.Min(leaf.ShareAt(line.From), leaf.ShareAt(line.To)) > 0.9)
        .Concat(walls.Near(leaf.To, Frame)).Min(line => (double?)line.DistanceTo(leaf.To));

    private bool RunsPast(Vector2 end, Vector2 way) => new[] { end + (way * 0.4), end - (way * 0.4) }.All(point =>
        walls.Near(point, Frame)
            .Exists(wall => Math.Abs(wall.Along.Unit.Dot(way)) > 0.96 && wall.ShareAt(point) is >= 0 and <= 1));

    /// <summary>A position in which a door could be shut, and how far its leaf then ends from what it meets.</summary>
    private sealed record Position(ShutDoor Door, double Reach, bool IsDrawn, bool CrossesCorridor);
}
