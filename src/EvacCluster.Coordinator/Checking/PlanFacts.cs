using EvacCluster.Model.Buildings;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Geometry;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Pictures;
using EvacCluster.Studies.Checking;

namespace EvacCluster.Coordinator.Checking;

internal sealed record ExitFacts(string Name, char Symbol, bool Open, int Cells, double WidthM, double? MaxFlow, string? At)
{
    public bool Refuge { get; init; }
}

internal sealed record DoorFacts(string Name, int Cells, double WidthM, double? MaxFlow, string? At);

internal sealed record ZoneFacts(string Name, char Symbol, int Cells, double AreaM2, double SpeedFactor, int People, string? At);

/// <summary>What the model was given of one point's plan. The property names are those of <c>evac check --json</c>.</summary>
internal sealed record PlanFacts(
    int Columns, int Rows, double CellSizeM, double? LeftM, double? BottomM, bool TrueWidths, double FloorM2,
    double UnreachableM2,
    List<ExitFacts> Exits, List<DoorFacts> Doors, List<ZoneFacts> Zones)
{
    public List<StoreyFacts> Storeys { get; init; } = [];

    public List<StairFacts> Stairs { get; init; } = [];

    public IReadOnlyList<WayEvent> Events { get; init; } = [];

    public static PlanFacts Of(Scenario scenario)
    {
        var (plan, widths) = (scenario.Plan, OpeningWidths.Of(scenario));
        string? At(Region region) => region.Cells.Length == 0 ? null : plan.Describe(region.Cells[region.Cells.Length / 2]);

        var exitFlows = scenario.Exits.ToDictionary(exit => exit.Name, exit => exit.MaxFlow);
        var exits = plan.Exits.Select((exit, index) => new ExitFacts(
            exit.Name, TextPicture.SymbolOfExit(plan, index), Array.BinarySearch(scenario.OpenExits, index) >= 0,
            exit.Cells.Length,
            Math.Round(widths.OfExit(index), 3), exitFlows.GetValueOrDefault(exit.Name), widths.PlaceOfExit(index) ?? At(exit))
        { Refuge = scenario.Refuges.Contains(index) }).ToList();

        var plain = TextPicture.PlainZones(scenario);
        var (plainNames, doorFlows) = (
            plain.Select(zone => zone.Name).ToHashSet(), scenario.Doors.ToDictionary(door => door.Name, door => door.MaxFlow));
        var doors = plan.Zones.Index().Where(zone => !plainNames.Contains(zone.Item.Name)).Select(door => new DoorFacts(
            door.Item.Name, door.Item.Cells.Length, Math.Round(widths.OfDoor(door.Index), 3),
            doorFlows.GetValueOrDefault(door.Item.Name), widths.PlaceOfDoor(door.Index) ?? At(door.Item)));

        var (factors, starters) = (
            scenario.Zones.ToDictionary(zone => zone.Name, zone => zone.SpeedFactor),
            scenario.Populations.ToLookup(group => group.Zone));
        var zones = plain.Select((zone, index) => new ZoneFacts(
            zone.Name, TextPicture.SymbolOfZone(plain, index), zone.Cells.Length,
            Math.Round(FloorArea.Of(scenario, zone.Name), 2),
            factors.GetValueOrDefault(zone.Name, 1), starters[zone.Name].Sum(group => group.People), At(zone)));

        // Storeys have no one raster, so they are given that of the box round them all.
        var (size, box) = (scenario.CellSize, plan.HasStoreys ? Footprint(plan.Building!) : (Box?)null);
        int? Cells(double? metres) => metres is { } known ? (int)Math.Ceiling((known / size) - 1e-6) : null;
        return new PlanFacts(
            Cells(box?.Size.X) ?? plan.Width, Cells(box?.Size.Y) ?? plan.Height, size, box?.Min.X ?? plan.Placement?.Left,
            box?.Min.Y ?? plan.Placement?.Bottom, widths.AreTrue,
            Math.Round(FloorArea.Of(scenario), 2), Math.Round(UnreachableArea(scenario), 2),
            exits, [.. doors.OrderBy(door => door.Name.Length)], [.. zones])
        {
            Storeys = StoreyFacts.Of(scenario),
            Stairs = StairFacts.Of(scenario, exits),
            Events = scenario.Events,
        };
    }

    private static Box Footprint(Building building) => Box.Around(building.Sheet.Floor.Lines
        .Select(line => (Corners: line, Panel: building.Panels[building.PanelAt(line[0])])).Where(line => line.Panel.Stair < 0)
        .SelectMany(line => line.Corners, (line, corner) => building.PlaceOf(corner, line.Panel).Point.Rounded()));

    private static double UnreachableArea(Scenario scenario) => scenario.Model.TrueFloorOf(scenario) is not null
        ? Terrain.SitesOf(scenario).Reach.CutOff.Sum(part => part.Area)
        : (scenario.Grid.Kinds.Count(kind => kind is CellKind.Floor or CellKind.Aisle) - StartCells.Floor(scenario.Grid).Length)
            * scenario.CellSize * scenario.CellSize;
}
