using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Site;

/// <summary>
/// The ground of every cell, and the openings. Shared by all threads, and by points that differ in nothing of it.
/// </summary>
internal sealed class Terrain
{
    private readonly int[] groundAt;
    private readonly Ground[] grounds;
    private readonly List<Ground> painted = [new()];

    private Terrain(Scenario scenario, string key)
    {
        (Grid, Pace, Key) = (scenario.Grid, Pace.Of(scenario), key);
        groundAt = new int[Grid.CellCount];
        foreach (var zone in SpeedZones(scenario).OrderByDescending(zone => zone.SpeedFactor))
        {
            Paint(Shapes.WalkableCells(Grid, zone.Name), ground => ground with { SpeedFactor = zone.SpeedFactor });
        }

        foreach (var (index, zone) in scenario.Zones.Where(zone => zone.Measure).Index())
        {
            Paint(Shapes.WalkableCells(Grid, zone.Name), ground => ground with { Zones = [.. ground.Zones, index] });
        }

        Openings = [.. Grid.OpenExits.SelectMany(exit => PiecesOf(exit, scenario)), .. scenario.Doors.SelectMany(PiecesOf)];
        foreach (var (index, opening) in Openings.Index().OrderByDescending(pair => pair.Item.Capacity))
        {
            Paint(opening.Cells, ground => opening.Exit < 0 ? ground with { Door = index } : ground with { Exit = index });
            if (opening.IsMetered)
            {
                Paint([.. opening.Cells, .. Shapes.Rim(Grid, opening.Cells)], ground => ground with { IsEased = true });
            }
        }

        grounds =
            [.. painted.Select(ground => ground with { Gap = ground.IsEased ? Pace.EasedGap : Pace.Gap(ground.SpeedFactor) })];
    }

    public Grid Grid { get; }

    public Pace Pace { get; }

    /// <summary>Equal for equal terrains of one grid.</summary>
    public string Key { get; }

    /// <summary>The pieces of the open exits, then those of the inner doors in the scenario's order.</summary>
    public Opening[] Openings { get; }

    public Ground this[int cell] => grounds[groundAt[cell]];

    public static Terrain Of(Scenario scenario)
    {
        object[] settings = [Pace.Of(scenario), scenario.IsPeriodic, .. scenario.Zones, .. scenario.Exits, .. scenario.Doors];
        var key = string.Join('\n', settings);
        return scenario.Grid.Shared(key, () => new Terrain(scenario, key));
    }

    public static IEnumerable<ZoneSettings> SpeedZones(Scenario scenario) => scenario.Zones.Where(zone => zone.SpeedFactor != 1);

    private void Paint(int[] cells, Func<Ground, Ground> change)
    {
        var changed = new Dictionary<int, int>();
        foreach (var cell in cells)
        {
            if (changed.TryAdd(groundAt[cell], painted.Count))
            {
                painted.Add(change(painted[groundAt[cell]]));
            }

            groundAt[cell] = changed[groundAt[cell]];
        }
    }

    private IEnumerable<Opening> PiecesOf(int exit, Scenario scenario)
    {
        var name = Grid.Plan.Exits[exit].Name;
        var settings = scenario.Exits.FirstOrDefault(settings => settings.Name == name);
        var isMetered = !scenario.IsPeriodic || (settings?.Width ?? settings?.MaxFlow) is not null;
        return Share(name, exit, [.. Mouths.Of(Grid, Grid.ExitCells[exit])], settings?.Width, settings?.MaxFlow)
            .Select(opening => opening with { IsMetered = isMetered });
    }

    // A door without cells remains an opening, for the checks to find.
    private IEnumerable<Opening> PiecesOf(DoorSettings door)
    {
        var pieces = Shapes.Pieces(Grid, Shapes.WalkableCells(Grid, door.Name)).DefaultIfEmpty([]);
        return Share(door.Name, -1, [.. pieces], door.Width, door.MaxFlow);
    }

    private IEnumerable<Opening> Share(string name, int exit, int[][] pieces, double? width, double? maxFlow)
    {
        var frontages = Array.ConvertAll(pieces, cells => Shapes.Frontage(Grid, cells));
        var total = frontages.Sum();
        return pieces.Zip(frontages, (cells, frontage) =>
        {
            // A piece without frontage lies behind other exits, and whoever is bound for it walks over those.
            var share = frontage > 0 ? frontage / total : 1;
            var opening = Measure(name, exit, cells, width * share, maxFlow * share);
            return opening with { IsShared = share < 1 && (width ?? maxFlow) is not null };
        });
    }

    private Opening Measure(string name, int exit, int[] cells, double? width, double? maxFlow)
    {
        var lanes = Math.Max(1, Shapes.Frontage(Grid, cells));
        var speedFactor = cells.Select(cell => painted[groundAt[cell]].SpeedFactor).DefaultIfEmpty(1).Min();
        var capacity =
            Math.Min(Pace.FlowThrough(width ?? lanes * Pace.CellSize, speedFactor), maxFlow ?? double.PositiveInfinity);
        return new Opening(name, exit, cells, lanes, speedFactor, capacity, IsMetered: true);
    }
}
