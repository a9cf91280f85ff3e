using EvacCluster.Model.Buildings;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Plans.Shapes;

/// <summary>An exit, with the most persons per second that it lets through.</summary>
internal sealed record DrawnExit(string Name, DrawnShape Shape, double? MaxFlow = null);

/// <summary>A zone, with the populations that start in it.</summary>
internal sealed record DrawnZone(string Name, DrawnShape Shape, double SpeedFactor = 1)
{
    public IReadOnlyList<Population> Populations { get; init; } = [];
}

/// <summary>A building as shapes: what every format with coordinates is read into before it is cut into cells.</summary>
internal sealed record Drawing(DrawnShape Walkable)
{
    public List<DrawnExit> Exits { get; } = [];

    public List<DrawnZone> Zones { get; } = [];

    /// <summary>Single people, by their positions.</summary>
    public List<DrawnShape> People { get; } = [];

    /// <summary>The map symbol that a point adds to its cell, such as an aisle or furniture; a blank for none.</summary>
    public Func<NetTopologySuite.Geometries.Coordinate, char>? SymbolAt { get; init; }

    /// <summary>The file's name for the door at a point, if it has one.</summary>
    public Func<NetTopologySuite.Geometries.Coordinate, string?>? DoorAt { get; init; }

    /// <summary>What to try when the plan is too large or too small to be true.</summary>
    public string SizeRemedy { get; init; } = "Check that its coordinates are metres.";

    /// <summary>The length in metres of the unit in which the study gives coordinates.</summary>
    public double MetresPerUnit { get; init; } = 1;

    public FloorPlan ToFloorPlan() => new(Walkable.ToShape())
    {
        Partitions =
            [.. new DrawnShape([.. Walkable.Slits.Select(slit => new[] { slit.P0, slit.P1 })], false).ToShape().Segments],
        Exits = [.. Exits.Select(exit => new ExitShape(exit.Name, exit.Shape.ToShape()))],
        Zones = [.. Zones.Select(zone => new ZoneShape(zone.Name, zone.Shape.ToShape()))],
        People = [.. People.Select(person => person.ToShape().Lines[0][0])],
    };
}
