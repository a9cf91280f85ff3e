using EvacCluster.Plans.Ifc.Elements;
using EvacCluster.Plans.Ifc.Floors;
using EvacCluster.Plans.Ifc.Solids;
using EvacCluster.Plans.Ifc.Stairs;
using EvacCluster.Plans.Simulators;

namespace EvacCluster.Plans.Ifc.Ways;

/// <summary>Traces the stairs and ramps, and finds the levels that each joins.</summary>
internal sealed class StairPlacer(Levels levels, Remarks remarks)
{
    /// <summary>In metres: a landing so near to a level's height is part of its floor.</summary>
    public const double Flush = 0.2;

    // In metres. A stair's end is moved so far onto the stair, so that it has floor before it even where a door stands on it.
    private const double Lip = 0.04;

    // In metres: the most that lies between a slab and its floor.
    private const double Screed = 0.3;

    // In m².
    private const double LargestLanding = 60;

    private readonly List<Element> stairs = [];

    /// <summary>Every climb, also those that join no two levels, since they still stand in the way.</summary>
    public List<Climb> Climbs { get; } = [];

    /// <summary>A landing at which flights fork, or on which a door opens, is made a level of its own.</summary>
    public void Trace(IfcModel model, Bodies bodies, List<Slab> slabs, List<Door> doors)
    {
        var finder = new TreadFinder();
        bodies.ForEach(model.With(Role.Stair, Role.Ramp), (part, body) =>
        {
            stairs.Add(part.Assembly);
            finder.Add(part, body);
        });
        foreach (var slab in slabs.Where(slab => slab.IsLanding || (slab.Area.Area < LargestLanding && !CarriesFloor(slab))))
        {
            finder.Add(slab.Element, slab.Area, slab.Top);
        }

        var treads = finder.Find();
        Risers.Link(treads);
        var strays = new Nearby<Door>(
            doors.Where(door => levels.Nearest(door.Sill, Level.Tolerance) is null),
            door => Regions.Line(door.Line).EnvelopeInternal);
        bool HasDoor(Tread tread) => strays.Near(tread.Area.EnvelopeInternal, 0.6)
            .Any(door =>
                Math.Abs(door.Sill - tread.Height) <= Flush && tread.Area.IsWithinDistance(Regions.Line(door.Line), 0.6));
        foreach (var landing in treads.Where(tread =>
            tread.Up.Count + tread.Down.Count > 0 && tread.IsLanding && (tread.IsFork || HasDoor(tread))))
        {
            levels.AddUnlessNear(landing.Height, Flush, isLanding: true);
        }

        Climbs.AddRange(Climb.Trace(treads, IsFloor));
        foreach (var stair in stairs.Except(
            Climbs.SelectMany(climb => climb.Treads.Concat(climb.Landings)).Select(tread => tread.Stair)))
        {
            remarks.Add(Remark.StairLeftOut, stair, bodies.PlaceOf(stair), "no steps are found in its shape");
        }
    }

    /// <summary>Both ends of a stairway lie on one level if it has only a few steps.</summary>
    public List<Stairway> Place(UniqueNames names)
    {
        var stairways = new List<Stairway>();
        foreach (var climb in Climbs)
        {
            // The ground before an outer stair may lie lower than any floor.
            var head = levels.Nearest(climb.Top, Level.Tolerance);
            var foot = levels.Nearest(climb.Bottom, Level.Tolerance)
                ?? (levels.All[0] is var lowest && lowest.Elevation - climb.Bottom is > 0 and < 1.5 && head is not null
                    ? lowest
                    : null);
            var (first, last) = (new Mouth(climb.Edges[0].Reversed), new Mouth(climb.Edges[^1]));
            StairwayEnd End(Level level, Mouth mouth) => new(level, new Mouth(mouth.Line.Shifted(mouth.Outwards * -Lip)));
            if (foot is not null && head is not null)
            {
                var name = foot == head
                    ? ""
                    : names.From(climb.Stair.PlainName(climb.Stair.Role == Role.Ramp ? "ramp" : "stair"));
                stairways.Add(new Stairway(name, climb, End(foot, first), End(head, last)));
                continue;
            }

            remarks.Add(
                Remark.StairLeftOut,
                climb.Stair,
                foot is null ? Remarks.At(first.Line.Middle, climb.Bottom) : Remarks.At(last.Line.Middle, climb.Top),
                $"no floor is at the height of its {(foot is null ? "foot" : "head")}");
        }

        return stairways;
    }

    private bool CarriesFloor(Slab slab) => levels.Nearest(slab.Top, Level.Tolerance) is { } level
        && (Math.Abs(level.Elevation - slab.Top) <= Screed
            || level.Rooms.Exists(room =>
                Math.Abs(room.Elevation - slab.Top) <= Screed && room.Area.Intersects(slab.Area.InteriorPoint)));

    private bool IsFloor(Tread tread) => levels.Nearest(tread.Height, Flush) is { } level
        && (tread.IsLanding
            || (tread.Up.Count == 0 && tread.Height > level.Elevation - 0.08)
            || (tread.Down.Count == 0 && tread.Height < level.Elevation + 0.05));
}
