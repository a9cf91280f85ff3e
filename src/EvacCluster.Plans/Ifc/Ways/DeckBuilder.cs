using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Floors;
using EvacCluster.Plans.Ifc.Solids;
using EvacCluster.Plans.Ifc.Stairs;
using EvacCluster.Plans.Simulators;
using NetTopologySuite.Geometries;
using NetTopologySuite.Precision;
using NetTopologySuite.Simplify;

namespace EvacCluster.Plans.Ifc.Ways;

/// <summary>Turns the bare floor of a level into its deck: first the stairs, then the doors, then what stands about.</summary>
internal sealed class DeckBuilder
{
    // In metres: how far floor may lie from a door's wall, or from a stair's end, and still be joined to it.
    private const double DoorReach = 0.6;
    private const double StairReach = 1.2;

    // In metres: from a tread's top to the underside of the stair.
    private const double Waist = 0.2;

    private const double Joint = 0.06;

    // In m².
    private const double LargestProxy = 15;

    private readonly Shell shell;
    private readonly Level level;
    private readonly IfcModel model;
    private readonly bool isAtGround;
    private readonly Remarks remarks = new();
    private readonly FloorFinder finder;
    private readonly AreaIndex indoors;
    private readonly List<Geometry> keptClear = [];
    private readonly List<WayOut> exits = [];
    private readonly List<(string Name, Geometry Area)> doors = [];
    private Geometry floor;

    /// <param name="shell">The level's walls.</param>
    /// <param name="model">The file.</param>
    /// <param name="isAtGround">Whether one is safe outside the walls.</param>
    /// <param name="below">The lower levels.</param>
    /// <param name="stairways">All stairs.</param>
    public DeckBuilder(Shell shell, IfcModel model, bool isAtGround, List<DeckBuilder> below, List<Stairway> stairways)
    {
        (this.shell, level, this.model, this.isAtGround) = (shell, shell.Level, model, isAtGround);
        var lower = below.FindAll(other => other.level.Elevation < level.Elevation - 1.5 && !other.floor.IsEmpty);
        finder = new FloorFinder(shell, isAtGround, point => lower.Exists(other => other.indoors.Holds(point)), remarks);
        floor = finder.Find(
            shell.Doorways.FindAll(way => model.Flag(way.Door.Element, "IsExternal") == true),
            [.. stairways.SelectMany(stairway => stairway.Ends).Where(end => end.Level == level)
                .Select(end => end.Mouth.Apron(StairReach))],
            model.With(Role.Slab).Any());
        indoors = new AreaIndex(Shell.Enclosed(shell.Walled.Plus(floor)));
    }

    /// <summary>Whether a stair ends here in the open air, at the ground.</summary>
    public bool IsOutdoors(StairwayEnd end) =>
        isAtGround && !indoors.Holds(end.Mouth.Ahead(0.02)) && !indoors.Holds(end.Mouth.Ahead(-0.3));

    /// <summary>A few steps between two parts of this level.</summary>
    public void Flatten(List<Stairway> steps)
    {
        var treads = steps.SelectMany(way => way.Climb.Treads.Concat(way.Climb.Landings)).Select(tread => tread.Area);
        var aprons = steps.SelectMany(way => way.Ends).Select(end => end.Mouth.Apron(0.15));
        floor = floor.Plus(Regions.Union(treads.Concat(aprons)).Closed(0.1).Minus(shell.Shut));
        steps.ForEach(way => remarks.Add(Remark.Steps, way.Climb.Stair, way.Place));
    }

    /// <param name="inTheWay">The stairs that are not walked as floor.</param>
    /// <param name="stairways">Those that are used.</param>
    /// <param name="chosen">The doors that the study makes exits, with their names.</param>
    /// <param name="names">Gives the other exits theirs.</param>
    public Deck Build(
        List<Climb> inTheWay, List<Stairway> stairways, IReadOnlyDictionary<Element, string> chosen, UniqueNames names)
    {
        var ends = stairways.SelectMany(stairway => stairway.Ends, (stairway, end) => (Stairway: stairway, End: end))
            .Where(pair => pair.End.Level == level).ToLookup(pair => IsOutdoors(pair.End));
        JoinStairs(inTheWay, [.. ends[false]]);

        var withStairs = new AreaIndex(floor);
        string? ChosenName(Door door) => door.Leaves.Select(chosen.GetValueOrDefault).FirstOrDefault(name => name is not null);
        shell.Doorways.ForEach(way => Open(way, withStairs, ChosenName(way.Door), names));
        foreach (var (stairway, end) in ends[true])
        {
            var street = new Mouth(end.Mouth.Line.Shifted(end.Mouth.Outwards).Reversed);
            keptClear.Add(end.Mouth.Apron(1));
            exits.Add(WayOut.Through(names.From($"{stairway.Name}-exit"), street) with { Element = stairway.Climb.Stair });
        }

        var obstacles = Obstacles(withStairs, [.. keptClear, .. ends[false].Select(pair => pair.End.Mouth.Apron(0.3))]);
        var walkable = floor.Minus(Regions.Union(obstacles)).Plus(Regions.Union(keptClear)).WiderThan(0.02);
        var tidy =
            GeometryPrecisionReducer.Reduce(DouglasPeuckerSimplifier.Simplify(walkable, 0.001), new PrecisionModel(10_000));
        return new Deck(level, tidy, remarks) { Rooms = finder.Rooms, Unnamed = finder.Unnamed, Doors = doors, Exits = exits };
    }

    private void JoinStairs(List<Climb> inTheWay, List<(Stairway Stairway, StairwayEnd End)> ends)
    {
        var landings = Regions.Union(ends.SelectMany(pair => pair.Stairway.Climb.Landings)
            .Where(landing => Math.Abs(landing.Height - level.Elevation) <= StairPlacer.Flush).Select(landing => landing.Area));
        var wells = Wells(inTheWay).Minus(landings);
        floor = floor.Minus(wells);
        var bare = new AreaIndex(floor);
        var aprons = ends.Select(pair => pair.End.Mouth)
            .Select(mouth => mouth.Apron((Reach(mouth, bare, StairReach) ?? 0.3) + 0.05));

        // A landing is seldom drawn right up to the slab.
        var joints = Regions.Union(
            landings.Parts().Select(landing => landing.Grown(Joint).Shared(floor).Grown(Joint).Shared(landing.Grown(Joint))));
        floor = floor.Plus(Regions.Union([landings, joints.Minus(wells), .. aprons]).Minus(shell.Shut));
    }

    // Nobody walks where a stair leaves no headroom above the floor, nor where the floor would leave none above the stair.
    private Geometry Wells(List<Climb> climbs) => Regions.Union(
        climbs.SelectMany(climb => climb.Treads.Where(tread => tread.Height - level.Elevation is var above
                && above < TreadFinder.Headroom + Waist
                && (above > -TreadFinder.Headroom || (level.Slabs.Count == 0 && climb.Top > level.Elevation - Level.Tolerance))))
            .Select(tread => tread.Area)).Closed(0.1);

    // How far ahead the floor begins, unless a wall comes first.
    private double? Reach(Mouth mouth, AreaIndex ground, double limit) => mouth.Rays(0.005, limit)
        .Select(ray => ground.Distance(ray) is { } found && !(shell.Walls.Distance(ray) < found) ? found : (double?)null).Max();

    private void Open(Doorway way, AreaIndex ground, string? chosenName, UniqueNames names)
    {
        var reaches = Array.ConvertAll(way.Mouths, mouth => Reach(mouth, ground, DoorReach));
        var (element, sides) = (way.Door.Element, reaches.Count(reach => reach is not null));
        var outer = way.Mouths[reaches[0] is null ? 0 : 1];
        var objection = sides == 0 ? (Remark.DeadDoor, "it has no floor on either side")
            : sides == 2 || chosenName is not null ? null
            : Objection(element, outer);
        if (objection is var (kind, why))
        {
            remarks.Add(kind, element, level.At(way.Door.Line.Middle), why);
            return;
        }

        keptClear.Add(way.Passage(0));
        keptClear.AddRange(way.Mouths.Zip(reaches).Where(side => side.Second is not null)
            .Select(side => new Mouth(side.First.Line.Shifted(side.First.Outwards * -0.01)).Apron(side.Second!.Value + 0.03)));
        if (sides == 1 || chosenName is not null)
        {
            var name = chosenName ?? names.From(element.PlainName("exit"));
            var exit =
                WayOut.Through(name, new Mouth(outer.Line.Reversed)) with { Element = chosenName is null ? element : null };
            exits.Add(sides == 1 ? exit : exit with { Front = exit.Front.Plus(outer.Apron(0.3)) });
        }
        else if (!way.Door.IsBareOpening)
        {
            doors.Add((names.From(element.PlainName("door")), way.Passage(0)));
        }
    }

    // Why a door with floor on one side only is no exit.
    private (Remark Kind, string Why)? Objection(Element door, Mouth outer)
    {
        var isExternal = model.Flag(door, "IsExternal");
        if (indoors.Holds(outer.Ahead(0.5)) || outer.Rays(0.02, 0.7).All(ray => shell.Walls.Distance(ray) is not null))
        {
            return (Remark.DeadDoor, isExternal == true ? "it leads into a closed yard or a shaft" : "it has no floor behind it");
        }

        if (!isAtGround)
        {
            return model.Flag(door, "FireExit") == true && isExternal == true && !level.IsLanding ? null : (Remark.HighDoor, "");
        }

        // Where the outer wall has a gap, a corridor without a space looks like the open air.
        return isExternal == false
            && shell.Doorways.Exists(way => model.Flag(way.Door.Element, "IsExternal") == true)
            && !shell.WalledIndex.Holds(outer.Ahead(0.5))
            && level.Slabs.Exists(slab =>
                slab.Area.Intersects(Regions.Dot(outer.Ahead(0.5))) && slab.Area.Intersects(Regions.Dot(outer.Ahead(-1))))
            ? (Remark.DeadDoor, "the file calls it an inner door, but no walls enclose the slab behind it")
            : null;
    }

    private List<Geometry> Obstacles(AreaIndex ground, List<Geometry> ways)
    {
        var (nearby, obstacles) = (new Nearby<Geometry>(ways, way => way.EnvelopeInternal), new List<Geometry>());
        foreach (var (element, area) in level.Obstacles)
        {
            var isSolid = element.Role != Role.Proxy
                || (area.Area <= LargestProxy
                    && !nearby.Near(area.EnvelopeInternal).Any(way => way.Shared(area).Area > 0.2 * way.Area));
            obstacles.AddRange(isSolid ? [area] : []);
            if (element.Role == Role.Proxy && area.Middle() is var middle && (ground.Holds(middle) || indoors.Holds(middle)))
            {
                remarks.Add(isSolid ? Remark.Proxies : Remark.ProxiesLeftOut, element, level.At(middle));
            }
        }

        return obstacles;
    }
}
