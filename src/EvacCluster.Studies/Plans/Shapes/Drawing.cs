using EvacCluster.Model.Scenarios;

namespace EvacCluster.Studies.Plans.Shapes;

/// <summary>An exit, with the most persons per second that it lets through.</summary>
internal sealed record DrawnExit(string Name, Shape Shape, double? MaxFlow = null);

/// <summary>A zone, with the populations that start in it.</summary>
internal sealed record DrawnZone(string Name, Shape Shape, double SpeedFactor = 1)
{
    public IReadOnlyList<Population> Populations { get; init; } = [];
}

/// <summary>A building as shapes: what every format with coordinates is read into before it is cut into cells.</summary>
internal sealed record Drawing(Shape Walkable)
{
    public List<DrawnExit> Exits { get; } = [];

    public List<DrawnZone> Zones { get; } = [];

    /// <summary>Single people, by their positions.</summary>
    public List<Shape> People { get; } = [];

    /// <summary>The map symbol that a point adds to its cell, such as an aisle or furniture; a blank for none.</summary>
    public Func<NetTopologySuite.Geometries.Coordinate, char>? SymbolAt { get; init; }

    /// <summary>What to try when the plan is too large or too small to be true.</summary>
    public string SizeRemedy { get; init; } = "Check that its coordinates are metres.";
}
