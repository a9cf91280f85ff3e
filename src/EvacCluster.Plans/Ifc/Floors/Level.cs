using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Ifc.Elements;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Ifc.Floors;

/// <summary>A space, by the area and the height of its floor.</summary>
internal sealed record Room(Element Element, string Name, Geometry Area, double Elevation)
{
    /// <summary>In m²: the part under a low, sloping ceiling.</summary>
    public double LowArea { get; init; }

    public bool IsExternal { get; init; }
}

/// <summary>One solid of a slab, without its holes.</summary>
internal sealed record Slab(Element Element, Geometry Area, double Bottom, double Top)
{
    public bool IsRoof => Element.Entity[8].Choice == "ROOF" || Element.Whole?.Entity.Type == "IFCROOF";

    public bool IsLanding => Element.Entity[8].Choice == "LANDING" || Element.Whole?.Role is Role.Stair or Role.Ramp;
}

/// <summary>Something that stands on a floor.</summary>
internal sealed record Obstacle(Element Element, Geometry Area);

/// <summary>
/// All that is found at one height. It is mostly a storey of the file, but can be a split level or a landing with a door.
/// </summary>
internal sealed class Level(double elevation)
{
    /// <summary>In metres. Floors that differ by no more in height are one level, with a step or two between them.</summary>
    public const double Tolerance = 0.45;

    public double Elevation => elevation;

    public string Name { get; set; } = "";

    /// <summary>The file's storey that it lies in.</summary>
    public Element? Storey { get; set; }

    public List<Room> Rooms { get; } = [];

    public List<Slab> Slabs { get; } = [];

    /// <summary>With glazing and columns, and as if the doors were walled up.</summary>
    public List<Geometry> Walls { get; } = [];

    public List<Obstacle> Obstacles { get; } = [];

    public List<Door> Doors { get; } = [];

    /// <summary>Whether it has nothing but the landings of stairs.</summary>
    public bool IsLanding { get; init; }

    /// <summary>A place as messages name it.</summary>
    public string At(Vector2 point) => $"on {Name} at {point.Describe()}";
}
