using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Ifc.Solids;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Ifc.Floors;

/// <summary>Where a way through a wall ends on one side, with the space beyond it on the left.</summary>
internal readonly record struct Mouth(Segment Line)
{
    public Vector2 Outwards => Line.Along.Unit.Left;

    /// <summary>Lines straight ahead from near each end and from the middle.</summary>
    public IEnumerable<Segment> Rays(double from, double to)
    {
        var (line, way) = (Line, Outwards);
        return ((double[])[0.15, 0.5, 0.85]).Select(line.At)
            .Select(start => new Segment(start + (way * from), start + (way * to)));
    }

    public Vector2 Ahead(double distance) => Line.Middle + (Outwards * distance);

    public Geometry Apron(double depth) => Regions.Swept(Line, default, Outwards * depth);
}

/// <summary>A door in its wall.</summary>
/// <param name="Door">The door.</param>
/// <param name="Mouths">Its line on each of the wall's two faces.</param>
internal sealed record Doorway(Door Door, Mouth[] Mouths)
{
    // In metres: leaves with less between them are one wall.
    private const double Cavity = 0.16;
    private const double Thickest = 1.5;

    /// <summary>The area between its jambs, with a margin into them.</summary>
    public Geometry Passage(double margin) =>
        Regions.Swept(Mouths[0].Line.Extended(margin), default, Mouths[1].Line.Middle - Mouths[0].Line.Middle);

    public static Doorway In(AreaIndex walls, Door door)
    {
        // Where the wall has been exported with the hole in it, its faces are found beside the jambs.
        List<(double Back, double Front)> Faces(Segment line, params double[] shares) =>
            [.. shares.SelectMany(share => FacesAt(line.At(share), walls, door)).OrderBy(faces => faces.Front - faces.Back)];
        var (back, front) = door.IsBareOpening ? (-door.Depth / 2, door.Depth / 2)
            : Faces(door.Line, 0.25, 0.5, 0.75) is [_, var median, ..] ? median
            : Faces(door.Line.Extended(0.08), 0, 1) is [var thinner, ..] && thinner.Front - thinner.Back < Thickest ? thinner
            : (-0.03, 0.03);
        return new Doorway(
            door, [new(door.Line.Shifted(door.Across * front)), new(door.Line.Shifted(door.Across * back).Reversed)]);
    }

    private static IEnumerable<(double Back, double Front)> FacesAt(Vector2 point, AreaIndex walls, Door door)
    {
        var found = new List<(double Back, double Front)>();
        foreach (var (from, to) in walls.Stretches(new(point - (door.Across * Thickest), point + (door.Across * Thickest))))
        {
            if (found.Count > 0 && from - Thickest - found[^1].Front < Cavity)
            {
                found[^1] = (found[^1].Back, to - Thickest);
            }
            else
            {
                found.Add((from - Thickest, to - Thickest));
            }
        }

        static double Distance((double Back, double Front) faces) => Math.Max(faces.Back, -faces.Front);
        return found.Where(faces => Distance(faces) <= (door.Depth / 2) + 0.1).OrderBy(Distance).Take(1);
    }
}
