using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Solids;
using NetTopologySuite.Geometries;
using static System.FormattableString;

namespace EvacCluster.Plans.Ifc.Floors;

/// <summary>Finds the bare floor of a level, with its doors shut: its rooms, and the slabs indoors that lie in no room.</summary>
/// <param name="shell">The level's walls.</param>
/// <param name="isAtGround">Whether one is safe outside them.</param>
/// <param name="isOverFloor">Whether a point has a lower storey under it.</param>
/// <param name="remarks">Of this level.</param>
internal sealed class FloorFinder(Shell shell, bool isAtGround, Func<Model.Geometry.Vector2, bool> isOverFloor, Remarks remarks)
{
    // In metres: rooms that are drawn to touch may miss each other by so much.
    private const double Crack = 0.04;
    private const double Narrowest = 0.3;

    private readonly Level level = shell.Level;
    private readonly Lazy<AreaIndex> nearWalls = new(() => new AreaIndex(shell.Shut.Grown(0.25)));
    private readonly Nearby<Room> allRooms = new(shell.Level.Rooms, room => room.Area.EnvelopeInternal);

    public List<Room> Rooms { get; } = [];

    /// <summary>The pieces of floor that lie in no room.</summary>
    public List<Polygon> Unnamed { get; } = [];

    /// <param name="outerDoors">The doors that the file calls external.</param>
    /// <param name="stairEnds">The floor just before the first or last step of each stair.</param>
    /// <param name="hasSlabs">Whether the file has any.</param>
    public Geometry Find(List<Doorway> outerDoors, List<Geometry> stairEnds, bool hasSlabs)
    {
        var outdoors = isAtGround ? Outdoors(outerDoors) : [];
        outdoors.ForEach(room => remarks.Add(Remark.NoRoom, room.Element, level.At(room.Area.Middle()), "it is outdoors"));
        Rooms.AddRange(level.Rooms.Except(outdoors));
        var rooms = Regions.Union(Rooms.Select(room => room.Area)).Closed(Crack);
        var taken = rooms.Plus(shell.Shut).Plus(Regions.Union(outdoors.Select(room => room.Area)));
        Unnamed.AddRange(level.IsLanding ? [] : WithoutRoom(taken, stairEnds, hasSlabs));
        return rooms.Minus(Voids(rooms)).Plus(Regions.Union(Unnamed.Select(part => part.Grown(0.001)))).Minus(shell.Shut);
    }

    private IEnumerable<Room> RoomsNear(Geometry shape, double distance) =>
        allRooms.Near(shape.EnvelopeInternal, distance).Where(room => room.Area.IsWithinDistance(shape, distance));

    // Terraces and porches, where people are already safe. Few are marked, so one that is open beyond an outer door counts too.
    private List<Room> Outdoors(List<Doorway> outerDoors)
    {
        var beyondDoors = outerDoors
            .Select(way => way.Mouths.Select(mouth => RoomsNear(Regions.Dot(mouth.Ahead(0.3)), 0).ToList()).ToList())
            .Where(sides => sides.TrueForAll(rooms => rooms.Count > 0))
            .SelectMany(sides => sides.SelectMany(rooms => rooms)).ToHashSet();
        return level.Rooms.FindAll(room => (room.IsExternal || beyondDoors.Contains(room))
            && (level.Walls.Count == 0
                ? room.IsExternal
                : !shell.WalledIndex.Holds(room.Area.Middle()) && OpenShare(room.Area, room) > 0.15));
    }

    // The share of an area's outline that runs along neither a wall nor a room.
    private double OpenShare(Geometry area, Room? itself)
    {
        var points = area.Filled().Sides().SelectMany(side => Math.Clamp((int)(side.Length / 0.3), 1, 100) is var count
            ? Enumerable.Range(0, count).Select(at => (Place: side.At((at + 0.5) / count), Length: side.Length / count))
            : []).ToList();
        return points.Where(point =>
            !nearWalls.Value.Holds(point.Place) && RoomsNear(Regions.Dot(point.Place), 0.25).All(room => room == itself))
            .Sum(point => point.Length) / points.Sum(point => point.Length);
    }

    // A space may be drawn right across a stairwell or an atrium. Only slabs that carry most of the level are believed.
    private Geometry Voids(Geometry rooms)
    {
        var bare = rooms.Minus(Regions.Union(level.Slabs.Select(slab => slab.Area)));
        var voids = bare.Area > rooms.Area / 2
            ? []
            : bare.Minus(shell.Shut).WiderThan(Narrowest).Parts()
                .Where(part => part.Area > 0.25 && isOverFloor(part.Middle())).ToList();
        foreach (var part in voids)
        {
            if (RoomsNear(Regions.Dot(part.Middle()), Crack).FirstOrDefault() is { } room)
            {
                remarks.Add(Remark.Void, room.Element, level.At(part.Middle()), Invariant($"{part.Area:0.#} m²"));
            }
        }

        return Regions.Union(voids);
    }

    private List<Polygon> WithoutRoom(Geometry taken, List<Geometry> stairEnds, bool hasSlabs)
    {
        var slabs = Regions.Union(level.Slabs.Where(slab => !slab.IsRoof).Select(slab => slab.Area)).Closed(0.1);
        var indoors = slabs.Shared(shell.Walled);

        // The slab on the ground is often missing from the architect's model.
        if (indoors.Area < 0.3 * shell.Walled.Area
            && (!hasSlabs || !isOverFloor(shell.Walled.Parts().MaxBy(part => part.Area)!.Middle())))
        {
            indoors = shell.Walled;
        }

        static bool IsWide(Polygon part) => part.Area > 0.2 && !part.Grown(-Narrowest / 2).IsEmpty;
        bool IsGapBetweenRooms(Polygon part) => part.Area > 0.01 && level.Walls.Count > 0 && RoomsNear(part, 0.02).Skip(1).Any();
        bool IsUsed(Polygon part) =>
            (part.Area > 12 && OpenShare(part, null) < 0.15) || (!isAtGround && stairEnds.Exists(part.Intersects));
        var rest = slabs.Minus(shell.Walled).Minus(taken).WiderThan(0.02).Parts().Where(IsWide).ToList();
        var found = indoors.Minus(taken).WiderThan(0.02).Parts().Where(part => IsWide(part) || IsGapBetweenRooms(part))
            .Concat(rest.Where(IsUsed)).ToList();
        return found.Count + level.Rooms.Count > 0 ? found : rest;
    }
}
