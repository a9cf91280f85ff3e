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
    private readonly Level level = deck.Level;

    /// <param name="given">The study's zones, which replace rooms of the same name.</param>
    public Drawing Draw(List<DrawnZone> given)
    {
        var rooms = deck.Rooms.ToLookup(room => reach.HasRoom(level, room.Area));
        var trapped = rooms[true].Where(room => !IsServed(room.Area)).ToList();
        var floor = Regions.Together(deck.Floor.Parts().Where(part =>
            IsServed(part) || trapped.Exists(room => room.Area.Shared(part) is { IsEmpty: false } shared && reach.HasRoom(level, shared))));
        var exits = deck.Exits.ToLookup(exit => exit.Element is null || reach.HasRoom(level, exit.Front));
        List(trapped, rooms[false], exits);

        var drawing = new Drawing(DrawnShape.Of(floor)) { SizeRemedy = "If the file's unit is wrong, give 'map.unit'." };
        drawing.Exits.AddRange(exits[true].Select(exit => new DrawnExit(exit.Name, exit.Shape)));
        drawing.Zones.AddRange(rooms[true].ExceptBy(given.Select(zone => zone.Name), room => room.Name, StringComparer.OrdinalIgnoreCase)
            .Select(room => new DrawnZone(room.Name, DrawnShape.Of(room.Area))).Concat(given));
        return drawing;
    }

    private bool IsServed(Geometry area) => hasExits ? reach.StairsFrom(level, area) is not null : reach.HasRoom(level, area);

    private void List(List<Room> trapped, IEnumerable<Room> filled, ILookup<bool, WayOut> exits)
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

        foreach (var exit in deck.Exits.Where(exit => exit.Element is not null))
        {
            var (place, element) = (level.At(exit.Shape.Bounds.Centre.ToVector()), exit.Element!);
            if (exits[true].Contains(exit))
            {
                remarks.Add(Remark.Exits, element.Entity, Invariant($"{exit.Name} (#{element.Entity.Id}, {exit.Shape.OutlineLength:0.##} m) {place}"));
            }
            else
            {
                remarks.Add(Remark.DeadDoor, element, place, "something stands right before it");
            }
        }

        foreach (var piece in deck.Unnamed.Where(piece => reach.HasRoom(level, piece) && (piece.Area >= 1 || IsServed(piece))))
        {
            var kind = IsServed(piece) ? Remark.FloorWithoutSpace : Remark.FloorCutOff;
            remarks.Add(kind, level.Storey?.Entity, Invariant($"{piece.Area:0.#} m² {level.At(piece.Middle())}"));
        }

        if (level.Walls.Count == 0 && deck.Rooms.Count > 1)
        {
            remarks.Add(Remark.NoWalls, level.Storey?.Entity, level.Name);
        }

        remarks.AddAll(deck.Remarks);
    }
}
