using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Solids;
using EvacCluster.Plans.Simulators;

namespace EvacCluster.Plans.Ifc.Floors;

/// <summary>Reads the spaces and the slabs, which say where there is floor.</summary>
internal static class RoomReader
{
    // In metres.
    private const double Headroom = 1.5;

    private const string SumsUp = "it sums up other spaces";

    public static List<Room> Rooms(IfcModel model, Bodies bodies, UniqueNames names, Remarks remarks)
    {
        var (spaces, rooms) = (model.With(Role.Space).ToList(), new List<Room>());
        var wholes = spaces.Where(space => space.Entity[6].IsSet).Select(space => space.Whole).ToHashSet();
        var areNamesDistinct = spaces.DistinctBy(space => space.LongName, StringComparer.OrdinalIgnoreCase)
            .Count() == spaces.Count;
        bodies.ForEach(spaces, (space, body) =>
        {
            var (bottom, top) = body.Heights();
            var area = Regions.Union(body.Solids.Select(solid => solid.Section(bottom + Math.Min(0.1, (top - bottom) / 2))));
            var shadow = Regions.Union(body.Solids.Select(solid => solid.LessCuts(solid.Shadow(), bottom + 0.1)));

            // A shell with gaps has no section, and a raked floor only a small one.
            area = area.Area < 0.98 * shadow.Area ? shadow : area;
            var why = space.Entity[9].Choice == "GFA" || wholes.Contains(space) ? SumsUp
                : area.Area < 0.1 ? "it has no area"
                : top - bottom is > 0.05 and < Headroom ? "it is under 1.5 m high"
                : null;
            if (why is not null)
            {
                remarks.Add(Remark.NoRoom, space, area.IsEmpty ? bodies.PlaceOf(space) : Remarks.At(area.Middle(), bottom), why);
                return;
            }

            var name = (areNamesDistinct && space.LongName != "") || space.Name == space.LongName
                ? space.LongName
                : $"{space.Name} {space.LongName}";
            var isSloped = top - bottom > Headroom && body.Solids.Exists(solid => !solid.IsUprightPrism || solid.Cuts.Count > 0);
            var high = isSloped ? Regions.Union(body.Solids.Select(solid => solid.Section(bottom + Headroom))) : area;
            rooms.Add(new Room(space, names.From(Element.Plain(name, $"room-{space.Entity.Id}")), area, bottom)
            {
                LowArea = area.Area - high.Area,
                IsExternal = space.Entity[9].Choice == "EXTERNAL" || model.Flag(space, "IsExternal") == true,
            });
        });
        var all = new Nearby<Room>(rooms, room => room.Area.EnvelopeInternal);
        var sums = rooms.FindAll(room => IsFilledByOthers(room, all));
        sums.ForEach(sum => remarks.Add(Remark.NoRoom, sum.Element, Remarks.At(sum.Area.Middle(), sum.Elevation), SumsUp));
        return [.. rooms.Except(sums)];
    }

    public static List<Slab> Slabs(IfcModel model, Bodies bodies)
    {
        var slabs = new List<Slab>();
        bodies.ForEach(model.With(Role.Slab), (slab, body) =>
        {
            var holes = bodies.OpeningsOf(slab, opening => !model.IsLeftOut(opening))
                .SelectMany(opening => opening.Body.Solids).ToList();
            foreach (var solid in body.Solids.Select(solid => solid with { Cuts = solid.Cuts.AddRange(holes) }))
            {
                // A recess in its top is no hole.
                var (shadow, (bottom, top)) = (solid.Shadow(), solid.Heights());
                var area = solid.Cuts.IsEmpty
                    ? shadow
                    : solid.LessCuts(shadow, top - 0.002).Plus(solid.LessCuts(shadow, (bottom + top) / 2));
                slabs.AddRange(area.IsEmpty ? [] : [new Slab(slab, area, bottom, top)]);
            }
        });
        return slabs;
    }

    // IFC 2X3 has no mark for a gross floor area, which would make floor of every shaft and yard in it.
    private static bool IsFilledByOthers(Room room, Nearby<Room> all)
    {
        var inner = all.Near(room.Area.EnvelopeInternal)
            .Where(other => Math.Abs(other.Elevation - room.Elevation) <= Level.Tolerance)
            .Select(other => other.Area)
            .Where(area => area.Area < 0.9 * room.Area.Area && area.Shared(room.Area).Area > 0.9 * area.Area).ToList();
        return inner.Count > 1 && Regions.Union(inner).Area > 0.75 * room.Area.Area;
    }
}
