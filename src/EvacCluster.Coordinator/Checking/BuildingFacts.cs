using EvacCluster.Model.Buildings;
using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Sites.Gates;

namespace EvacCluster.Coordinator.Checking;

/// <summary>A storey. The property names here and below are those of <c>evac check --json</c>.</summary>
internal sealed record StoreyFacts(string Name, double ElevationM, double FloorM2, List<string> Stairs, List<string> Exits)
{
    public static List<StoreyFacts> Of(Scenario scenario)
    {
        var building = scenario.Plan.Building;
        var exits = (building is { HasStoreys: true } ? scenario.OpenExits : []).SelectMany(
            exit => building!.Sheet.Exits[exit].Shape.Lines.Select(line => building.PanelAt(line[0])).Distinct(),
            (exit, panel) => (scenario.Plan.Exits[exit].Name, Panel: panel)).ToLookup(exit => exit.Panel, exit => exit.Name);
        return [.. (building?.Storeys ?? []).Select((storey, index) => new StoreyFacts(
            storey.Name, storey.Elevation, Math.Round(FloorArea.Of(scenario, null, storey.Name), 2),
            [.. building!.Stairs.Where(stair => stair.Doors.Any(door => door.Storey == index)).Select(stair => stair.Name)],
            [.. exits[index]]))];
    }
}

internal sealed record StairDoorFacts(string Storey, double WidthM, double? Capacity, string At);

internal sealed record StreetDoorFacts(bool Open, double WidthM, double ElevationM);

/// <summary>A stair as the model was given it. Its capacity is that of its steepest flight, in persons per second.</summary>
internal sealed record StairFacts(
    string Name, double WidthM, double? RiserM, double? TreadM, double SlopeDegrees, double LengthM, double? Capacity,
    List<StairDoorFacts> Doors, StreetDoorFacts? StreetDoor)
{
    public static List<StairFacts> Of(Scenario scenario, List<ExitFacts> exits)
    {
        if (scenario.Plan.Building is not { Stairs.Count: > 0 } building)
        {
            return [];
        }

        var terrain = scenario.Model.Has(ModelFeatures.Openings) ? Terrain.Of(scenario) : null;
        var capacities = (terrain?.Sites.Gates.All ?? []).Index()
            .Where(gate => gate.Item.Kind == GateKind.StairDoor || gate.Item.Slope > 0)
            .ToLookup(gate => (gate.Item.Stair, gate.Item.Storey),
                gate => (double?)Math.Round(terrain!.Openings.Capacities[gate.Index], 3));
        return [.. building.Stairs.Select((stair, index) => new StairFacts(
            stair.Name, Math.Round(stair.Width, 3), stair.Riser, stair.Tread,
            Math.Round(double.RadiansToDegrees(
                Math.Atan(stair.Flights.Select(flight => Math.Abs(flight.Slope)).Append(0).Max())), 1),
            Math.Round(stair.Length, 2),
            capacities[(index, -1)].Min(),
            [.. stair.Doors.Select(door => new StairDoorFacts(
                building.Storeys[door.Storey].Name, Math.Round(door.OnStair.Length, 3), capacities[(index, door.Storey)].Min(),
                building.Storeys[door.Storey].FromSheet(door.OnStorey[0].Middle).Describe()))],
            StreetDoorOf(index, building, exits)))];
    }

    private static StreetDoorFacts? StreetDoorOf(int stair, Building building, List<ExitFacts> exits) =>
        building.Sheet.Exits.Zip(exits).Where(exit => exit.First.Name == building.Stairs[stair].Name)
            .Select(exit => (Facts: exit.Second, Place: building.PlaceOf(exit.First.Shape.Segments.First().Middle)))
            .Where(exit => exit.Place.Stair == stair)
            .Select(exit => new StreetDoorFacts(exit.Facts.Open, exit.Facts.WidthM, Math.Round(exit.Place.Elevation, 3)))
            .FirstOrDefault();
}
