using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Graphs;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Model.Calibrated.Ground;

/// <summary>
/// The sites of a scenario, with the surface of each and the capacity of each gate. It is shared by all threads, and by points
/// that differ in nothing of it.
/// </summary>
internal sealed class Terrain
{
    private readonly SurfaceMap surfaces;
    private readonly bool hasSlowGround;

    private Terrain(Scenario scenario, TerrainKey key)
    {
        (Grid, Sites, Key) = (scenario.Grid, SitesOf(scenario), key);
        Law = Laws.ToSpeedLaw();
        (surfaces, hasSlowGround) = (new(Sites.Layout.Count), scenario.Zones.Any(zone => zone.SpeedFactor < 1));
        foreach (var zone in SpeedZones(scenario).OrderByDescending(zone => zone.SpeedFactor))
        {
            // The time to cross a site is the sum of the times for its parts.
            surfaces.Paint(SharesOf(scenario, zone.Name), (surface, share) =>
                surface.WithSpeed(1 / ((share / zone.SpeedFactor) + ((1 - share) / surface.SpeedFactor))));
        }

        surfaces.Paint(Inclines.OnStairs(Sites).Select(site => (site, 1.0)), (surface, _) => surface with { IsOnStair = true });
        foreach (var flights in Inclines.Of(Sites, Laws.Preset))
        {
            surfaces.Paint(flights, (surface, share) =>
                surface.WithSpeed(1 / ((share / flights.Key.InCrowd) - share + (1 / surface.SpeedFactor))) with
                {
                    Incline = flights.Key,
                    InclinedShare = Math.Min(1, surface.InclinedShare + (float)share),
                });
        }

        foreach (var (index, zone) in scenario.Zones.Where(zone => zone.Measure).Index())
        {
            surfaces.Paint(SharesOf(scenario, zone.Name),
                (surface, share) => surface with { Zones = [.. surface.Zones, new(index, share)] });
        }

        Openings = new Openings(scenario, Sites, FlowThrough);
        foreach (var (gate, ratio) in Openings.Widened)
        {
            surfaces.Paint(SitesAround(gate, ratio).Select(site => (site, 1.0)), (surface, _) =>
                surface with { Widening = Math.Max(surface.Widening, (float)ratio) });
        }
    }

    public Grid Grid { get; }

    public SiteMap Sites { get; }

    public CrowdLaws Laws => Key.Laws;

    public SpeedLaw Law { get; }

    public Openings Openings { get; }

    /// <summary>Equal for equal terrains of one grid.</summary>
    public TerrainKey Key { get; }

    public ref readonly Surface this[int site] => ref surfaces[site];

    public static Terrain Of(Scenario scenario)
    {
        var key = new TerrainKey(
            SiteKey.Of(scenario), CrowdLaws.Of(scenario), new(scenario.Zones), new(scenario.Exits), new(scenario.Doors));
        return scenario.Grid.Shared(key, () => new Terrain(scenario, key));
    }

    /// <summary>Points that differ only in widths, flows and people share their sites.</summary>
    public static SiteMap SitesOf(Scenario scenario) => scenario.Grid.Shared(SiteKey.Of(scenario), () => new SiteMap(
        scenario.Plan, scenario.OpenExits, scenario.Doors.Select(door => scenario.Plan.IndexOfZone(door.Name)),
        scenario.CellSize));

    public static IEnumerable<ZoneSettings> SpeedZones(Scenario scenario) => scenario.Zones.Where(zone => zone.SpeedFactor != 1);

    private IEnumerable<(int Site, double Share)> SharesOf(Scenario scenario, string zone) =>
        Sites.Zone(scenario.Plan.IndexOfZone(zone)).Parts
            .Select(part => (part.Site, Math.Min(1, Math.Round(part.Area / Sites.Layout.AreaOf(part.Site), 5))));

    // A gate at the edge of a slow zone belongs to the zone.
    private double FlowThrough(Gate gate, double width)
    {
        if (gate.Slope > 0)
        {
            return Laws.SpecificFlow * Laws.EffectiveWidthOfStair(width) * StairLaws.ShareOfLevel(gate.Slope);
        }

        var (floor, across) = (Sites.Layout.Floor, gate.Line.Along.Unit.Left);
        var factor =
            !hasSlowGround ? 1 : new[] { 0.5, -0.5 }.Select(cells => gate.Line.Middle + (across * (cells * floor.CellSize)))
            .Where(floor.Area.Contains).Select(point => Sites.Layout.NearestInView(point, 1))
            .Where(site => site >= 0 && surfaces[site].Incline is null)
            .Select(site => surfaces[site].SpeedFactor).DefaultIfEmpty(1).Min();
        var isCorridor = Laws.HasBoundaryLayers && gate.Kind == GateKind.Section && !IsOnStair(gate)
            && (GoesOn(gate.Line, across) || GoesOn(gate.Line, across * -1));
        return Laws.SpecificFlow * Laws.EffectiveWidth(width, isCorridor) * Law.ShareOfFlow(factor);
    }

    private bool IsOnStair(Gate gate) => Sites.Panels?.Building.PlaceOf(Sites.Lattice.ToPlan(gate.Line.Middle)).Stair >= 0;

    // Whether the walls at both ends of a section go on side by side for longer than a doorway is deep.
    private bool GoesOn(Segment section, Vector2 direction)
    {
        var (floor, further) = (Sites.Layout.Floor, section.Shifted(direction * (DoorPieces.DeepestDoorway + 0.05)));
        return floor.Sees(section.Middle, further.Middle)
            && floor.IsNearWall(further.From, WalkableFloor.Touching) && floor.IsNearWall(further.To, WalkableFloor.Touching);
    }

    // A crowd can come at a wide opening from no nearer than half its width.
    private IEnumerable<int> SitesAround(int gate, double ratio)
    {
        var (gates, drawn) = (Sites.Gates, Sites.Gates.All[gate]);
        List<int> own = drawn.Kind == GateKind.Exit
            ? gates.SitesAtMouth[gate]
            : [.. Sites.Zone(drawn.Owner).Parts.Select(part => part.Site)];
        var (moves, depth) =
            ((int)Math.Ceiling((((ratio - 1) * drawn.Width / 2) + 0.4) / Sites.Lattice.CellSize), new Dictionary<int, int>());
        own.ForEach(site => depth[site] = 0);
        var isSeen = new HashSet<int>();
        return FloodFill.From(own, (site, next) =>
        {
            if (depth[site] < moves)
            {
                Sites.AddLinked(site, next);
                next.ForEach(further => depth.TryAdd(further, depth[site] + 1));
            }
        }, isSeen.Add);
    }
}

/// <summary>What the sites of a grid depend on.</summary>
internal sealed record SiteKey(double CellSize, ValueList<string> Doors)
{
    public static SiteKey Of(Scenario scenario) => new(scenario.CellSize, new([.. scenario.Doors.Select(door => door.Name)]));
}

/// <summary>What the terrain of a grid depends on.</summary>
internal sealed record TerrainKey(
    SiteKey Sites, CrowdLaws Laws,
    ValueList<ZoneSettings> Zones, ValueList<ExitSettings> Exits, ValueList<DoorSettings> Doors);
