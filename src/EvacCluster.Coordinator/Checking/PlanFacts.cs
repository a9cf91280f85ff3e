using EvacCluster.Model.Fields;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Coordinator.Checking;

internal sealed record ExitFacts(string Name, char Symbol, bool Open, int Cells, double WidthM, double? MaxFlow, string At);

internal sealed record DoorFacts(string Name, int Cells, double? WidthM, double? MaxFlow, string At);

internal sealed record ZoneFacts(string Name, char Symbol, int Cells, double SpeedFactor, int People, string At);

/// <summary>What was understood of one point's plan. The property names are those of <c>evac check --json</c>.</summary>
internal sealed record PlanFacts(
    int Columns, int Rows, double CellSizeM, double? LeftM, double? BottomM, double FloorM2, double UnreachableM2,
    List<ExitFacts> Exits, List<DoorFacts> Doors, List<ZoneFacts> Zones)
{
    public static PlanFacts Of(Scenario scenario)
    {
        var (plan, grid, size) = (scenario.Plan, scenario.Grid, scenario.CellSize);
        string At(Region region) => plan.Describe(region.Cells[region.Cells.Length / 2]);
        double Area(int cells) => Math.Round(cells * size * size, 2);

        var exitSettings = scenario.Exits.ToDictionary(exit => exit.Name);
        var exits = plan.Exits.Select((exit, index) => new ExitFacts(
            exit.Name, TextPicture.SymbolOfExit(plan, index), grid.ExitCells[index].Length > 0, exit.Cells.Length,
            exitSettings.GetValueOrDefault(exit.Name)?.Width ?? Math.Round(DrawnWidth(scenario, index), 2),
            exitSettings.GetValueOrDefault(exit.Name)?.MaxFlow, At(exit)));
        var doors = scenario.Doors.Join(plan.Zones, door => door.Name, zone => zone.Name, (door, zone) =>
            new DoorFacts(door.Name, zone.Cells.Length, door.Width, door.MaxFlow, At(zone))).OrderBy(door => door.Name.Length);

        var plain = TextPicture.PlainZones(scenario);
        var (factors, starters) = (
            scenario.Zones.ToDictionary(zone => zone.Name, zone => zone.SpeedFactor),
            scenario.Populations.ToLookup(group => group.Zone));
        var zones = plain.Select((zone, index) => new ZoneFacts(
            zone.Name, TextPicture.SymbolOfZone(plain, index), zone.Cells.Length, factors.GetValueOrDefault(zone.Name, 1),
            starters[zone.Name].Sum(group => group.People), At(zone)));

        var (floor, reached) = (
            grid.Kinds.Count(kind => kind is CellKind.Floor or CellKind.Aisle),
            StartCells.Floor(grid).Length);
        return new PlanFacts(
            plan.Width,
            plan.Height,
            size,
            plan.Placement?.Left,
            plan.Placement?.Bottom,
            Area(reached),
            Area(floor - reached),
            [.. exits],
            [.. doors],
            [.. zones]);
    }

    private static double DrawnWidth(Scenario scenario, int exit) =>
        Model.Calibrated.Ground.Terrain.SitesOf(scenario with { OpenExits = [.. Enumerable.Range(0, scenario.Plan.Exits.Count)] }).Gates.All
            .Where(gate => gate.Kind == Model.Sites.Gates.GateKind.Exit && gate.Owner == exit).Sum(gate => gate.Width);
}
