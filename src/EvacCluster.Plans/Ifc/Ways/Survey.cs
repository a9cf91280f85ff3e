using EvacCluster.Input;
using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Floors;
using EvacCluster.Plans.Simulators;

namespace EvacCluster.Plans.Ifc.Ways;

/// <summary>All floors and stairs of a model, whether or not they have a way out.</summary>
/// <param name="Decks">From below.</param>
/// <param name="Stairways">The stairs between them.</param>
/// <param name="Entrance">The level of the main entrance.</param>
internal sealed record Survey(List<Deck> Decks, List<Stairway> Stairways, Level Entrance)
{
    // In metres. An outer door that is no higher above the entrance leads to the ground.
    private const double HighestGround = 1.8;

    /// <summary>Null if the model has no floor.</summary>
    public static Survey? Of(
        IfcModel model, Bodies bodies, double metresPerUnit, IReadOnlyDictionary<Element, string> chosenExits, UniqueNames names, Remarks remarks)
    {
        var (rooms, slabs) = (RoomReader.Rooms(model, bodies, names, remarks), RoomReader.Slabs(model, bodies));
        var storeys = Storeys(model, bodies, metresPerUnit);
        var levels = new Levels(storeys.Select(storey => (storey.Element, storey.InWorld)), rooms, slabs);
        if (levels.All.Count == 0)
        {
            return null;
        }

        var (doorReader, doors, stairs) = (new DoorReader(bodies, metresPerUnit, remarks), new List<Door>(), new StairPlacer(levels, remarks));
        bodies.Guarded(model.With(Role.Door), element => doors.AddRange(doorReader.Read(element) is { } door ? [door] : []));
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
        var stairways = stairs.Place(names);
        using var progress = new ReadingProgress("Finding the floors of", model.FileName, 3 * levels.All.Count);
        T Counted<T>(T done)
        {
            progress.Advance(1);
            return done;
        }

        var shells = levels.All.Select(level => Counted(new Shell(level))).ToList();
        var entrance = EntranceOf(shells, model, storeys.Select(storey => storey.InWorld - storey.Stated).FirstOrDefault());
        var builders = new OrderedDictionary<Level, DeckBuilder>();
        foreach (var shell in shells)
        {
            var isAtGround = shell.Level.Elevation <= entrance.Elevation + HighestGround;
            builders[shell.Level] = Counted(new DeckBuilder(shell, model, isAtGround, [.. builders.Values], stairways));
        }

        var outdoors = stairways.FindAll(stairway => stairway.Ends.All(end => builders[end.Level].IsOutdoors(end)));
        outdoors.ForEach(stairway => remarks.Add(Remark.StairLeftOut, stairway.Climb.Stair, stairway.Place, "it lies beyond the exits"));
        var steps = stairways.Except(outdoors).Where(stairway => stairway.Foot.Level == stairway.Head.Level).ToList();
        steps.ForEach(stairway => builders[stairway.Foot.Level].Flatten(stairway));

        var used = stairways.Except(outdoors).Except(steps).ToList();
        var inTheWay = stairs.Climbs.Except(steps.Concat(outdoors).Select(stairway => stairway.Climb)).ToList();
        return new Survey([.. builders.Values.Select(builder => Counted(builder.Build(inTheWay, used, chosenExits, names)))], used, entrance);
    }

    // Some programs leave every storey's placement at the origin, and give its height only as an attribute.
    private static List<(Element Element, double InWorld, double Stated)> Storeys(IfcModel model, Bodies bodies, double metresPerUnit)
    {
        var storeys = new List<(Element Element, double InWorld, double Stated)>();
        bodies.Guarded(model.With(Role.Storey), storey =>
        {
            var placed = bodies.FrameOf(storey)?.Origin.Z ?? 0;
            var stated = storey.Entity[9].OptionalNumber * metresPerUnit;
            storeys.Add((storey, placed, stated is { } height && Math.Abs(height) < 1e5 ? height : placed));
        });
        return storeys.Count > 1 && storeys.TrueForAll(storey => storey.InWorld == 0)
            ? storeys.ConvertAll(storey => storey with { InWorld = storey.Stated })
            : storeys;
    }

    // The level that the file marks, or the one with outer doors that is nearest to the building's zero.
    private static Level EntranceOf(List<Shell> shells, IfcModel model, double zero) => shells
        .OrderByDescending(shell => shell.HasOuterDoor)
        .ThenByDescending(shell => shell.Level is { Storey: { } storey, IsLanding: false } && model.Flag(storey, "EntranceLevel") == true)
        .ThenBy(shell => Math.Abs(shell.Level.Elevation - zero))
        .First().Level;
}
