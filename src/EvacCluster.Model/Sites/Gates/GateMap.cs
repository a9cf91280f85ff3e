using EvacCluster.Model.Buildings;
using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Sites.Gates;

/// <summary>
/// All the gates of a floor, and the moves that pass them. A move is a straight line that touches no wall, and a section ends on
/// walls, so nobody can get from one side of a section to the other without being counted.
/// </summary>
internal sealed class GateMap
{
    // In cells: people step out from as far as this, and from further only where no site is that near.
    private const double ExitReach = 1.1;

    private readonly SiteLayout layout;
    private readonly Neighbourhood[] around;
    private readonly Joints joints;
    private readonly SegmentIndex sections;
    private readonly List<(int Gate, Area Area)> doors = [];
    private readonly int firstSection;

    /// <param name="layout">The sites.</param>
    /// <param name="around">The neighbourhood of each.</param>
    /// <param name="exits">The open exits.</param>
    /// <param name="chords">The sections across the floor.</param>
    /// <param name="doorZones">The zones that are doors, by their index in the plan.</param>
    /// <param name="building">Has the stairs.</param>
    /// <param name="joints">Where its panels meet.</param>
    /// <param name="positions">Where each site is.</param>
    public GateMap(
        SiteLayout layout, Neighbourhood[] around, OpenExits exits, List<Segment> chords,
        IEnumerable<(int Zone, Shape Shape)> doorZones, Building? building, Joints joints, Vector2[] positions)
    {
        List<Gate> across =
            [.. chords.Select(chord => new Gate(GateKind.Section, chord, chord.Length)),
                .. StairGates.OnFlights(building, layout.Lattice)];
        (this.layout, this.around, this.joints, sections) = (layout, around, joints, new(across.Select(gate => gate.Line)));
        (OfSite, MouthCount) = (new SiteGates?[layout.Count], exits.Mouths.Count);
        var gates = exits.ToGates();
        var pieces = new DoorPieces(layout.Floor, sections, firstSection = gates.Count);
        gates =
            gates.ConvertAll(gate => gate.Kind == GateKind.Exit ? gate with { Members = pieces.SameOpeningAs(gate.Line) } : gate);
        gates.AddRange(across);
        foreach (var (gate, area) in doorZones.SelectMany(door => pieces.Of(door.Zone, door.Shape)))
        {
            doors.Add((gates.Count, area));
            gates.Add(gate);
        }

        All = [.. gates, .. StairGates.AtDoors(building, layout.Lattice)];
        MarkSectionsAndDoors(positions);
        MarkJoints(firstStairDoor: gates.Count);
        AddExits(exits);
        var known = new HashSet<SiteGates>(SiteGates.Alike);
        for (var site = 0; site < OfSite.Length; site++)
        {
            OfSite[site] = OfSite[site] is { ExitMoves: [] } own && !known.Add(own) && known.TryGetValue(own, out var alike)
                ? alike
                : OfSite[site];
        }
    }

    /// <summary>The mouths of the exits come first.</summary>
    public Gate[] All { get; }

    public int MouthCount { get; }

    public SiteGates?[] OfSite { get; }

    /// <summary>The sites from which people step out, for each mouth.</summary>
    public List<int>[] SitesAtMouth { get; private set; } = [];

    public int[] MouthsOf(int exit) => [.. Enumerable.Range(0, MouthCount).Where(mouth => All[mouth].Owner == exit)];

    /// <summary>Whether a site lies inside the area of an open exit.</summary>
    public bool IsInExit(int site) => OfSite[site] is { } gates && Array.Exists(gates.ExitMoves, move => move.Length == 0);

    /// <summary>Whether a site lies inside the piece of a door that is this gate.</summary>
    public bool IsInDoor(int gate, int site) => doors[gate - doors[0].Gate].Area.Contains(layout.PositionOf(site));

    /// <summary>Whether a section or the edge of a door lies between a point and the middle of a site near it.</summary>
    public bool Parts(Vector2 point, int site) =>
        OfSite[site] is not null && new Segment(point, layout.PositionOf(site)) is var way
        && (sections.Near(way, 1e-6).Exists(section => section.Crosses(way)) || doors.Exists(door => Enters(door.Area, way)));

    /// <summary>The share of a way at which it passes one of its gates. Exits come last.</summary>
    public double ShareOfWayAt(int gate, Segment way) => All[gate].Kind switch
    {
        GateKind.Section => way.Along.Cross(All[gate].Line.Along) == 0 ? 0 : way.ShareAtLineOf(All[gate].Line),
        GateKind.Door => doors[gate - doors[0].Gate].Area.Outline.Near(way, 1e-6).Where(way.Crosses)
            .Select(way.ShareAtLineOf).DefaultIfEmpty(1).Min(),
        _ => double.PositiveInfinity,
    };

    /// <summary>The gates that a zone would have if the study made a door of it.</summary>
    public IEnumerable<Gate> AsDoor(int zone, Shape shape) =>
        new DoorPieces(layout.Floor, sections, firstSection).Of(zone, shape).Select(piece => piece.Gate);

    private static bool Enters(Area door, Segment way) => !door.Contains(way.From) && door.Outline.Touches(way, 1e-6);

    private SiteGates Own(int site) => OfSite[site] ??= new SiteGates(around[site].Links.Length);

    private List<int> SitesNear(IEnumerable<Segment> lines, double cells)
    {
        var sites = new List<int>();
        foreach (var cell in lines.SelectMany(line => layout.Lattice.CellsAlong(line, cells * layout.Lattice.CellSize))
            .Distinct())
        {
            layout.Around(cell, 0, sites);
        }

        return sites;
    }

    private IEnumerable<(int Site, int Link)> LinksWhere(IEnumerable<Segment> lines, Func<Segment, bool> holds)
    {
        foreach (var site in SitesNear(lines, 1.01))
        {
            var from = layout.PositionOf(site);
            for (var link = 0; link < around[site].Links.Length; link++)
            {
                if (around[site].Links[link] is { CrossesJoint: false } move
                    && holds(new Segment(from, layout.PositionOf(site + move.Offset))))
                {
                    yield return (site, link);
                }
            }
        }
    }

    private void MarkSectionsAndDoors(Vector2[] positions)
    {
        var (near, lastOfSite) = (new List<int>(), new int[layout.Count]);
        for (var gate = firstSection; gate < firstSection + sections.Segments.Length; gate++)
        {
            // A link joins two cells that touch, so both its ends lie within a cell of whatever it crosses.
            var (chord, alone) = (All[gate].Line, new[] { gate });
            near.Clear();
            foreach (var cell in layout.Lattice.CellsAlong(chord, 1.01 * layout.Lattice.CellSize))
            {
                layout.Around(cell, 0, near);
            }

            foreach (var site in near)
            {
                var links = lastOfSite[site] == gate + 1 ? [] : around[site].Links;
                lastOfSite[site] = gate + 1;
                for (var link = 0; link < links.Length; link++)
                {
                    if (!links[link].CrossesJoint && chord.Crosses(new(positions[site], positions[site + links[link].Offset])))
                    {
                        Mark(site, link, alone);
                        Own(site).Inwards |= All[gate].Slope > 0 && !chord.HasOnLeft(positions[site]) ? 1UL << link : 0;
                    }
                }
            }
        }

        foreach (var (gate, area) in doors)
        {
            foreach (var (site, link) in LinksWhere(area.Outline.Segments.ToArray(), way => Enters(area, way)))
            {
                Mark(site, link, [gate]);
            }
        }
    }

    private void Mark(int site, int link, int[] gate) =>
        Own(site).OfLink[link] = Own(site).OfLink[link] is { } others ? [.. others, .. gate] : gate;

    // A move across a joint passes the gates of its two halves, and between them that of the stair's door.
    private void MarkJoints(int firstStairDoor)
    {
        foreach (var site in joints.Sites)
        {
            foreach (var (index, link) in around[site].Links.Index().Where(link => link.Item.CrossesJoint))
            {
                var far = joints.Between(site, site + link.Offset);
                int[] door = far.Door < 0 ? [] : [firstStairDoor + far.Door];
                int[] passed = [.. Passed(far.Near), .. door, .. Passed(far.Far)];
                var isInwards = door is [var gate] && All[gate].Line.DistanceTo(far.Near.To) < layout.Lattice.CellSize;
                (Own(site).OfLink[index], Own(site).Inwards) =
                    (passed.Length > 0 ? passed : null, Own(site).Inwards | (isInwards ? 1UL << index : 0));
            }
        }
    }

    private IEnumerable<int> Passed(Segment way) => SectionsOn(way)
        .Concat(doors.Where(door => Enters(door.Area, way)).Select(door => door.Gate)).OrderBy(gate => ShareOfWayAt(gate, way));

    private IEnumerable<int> SectionsOn(Segment way) =>
        sections.IndicesNear(way, 1e-6).Where(index => sections.Segments[index].Crosses(way))
            .Select(index => firstSection + index);

    private void AddExits(OpenExits exits)
    {
        SitesAtMouth = [.. exits.Mouths.Select(_ => new List<int>())];
        var sharing = All.Index().Where(gate => gate.Item.Kind == GateKind.SharedExit)
            .SelectMany(gate => gate.Item.Members, (gate, mouth) => (gate.Index, mouth))
            .ToLookup(pair => pair.mouth, pair => pair.Index);
        foreach (var ofExit in Enumerable.Range(0, MouthCount).GroupBy(mouth => exits.Mouths[mouth].Exit))
        {
            var area = exits.Areas.GetValueOrDefault(ofExit.Key);
            foreach (var mouth in ofExit)
            {
                var edges = exits.Mouths[mouth].Mouth.Edges;
                AddMovesTo(mouth, [.. sharing[mouth], mouth], edges, area);
                Segment[] lines = [.. edges.Select(edge => edge.Line)];
                var outline = area?.Outline ?? new SegmentIndex(lines);
                foreach (var (site, link) in LinksWhere(lines, way => outline.Touches(way, 1e-6)))
                {
                    Own(site).OverExit |= 1UL << link;
                    Own(site).MouthsOver = [.. Own(site).MouthsOver.Append(mouth).Distinct()];
                }
            }

            AddMovesFromInside(area, [.. ofExit], sharing);
        }
    }

    private void AddMovesTo(int mouth, int[] ownGates, IReadOnlyList<MouthEdge> edges, Area? area)
    {
        var size = layout.Lattice.CellSize;
        var best = new SortedDictionary<int, (Segment Way, MouthEdge Edge)>();
        foreach (var edge in edges)
        {
            // People keep clear of the door posts.
            var line = edge.Threshold.Extended(-Math.Min(size / 8, edge.Line.Length / 2.01));
            var ways = SitesNear([line], 2).Select(site => (Site: site, At: layout.PositionOf(site)))
                .Where(from => area?.Contains(from.At) != true
                    && !edge.Line.Shifted(edge.Line.Along.Unit.Left * -1e-6).Reversed.HasOnLeft(from.At))
                .Select(from => (from.Site, Way: new Segment(from.At, line.NearestTo(from.At))))
                .Where(from => layout.Floor.Sees(from.Way.From, from.Way.To)).OrderBy(from => from.Way.Length);
            foreach (var (site, way) in ways.Where(from => !best.TryGetValue(from.Site, out var known)
                || from.Way.Length < known.Way.Length))
            {
                best[site] = (way, edge);
            }
        }

        var reach = Math.Max(ExitReach * size, best.Values.Select(move => move.Way.Length).DefaultIfEmpty().Min() + (size / 4));
        foreach (var (site, (way, edge)) in best.Where(move => move.Value.Way.Length <= reach))
        {
            var beyond = way.To - (edge.Line.Along.Unit.Left * (edge.Setback + (size / 4)));
            var passed = SectionsOn(way)
                .Concat(doors.Where(door => door.Area.Outline.Bounds.Overlaps(Box.Around(way).With(beyond))
                    && (Enters(door.Area, way) || (!door.Area.Contains(way.From) && Enters(door.Area, new(way.To, beyond)))))
                    .Select(door => door.Gate));
            var direction = (byte)View.DirectionOf(beyond - way.From);
            Add(site, new ExitMove(mouth, [.. passed, .. ownGates], (float)(way.Length + edge.Setback), direction, beyond));
        }
    }

    private void AddMovesFromInside(Area? area, int[] mouths, ILookup<int, int> sharing)
    {
        var cells = area is null ? [] : layout.Lattice.CellsIn(area.Outline.Bounds);
        foreach (var site in cells.SelectMany(cell => layout.Around(cell, 0, [])))
        {
            var at = layout.PositionOf(site);
            if (area!.Contains(at))
            {
                var mouth = mouths.MinBy(near => All[near].Line.DistanceTo(at));
                Add(site, new ExitMove(mouth, [.. sharing[mouth], mouth], 0, 0, at));
            }
        }
    }

    private void Add(int site, ExitMove move)
    {
        Own(site).ExitMoves = [.. Own(site).ExitMoves, move];
        SitesAtMouth[move.Mouth].Add(site);
    }
}
