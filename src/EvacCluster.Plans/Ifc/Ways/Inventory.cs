using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Floors;
using EvacCluster.Plans.Ifc.Stairs;
using EvacCluster.Plans.Simulators;

namespace EvacCluster.Plans.Ifc.Ways;

/// <summary>The shapes of a model in plan, sorted into levels.</summary>
/// <param name="Levels">From below.</param>
/// <param name="Climbs">All stairs and ramps.</param>
/// <param name="Stairways">Those of them that have a level at each end.</param>
/// <param name="Zero">The height in the world from which the building's own are counted.</param>
internal sealed record Inventory(IReadOnlyList<Level> Levels, List<Climb> Climbs, List<Stairway> Stairways, double Zero)
{
    public static Inventory Read(IfcModel model, Bodies bodies, double metresPerUnit, UniqueNames names, Remarks remarks)
    {
        var (rooms, slabs) = (RoomReader.Rooms(model, bodies, names, remarks), RoomReader.Slabs(model, bodies));
        var storeys = Storeys(model, bodies, metresPerUnit);
        var levels = new Levels(storeys.Select(storey => (storey.Element, storey.InWorld)), rooms, slabs);
        if (levels.All.Count == 0)
        {
            return new Inventory([], [], [], 0);
        }

        var (reader, doors) = (new DoorReader(bodies, metresPerUnit, remarks), new List<Door>());
        bodies.Guarded(model.With(Role.Door), element => doors.AddRange(reader.Read(element) is { } door ? [door] : []));
        var stairs = new StairPlacer(levels, remarks);
        stairs.Trace(model, bodies, slabs, doors);
        levels.Name();
        foreach (var door in doors)
        {
            if (levels.Nearest(door.Sill, Level.Tolerance + 0.05) is { } level)
            {
                level.Doors.Add(door);
            }
            else
            {
                remarks.Add(Remark.DeadDoor, door.Element, Remarks.At(door.Line.Middle, door.Sill), "no floor is at its height");
            }
        }

        new ObstacleReader(model, bodies, levels).Read();
        bool IsWanted(Level level) => level.Storey is null || !model.IsLeftOut(level.Storey);
        return new Inventory(
            [.. levels.All.Where(IsWanted)],
            stairs.Climbs,
            stairs.Place(names).FindAll(way => way.Ends.All(end => IsWanted(end.Level))),
            storeys is [var first, ..] ? first.InWorld - first.Stated : 0);
    }

    // Some programs leave every storey's placement at the origin, and give its height only as an attribute.
    private static List<Declared> Storeys(IfcModel model, Bodies bodies, double metresPerUnit)
    {
        List<Declared> storeys =
        [
            .. from storey in model.All
               where storey.Role == Role.Storey
               let placed = bodies.FrameOf(storey)?.Origin.Z ?? 0
               select new Declared(storey, placed, storey.Entity[9].NumberOrNull * metresPerUnit ?? placed),
        ];
        return storeys.Count > 1 && storeys.TrueForAll(storey => storey.InWorld == 0)
            ? storeys.ConvertAll(storey => storey with { InWorld = storey.Stated })
            : storeys;
    }

    private sealed record Declared(Element Element, double InWorld, double Stated);
}
