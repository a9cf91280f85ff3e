using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Graphs;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites;
using EvacCluster.Model.Sites.Layout;

namespace EvacCluster.Model.Calibrated.People;

/// <summary>
/// Somebody who starts at a given point, in the lattice's coordinates, and the site that they take; -1 if there is none.
/// </summary>
internal readonly record struct Seat(Vector2 Point, int Site);

/// <summary>
/// Where people can start: the sites of those who stand at given points, and the floor that is left for the others.
/// </summary>
internal sealed class StartFloor
{
    // In metres: somebody whose own site is taken starts at most this far from their point.
    private const double FurthestSeat = 0.9;

    private readonly SiteMap map;
    private readonly Scenario scenario;
    private readonly HashSet<int> taken = [];
    private readonly Dictionary<(string? Zone, ValueList<string> Storeys), StartArea> areas = [];
    private readonly Dictionary<string, ILookup<int, SitePart>> zonesByStorey = [];

    private StartFloor(Scenario scenario)
    {
        (this.scenario, map) = (scenario, Terrain.SitesOf(scenario));
        Drawn = [.. map.DrawnPeople.Select(Take)];
        Seats = [.. scenario.Populations.Select(population => population.At?.Select(Take).ToArray() ?? [])];
        if (scenario.Plan.Fire.Length > 0 || scenario.Plan.Cells.AsSpan().Contains(CellKind.Entrance))
        {
            var kept =
                Enumerable.Range(0, scenario.Plan.Cells.Length).Where(cell => scenario.Plan.Cells[cell] == CellKind.Entrance);
            taken.UnionWith(scenario.Grid.FromPlan([.. kept, .. scenario.Plan.Fire]).SelectMany(SiteCells.Of(scenario).In));
        }
    }

    /// <summary>Of the people who are drawn into the plan.</summary>
    public Seat[] Drawn { get; }

    /// <summary>Of each population; none for one that is placed at random.</summary>
    public Seat[][] Seats { get; }

    public static StartFloor Of(Scenario scenario) => scenario.Grid.Shared(
        (SiteKey.Of(scenario), new ValueList<ValueList<Vector2>>(
            [.. scenario.Populations.Select(people => new ValueList<Vector2>(people.At ?? []))])),
        () => new StartFloor(scenario));

    /// <summary>The free sites of a zone, or of the whole plan, that have a way out. Nobody starts on a stair.</summary>
    /// <param name="zone">Null for all the floor.</param>
    /// <param name="storeys">None for all.</param>
    public StartArea In(string? zone, params IReadOnlyList<string> storeys)
    {
        lock (areas)
        {
            return areas.TryGetValue((zone, new(storeys)), out var known)
                ? known
                : areas[(zone, new(storeys))] = Free(PartsOf(zone, storeys));
        }
    }

    private IEnumerable<SitePart> PartsOf(string? zone, IReadOnlyList<string> storeys)
    {
        if (zone is null)
        {
            return map.SitesOn(storeys).Select(site => new SitePart(site, map.Layout.AreaOf(site), map.Layout.PositionOf(site)));
        }

        if (!zonesByStorey.TryGetValue(zone, out var parts))
        {
            parts = zonesByStorey[zone] =
                BeforeGates(map.Zone(scenario.Plan.IndexOfZone(zone))).ToLookup(part => map.StoreyOf(part.Site));
        }

        return map.StoreysNamed(storeys).SelectMany(storey => parts[storey]);
    }

    // A site at the zone's edge may have its middle beyond a doorway, which people who came in there would never pass.
    private SitePart[] BeforeGates(ZoneCover zone) =>
        Array.FindAll(zone.Parts, part => zone.Contains(map.Layout.PositionOf(part.Site))
            || !map.Gates.Parts(part.Point, part.Site)) is [_, ..] parts ? parts : zone.Parts;

    private StartArea Free(IEnumerable<SitePart> parts) =>
        new(map, parts.Where(part => map.Reach[part.Site] && !taken.Contains(part.Site) && !map.Gates.IsInExit(part.Site)));

    private Seat Take(Vector2 inPlan)
    {
        var (point, floor) = (map.Lattice.FromPlan(inPlan), map.Layout.Floor);

        // A point on a wall, or just inside one, belongs to the floor beside it.
        var onFloor = Vector2.Compass.Select(direction => point + (direction * 0.06)).Prepend(point)
            .Where(near => floor.Area.Contains(near)).Select(near => map.Layout.NearestInView(near, 2)).Where(site => site >= 0)
            .Take(1);
        double Distance(int site) => map.Layout.PositionOf(site).DistanceTo(point);
        var seen = new HashSet<int>();
        var site = FloodFill.From(
            onFloor, map.AddLinked, near => Distance(near) <= Math.Max(FurthestSeat, floor.CellSize) && seen.Add(near))
            .Where(near => !taken.Contains(near)).OrderBy(Distance).FirstOrDefault(-1);
        taken.Add(site);
        return new Seat(point, site);
    }
}
