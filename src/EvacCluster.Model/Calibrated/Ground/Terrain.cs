using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Fields;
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
    private readonly int[] surfaceAt;
    private readonly Surface[] surfaces;
    private readonly List<Surface> painted = [new()];

    private Terrain(Scenario scenario, TerrainKey key)
    {
        (Grid, Sites, Key) = (scenario.Grid, SitesOf(scenario), key);
        Law = new SpeedLaw(key.SpecificFlow, key.Calibration);
        surfaceAt = new int[Sites.Layout.Count];
        foreach (var zone in SpeedZones(scenario).OrderByDescending(zone => zone.SpeedFactor))
        {
            // The time to cross a site is the sum of the times for its parts.
            Paint(SharesOf(scenario, zone.Name), (surface, share) =>
                surface.WithSpeed(1 / ((share / zone.SpeedFactor) + ((1 - share) / surface.SpeedFactor))));
        }

        foreach (var (index, zone) in scenario.Zones.Where(zone => zone.Measure).Index())
        {
            Paint(SharesOf(scenario, zone.Name), (surface, share) => surface with { Zones = [.. surface.Zones, new(index, share)] });
        }

        Openings = new Openings(scenario, Sites.Gates.All, FlowPerMetreAt);
        foreach (var (gate, ratio) in Openings.Widened)
        {
            Paint(SitesAround(gate, ratio).Select(site => (site, 1.0)), (surface, _) =>
                surface with { Widening = Math.Max(surface.Widening, (float)ratio) });
        }

        surfaces = [.. painted];
    }

    public Grid Grid { get; }

    public SiteMap Sites { get; }

    public SpeedLaw Law { get; }

    public Openings Openings { get; }

    /// <summary>Equal for equal terrains of one grid.</summary>
    public TerrainKey Key { get; }

    public Surface this[int site] => surfaces[surfaceAt[site]];

    public static Terrain Of(Scenario scenario)
    {
        var key = new TerrainKey(
            SiteKey.Of(scenario), scenario.Parameters[CalibratedParameters.SpecificFlow], Calibration.Of(scenario),
            new(scenario.Zones), new(scenario.Exits), new(scenario.Doors));
        return scenario.Grid.Shared(key, () => new Terrain(scenario, key));
    }

    /// <summary>Points that differ only in widths, flows and people share their sites.</summary>
    public static SiteMap SitesOf(Scenario scenario) => scenario.Grid.Shared(SiteKey.Of(scenario), () => new SiteMap(
        scenario.Plan, scenario.OpenExits, scenario.Doors.Select(door => scenario.Plan.IndexOfZone(door.Name)), scenario.CellSize));

    public static IEnumerable<ZoneSettings> SpeedZones(Scenario scenario) => scenario.Zones.Where(zone => zone.SpeedFactor != 1);

    private IEnumerable<(int Site, double Share)> SharesOf(Scenario scenario, string zone) =>
        Sites.Zone(scenario.Plan.IndexOfZone(zone)).Parts
            .Select(part => (part.Site, Math.Min(1, Math.Round(part.Area / Sites.Layout.AreaOf(part.Site), 5))));

    // A gate at the edge of a stair belongs to the stair.
    private double FlowPerMetreAt(Gate gate)
    {
        if (painted.TrueForAll(surface => surface.SpeedFactor >= 1))
        {
            return Law.SpecificFlow;
        }

        var across = gate.Line.Along.Unit.Left * (Sites.Lattice.CellSize / 2);
        var factor = new[] { gate.Line.Middle + across, gate.Line.Middle - across }
            .Where(point => Sites.Layout.Floor.Area.Contains(point)).Select(point => Sites.Layout.NearestInView(point, 1))
            .Where(site => site >= 0).Select(site => painted[surfaceAt[site]].SpeedFactor).DefaultIfEmpty(1).Min();
        return Law.SpecificFlow * Law.ShareOfFlow(factor);
    }

    // A crowd can come at a wide opening from no nearer than half its width.
    private IEnumerable<int> SitesAround(int gate, double ratio)
    {
        var (gates, drawn) = (Sites.Gates, Sites.Gates.All[gate]);
        List<int> own = drawn.Kind == GateKind.Exit
            ? gates.SitesAtMouth[gate]
            : [.. Sites.Zone(drawn.Owner).Parts.Select(part => part.Site)];
        var (moves, depth) = ((int)Math.Ceiling((((ratio - 1) * drawn.Width / 2) + 0.4) / Sites.Lattice.CellSize), new Dictionary<int, int>());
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

    private void Paint(IEnumerable<(int Site, double Share)> parts, Func<Surface, double, Surface> change)
    {
        var changed = new Dictionary<(int, double), int>();
        foreach (var (site, share) in parts)
        {
            if (changed.TryAdd((surfaceAt[site], share), painted.Count))
            {
                painted.Add(change(painted[surfaceAt[site]], share));
            }

            surfaceAt[site] = changed[(surfaceAt[site], share)];
        }
    }
}

/// <summary>What the sites of a grid depend on.</summary>
internal sealed record SiteKey(double CellSize, ValueList<string> Doors)
{
    public static SiteKey Of(Scenario scenario) => new(scenario.CellSize, new([.. scenario.Doors.Select(door => door.Name)]));
}

/// <summary>What the terrain of a grid depends on.</summary>
internal sealed record TerrainKey(
    SiteKey Sites, double SpecificFlow, Calibration Calibration,
    ValueList<ZoneSettings> Zones, ValueList<ExitSettings> Exits, ValueList<DoorSettings> Doors);
