using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Floors;
using EvacCluster.Plans.Ifc.Solids;
using EvacCluster.Plans.Ifc.Ways;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Geometries;
using static System.FormattableString;

namespace EvacCluster.Plans.Ifc;

/// <summary>
/// Draws one storey. A room without a way out stays in the drawing, so that its picture shows what is wrong; shafts and the
/// corners behind furniture do not.
/// </summary>
internal sealed class DeckDrawing(Deck deck, Reach reach, bool hasExits, Remarks remarks)
{
    // In metres: the middle of a narrow place that is so near to a door is that door.
    private const double AtDoor = 0.15;

    private readonly Level level = deck.Level;

    /// <param name="given">The study's zones, which replace rooms of the same name.</param>
    public Drawing Draw(List<DrawnZone> given)
    {
        var rooms = deck.Rooms.ToLookup(room => reach.HasRoom(level, room.Area));
        var trapped = rooms[true].Where(room => !IsServed(room.Area)).ToList();
        var nearTrapped = new Nearby<Room>(trapped, room => room.Area.EnvelopeInternal);
        bool HoldsTrappedRoom(Polygon part) => nearTrapped.Near(part.EnvelopeInternal)
            .Any(room => room.Area.Shared(part) is { IsEmpty: false } shared && reach.HasRoom(level, shared));
        var parts = deck.Floor.Parts().ToLookup(part => IsServed(part) || HoldsTrappedRoom(part));
        var exits = deck.Exits.ToLookup(exit => exit.Element is null || reach.HasRoom(level, exit.Front));
        RemarkOnRooms(trapped, rooms[false]);
        RemarkOnExits(exits);
        RemarkOnFloor(parts[false]);

        var doors = new Nearby<(string Name, Geometry Area)>(deck.Doors, door => door.Area.EnvelopeInternal);
        var drawing = new Drawing(DrawnShape.Of(Regions.Together(parts[true])))
        {
            SizeRemedy = "If the file's unit is wrong, give 'map.unit'. Name anything that lies far off in 'map.leave_out'.",
            DoorAt = at => doors.Near(new Envelope(at), AtDoor)
                .FirstOrDefault(door => door.Area.IsWithinDistance(new Point(at), AtDoor)).Name,
        };
        drawing.Exits.AddRange(exits[true].Select(exit => new DrawnExit(exit.Name, exit.Shape)));
        drawing.Zones.AddRange(
            rooms[true].ExceptBy(given.Select(zone => zone.Name), room => room.Name, StringComparer.OrdinalIgnoreCase)
            .Select(room => new DrawnZone(room.Name, DrawnShape.Of(room.Area))).Concat(given));
        return drawing;
    }

    private bool IsServed(Geometry area) => hasExits ? reach.StairsFrom(level, area) is not null : reach.HasRoom(level, area);

    private void RemarkOnRooms(List<Room> trapped, IEnumerable<Room> filled)
    {
        void Add(Remark kind, Room room, string why = "") => remarks.Add(kind, room.Element, level.At(room.Area.Middle()), why);
        trapped.ForEach(room => Add(Remark.NoWayOut, room));
        foreach (var room in filled)
        {
            Add(Remark.NoRoom, room, "it has no floor to stand on");
        }

        foreach (var room in deck.Rooms.Where(room => room.LowArea > Math.Max(1, 0.05 * room.Area.Area)))
        {
            Add(Remark.LowCeiling, room, Invariant($"{room.LowArea:0.#} m²"));
        }
    }

    private void RemarkOnExits(ILookup<bool, WayOut> exits)
    {
        string PlaceOf(WayOut exit) => level.At(exit.Shape.Bounds.Centre.ToVector());
        foreach (var exit in exits[true].Where(exit => exit.Element is not null))
        {
            var (entity, width) = (exit.Element!.Entity, exit.Shape.OutlineLength);
            remarks.Add(Remark.Exits, entity, Invariant($"{exit.Name} (#{entity.Id}, {width:0.##} m) {PlaceOf(exit)}"));
        }

        foreach (var exit in exits[false])
        {
            remarks.Add(Remark.DeadDoor, exit.Element!, PlaceOf(exit), "something stands right before it");
        }
    }

    private void RemarkOnFloor(IEnumerable<Polygon> cutOff)
    {
        void Add(Remark kind, Polygon piece) =>
            remarks.Add(kind, level.Storey?.Entity, Invariant($"{piece.Area:0.##} m² {level.At(piece.Middle())}"));
        deck.Unnamed.FindAll(IsServed).ForEach(piece => Add(Remark.FloorWithoutSpace, piece));
        foreach (var piece in cutOff.Where(piece => piece.Area >= 0.5 && reach.HasRoom(level, piece)))
        {
            Add(Remark.FloorCutOff, piece);
        }

        if (level.Walls.Count == 0 && deck.Rooms.Count > 1)
        {
            remarks.Add(Remark.NoWalls, level.Storey?.Entity, level.Name);
        }

        remarks.AddAll(deck.Remarks);
    }
}
