using EvacCluster.Coordinator.Terminal;
using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Pictures;
using EvacCluster.Studies.Results;

namespace EvacCluster.Coordinator.Checking;

/// <summary>What <c>evac check</c> shows of storeys and stairs. Repeats are shown once.</summary>
internal static class BuildingOutput
{
    public static string CaptionOf(StoreyGroup group, PlanFacts facts)
    {
        var doors = facts.Stairs.SelectMany(
            stair => stair.Doors.Where(door => door.Storey == facts.Storeys[group.First].Name),
            (stair, door) => $"{stair.Name} at {door.At}").ToList();
        return TextTable.Printable(group.Caption + (doors.Count > 0 ? $". Stairs: {string.Join("; ", doors)}" : ""));
    }

    /// <summary>The building in section, from the top down, with a line for each stair that has a door on the storey.</summary>
    public static void PrintTables(List<StoreyGroup> groups, PlanFacts facts)
    {
        var storeys = new TextTable().Column("storey").Column("elevation m", isNumber: true)
            .Column("floor m², each", isNumber: true);
        facts.Stairs.ForEach(stair => storeys.Column($"door to {stair.Name}", isNumber: true));
        storeys.Column("exits");
        foreach (var group in Enumerable.Reverse(groups))
        {
            var storey = facts.Storeys[group.First];
            var doors = facts.Stairs.Select(stair =>
                stair.Doors.Find(door => door.Storey == storey.Name) is { } door ? $"{door.WidthM:0.0#} m" : "-");
            storeys.Row([group.Name, group.Elevation, $"{storey.FloorM2}", .. doors, string.Join(", ", storey.Exits)]);
        }

        Console.WriteLine();
        storeys.Print();
        if (facts.Stairs.Count == 0)
        {
            return;
        }

        var stairs = new TextTable().Column("stair");
        Array.ForEach(
            ["width m", "riser m", "tread m", "slope °", "length m", "persons/s"], header => stairs.Column(header, true));
        stairs.Column("doors").Column("street door");
        facts.Stairs.ForEach(stair => stairs.Row(
            stair.Name, $"{stair.WidthM:0.0#}", $"{stair.RiserM:0.0##}", $"{stair.TreadM:0.0##}", $"{stair.SlopeDegrees:0}",
            $"{stair.LengthM:0.0}", $"{stair.Capacity:0.00}",
            stair.Doors is [var only] ? only.Storey : $"{stair.Doors.Count}, {stair.Doors[0].Storey} to {stair.Doors[^1].Storey}",
            stair.StreetDoor is { } door
                ? $"{door.WidthM:0.0#} m wide, at {door.ElevationM:0.##} m{(door.Open ? "" : ", closed")}"
                : "none"));
        Console.WriteLine();
        stairs.Print();
    }

    public static string Headline(Scenario scenario, PlanFacts facts) =>
        $"Building: {Figures.Count(facts.Storeys.Count, "storey")} and {Figures.Count(facts.Stairs.Count, "stair")}, "
        + $"in cells of {scenario.CellSize} m";
}
