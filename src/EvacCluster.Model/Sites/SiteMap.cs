using EvacCluster.Model.Buildings;
using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Sites.Gates;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Sites;

/// <summary>
/// A plan's true floor, with all its storeys and stairs, as sites, links and gates. It is made with IEEE arithmetic alone, so
/// every machine makes the same one from the same plan. One map serves all threads: never write to it.
/// </summary>
internal sealed class SiteMap
{
    // In metres. A section that is wider than all exits together holds nobody up, but they may be set wider than drawn.
    private const double SectionsAlwaysFound = 6;
    private const double WidestSection = 60;

    private readonly PlanShapes shapes;
    private readonly Lazy<ZoneCover>[] zones;
    private readonly Lazy<Gate[]> doorways;

    /// <param name="plan">The plan.</param>
    /// <param name="openExits">Ascending indices into its exits.</param>
    /// <param name="doorZones">The indices of the zones that are doors.</param>
    /// <param name="cellSize">In metres.</param>
    public SiteMap(Plan plan, int[] openExits, IEnumerable<int> doorZones, double cellSize)
    {
        shapes = new PlanShapes(plan, cellSize);
        var outline = shapes.Floor(openExits);
        Lattice = new Lattice(outline, plan.HasStoreys ? new(1, 0) : outline.MainDirection(), cellSize);
        var floor = new WalkableFloor(
            new Area(outline.Mapped(Lattice.FromPlan).Segments.Where(side => side.Length > 0)),
            shapes.Partitions(openExits).Select(wall => new Segment(Lattice.FromPlan(wall.From), Lattice.FromPlan(wall.To))),
            cellSize);
        Cracks = new Chords(floor).Cracks();
        floor = floor.With(Cracks);

        var exits = new OpenExits(floor, openExits.Select(exit => (exit, shapes.Exit(exit).Mapped(Lattice.FromPlan))));
        var widest = Math.Clamp(1.2 * exits.Mouths.Sum(mouth => mouth.Mouth.Width), SectionsAlwaysFound, WidestSection);
        var sections = new Chords(floor).Sections(exits.Ends(), widest);

        Layout = SiteCutter.Cut(Lattice, floor);
        new SteppingStones(Layout).Lay(plan.Building is null ? [] : sections);
        var thresholds = new SegmentIndex(exits.Mouths.SelectMany(mouth => mouth.Mouth.Edges).Select(edge => edge.Threshold));
        var (joints, positions) = (new Joints(Layout, plan.Building), Layout.AllPositions());
        Around = new NeighbourhoodSurvey(Layout, positions, thresholds, joints).OfAllSites();
        Gates = new GateMap(
            Layout, Around, exits, sections, doorZones.Select(zone => (zone, ZoneShape(zone))), plan.Building, joints, positions);
        Panels = plan.HasStoreys ? new SitePanels(Layout, plan.Building!) : null;
        SitesOfLargestStorey = Panels?.Building.Panels.Where(panel => panel.Stair < 0)
            .Max(panel => 1 + (int)(panel.Bounds.Size.X * panel.Bounds.Size.Y / Lattice.CellArea)) ?? Layout.Count;
        Reach = new Reach(Layout, Around, Gates);
        StoreysWithoutWay = Panels is null ? [] : [.. Reach.CutOff.Where(part => !Panels.IsOnStair(part.Site))
            .Select(part => Panels.IndexOf(part.Site)).Distinct()
            .Where(storey => !Panels.SitesOf(storey).Exists(site => Reach[site]))];
        zones =
            [.. Enumerable.Range(0, plan.Zones.Count).Select(zone => new Lazy<ZoneCover>(() => new(Layout, ZoneShape(zone))))];
        doorways = new(() => [.. shapes.Doorways.SelectMany(zone => Gates.AsDoor(zone, ZoneShape(zone)))]);
    }

    public Lattice Lattice { get; }

    public SiteLayout Layout { get; }

    /// <summary>The neighbourhood of each site.</summary>
    public Neighbourhood[] Around { get; }

    public GateMap Gates { get; }

    public Reach Reach { get; }

    /// <summary>Null for a plan without storeys.</summary>
    public SitePanels? Panels { get; }

    /// <summary>The indices of the storeys from which no open exit can be reached at all.</summary>
    public int[] StoreysWithoutWay { get; }

    /// <summary>Roughly. Limits on memory go by it, so that the number of storeys changes nobody's choices.</summary>
    public int SitesOfLargestStorey { get; }

    /// <summary>The gaps that are closed because no body fits through them, in the lattice's coordinates.</summary>
    public List<Segment> Cracks { get; }

    /// <summary>
    /// The doorways that the plan's reader named, as doors. They limit nobody: the sections that they consist of do.
    /// </summary>
    public Gate[] Doorways => doorways.Value;

    /// <summary>Where the people stand who are drawn into the plan, in the plan's coordinates.</summary>
    public IReadOnlyList<Vector2> DrawnPeople => shapes.People;

    public ZoneCover Zone(int index) => zones[index].Value;

    /// <summary>Where a site is, in the plan's coordinates.</summary>
    public Vector2 PlanPositionOf(int site) => Lattice.ToPlan(Layout.PositionOf(site));

    /// <summary>Where a site is in the real building.</summary>
    public Place PlaceOf(int site) =>
        Panels?.Building.PlaceOf(PlanPositionOf(site), Panels[site]) ?? new(0, -1, PlanPositionOf(site), 0);

    /// <summary>A site as messages name it.</summary>
    public string Describe(int site) => Describe(Layout.PositionOf(site));

    /// <summary>A point of the lattice as messages name it.</summary>
    public string Describe(Vector2 point) => Panels?.Building.Describe(Lattice.ToPlan(point)) ?? Lattice.ToPlan(point).Describe();

    /// <summary>The index of the storey of a site that is on no stair. A plan without storeys counts as one.</summary>
    public int StoreyOf(int site) => Panels?.IndexOf(site) ?? 0;

    /// <summary>The index of a gate's panel; 0 in a plan without storeys.</summary>
    public int PanelOf(Gate gate) => Panels?.Building.PanelAt(Lattice.ToPlan(gate.Line.Middle)) ?? 0;

    /// <summary>The indices of the storeys on which a zone has floor.</summary>
    public IEnumerable<int> StoreysOf(int zone) => Zone(zone).Parts.Select(part => StoreyOf(part.Site)).Distinct();

    /// <summary>The indices of some storeys; of all, if none is named.</summary>
    public IEnumerable<int> StoreysNamed(IReadOnlyList<string> names) =>
        names.Count > 0 ? names.Select(Panels!.Building.IndexOfStorey) : Enumerable.Range(0, Panels?.Building.Storeys.Count ?? 1);

    /// <summary>The sites of some storeys; of all, if none is named.</summary>
    public IEnumerable<int> SitesOn(IReadOnlyList<string> storeys) =>
        Panels is null ? Layout.Sites : StoreysNamed(storeys).SelectMany(Panels.SitesOf);

    /// <summary>
    /// Whether somebody on a site can be shown at a point instead, with no wall between that and their next site.
    /// </summary>
    public bool CanStandFor(Vector2 point, int site) => point == Layout.PositionOf(site)
        || (Layout.Floor.Sees(point, Layout.PositionOf(site))
            && Array.TrueForAll(Around[site].Links, link =>
                link.CrossesJoint || Layout.Floor.Sees(point, Layout.PositionOf(site + link.Offset))));

    public void AddLinked(int site, List<int> sites) => Around[site].AddLinked(site, sites);

    private Shape ZoneShape(int zone) => shapes.Zone(zone).Mapped(Lattice.FromPlan);
}
