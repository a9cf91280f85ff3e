using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Solids;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Ifc.Floors;

/// <summary>Places a door by its opening, by its own body where it has none, or by its placement alone.</summary>
internal sealed class DoorReader(Bodies bodies, double metresPerUnit, Remarks remarks)
{
    // In metres: a lower one is a hatch.
    private const double Lowest = 1.5;

    // In metres: frames explain no greater difference between two widths of a door.
    private const double Frames = 0.3;

    /// <summary>The direction of the longer sides of the smallest rectangle around an area.</summary>
    public static Vector2 LongWay(Geometry area) =>
        MinimumDiameter.GetMinimumRectangle(area).Sides().DefaultIfEmpty(new(default, new(1, 0)))
            .MaxBy(side => side.Length).Along.Unit;

    public Door? Read(Element element)
    {
        var (door, height) = Place(element);
        if (door is { Line.Length: >= 0.3 and < 100 } && height >= Lowest)
        {
            if (element.Entity[9].OptionalNumber * metresPerUnit is > 0 and var stated
                && Math.Abs(stated - door.Line.Length) > Frames)
            {
                var widths = FormattableString.Invariant($"{door.Line.Length:0.##} m, not {stated:0.###} m");
                remarks.Add(Remark.DoorWidth, element, Remarks.At(door.Line.Middle, door.Sill), widths);
            }

            return door;
        }

        remarks.Add(
            Remark.DeadDoor,
            element,
            door is null ? bodies.PlaceOf(element) : Remarks.At(door.Line.Middle, door.Sill),
            door is null
                ? "it has no shape"
                : FormattableString.Invariant($"it is {door.Line.Length:0.###} by {height:0.###} m"));
        return null;
    }

    private static Vector2 InPlan(Vector3 vector) => new(vector.X, vector.Y);

    private static (Door Door, double Height) Fitted(Element element, Body body, Vector2? ownWay, double? width)
    {
        var hull = Regions.Hull(body.Solids.SelectMany(solid => solid.OuterCorners()));
        var (longWay, (bottom, top)) = (LongWay(hull), body.Heights());
        Door Along(Vector2 way) => Door.Filling(element, hull.Coordinates.Select(corner => corner.ToVector()), way, bottom);

        // A door's x axis should run along its wall. Where the stated width says otherwise, the width is believed.
        Door[] choices = [Along(ownWay ?? longWay), Along(longWay), Along(longWay.Left)];
        bool Fits(Door door) => width is { } stated
            ? door.Line.Length - stated is > -0.15 and < 0.3 && door.Line.Length * door.Depth < (2 * hull.Area) + 0.1
            : door.Line.Length >= Math.Min(0.5, choices[1].Line.Length);
        return (Array.Find(choices, Fits) ?? (choices[0].Line.Length >= 0.5 ? choices[0] : choices[1]), top - bottom);
    }

    private (Door? Door, double Height) Place(Element element)
    {
        var (frame, stated) = (bodies.FrameOf(element), element.Entity[9].OptionalNumber * metresPerUnit);
        var width = stated >= 0.3 ? stated : null;
        var way = frame is { X: var x } && !x.IsVertical && x.Length > 0 ? InPlan(x).Unit : (Vector2?)null;
        (Door? Door, double Height) From(Element? shaped) =>
            shaped is not null && bodies.Of(shaped) is { Solids.Count: > 0 } body ? Fitted(element, body, way, width) : (null, 0);

        // An opening that also holds a window or a second door says little about this one.
        var (door, height) = From(element.Host is { Fillings.Count: 1 } ? element.Host : null);
        bool IsTurned(Door? placed) => placed is not null && way is { } axis && Math.Abs(placed.Across.Dot(axis)) > 0.7;
        if (IsTurned(door) && From(element).Door is { } leaf && !IsTurned(leaf))
        {
            // The door's body agrees with its axis, so a wrong width has matched the opening's depth.
            (door, height) = Fitted(element, bodies.Of(element.Host!), way, null);
        }

        if ((door is null || door.Line.Length > width + 0.3) && From(element) is ({ } own, var ownHeight)
            && !(own.Line.Length > door?.Line.Length))
        {
            (door, height) = (own, ownHeight);
        }

        if (door is null && (frame, way, width) is ({ Origin: var origin }, { } along, { } length) && element.Entity[5].IsSet)
        {
            door = new Door(element, new Segment(InPlan(origin), InPlan(origin) + (along * length)), 0.3, origin.Z);
            height = element.Entity[8].OptionalNumber * metresPerUnit ?? Lowest;
        }

        return (door is not null && width < door.Line.Length && width > door.Line.Length / 2
            ? door with { Line = door.Line.Extended((width.Value - door.Line.Length) / 2) }
            : door, height);
    }
}
