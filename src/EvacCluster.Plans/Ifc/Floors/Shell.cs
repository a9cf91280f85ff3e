using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Solids;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Ifc.Floors;

/// <summary>The walls and doors of a level, and what they enclose.</summary>
internal sealed class Shell
{
    // In metres: walls that miss each other by less still enclose a building.
    private const double Leak = 0.4;

    /// <param name="level">The level.</param>
    /// <param name="isNamed">Whether the study names a door.</param>
    public Shell(Level level, Func<Element, bool> isNamed)
    {
        Level = level;
        var walls = Regions.Union(level.Walls);
        Walls = new AreaIndex(walls);
        var joined = DoubleDoors.Joined(level.Doors, isNamed);
        var doors = new Nearby<Door>(joined, door => Regions.Line(door.Line).EnvelopeInternal);

        // Each leaf of a wall has its own opening, of which one at most holds the door.
        static (bool, double, long) Rank(Door door) => (door.IsBareOpening, door.Line.Length, door.Element.Entity.Id);
        Doorways =
        [
            .. joined.DistinctBy(door => door.Element)
                .Where(door => !doors.Near(Regions.Line(door.Line).EnvelopeInternal, 0.6)
                    .Any(other => Rank(other).CompareTo(Rank(door)) < 0 && other.IsInLineWith(door)))
                .Select(door => Doorway.In(Walls, door))
                .Where(way => !way.Door.IsBareOpening || IsClear(way)),
        ];
        Shut = walls.Plus(Regions.Union(Doorways.Select(way => way.Passage(0.05))));
        Walled = Enclosed(walls.IsEmpty ? Shut.Plus(Regions.Union(level.Rooms.Select(room => room.Area))) : Shut);
        WalledIndex = new AreaIndex(Walled);
    }

    public Level Level { get; }

    public AreaIndex Walls { get; }

    public List<Doorway> Doorways { get; }

    /// <summary>The walls, with every door shut.</summary>
    public Geometry Shut { get; }

    /// <summary>All that lies within the outer faces of the walls.</summary>
    public Geometry Walled { get; }

    public AreaIndex WalledIndex { get; }

    public bool HasOuterDoor => Doorways.Exists(way => way.Mouths.Any(mouth => !WalledIndex.Holds(mouth.Ahead(0.5))));

    public static Geometry Enclosed(Geometry area) => area.Filled().Grown(Leak / 2).Filled().Grown(-Leak / 2);

    // An opening may hold glazing without saying so, or be a niche.
    private bool IsClear(Doorway way) =>
        way.Mouths.SelectMany(mouth => mouth.Rays(-way.Door.Depth / 2, 0.2)).All(ray => Walls.Distance(ray) is null);
}
