using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Dxf.Layers;

/// <summary>A unit of length, by its name and its length in metres.</summary>
internal sealed record DrawingUnit(string Name, double Metres)
{
    /// <summary>As a sentence names it.</summary>
    public string Word => Name switch
    {
        "mm" => "millimetres",
        "cm" => "centimetres",
        "m" => "metres",
        "in" => "inches",
        "ft" => "feet",
        _ => Name,
    };

    public static DrawingUnit Named(string name) => new(name, MapKeys.Units[name]);

    /// <summary>
    /// The unit that a header's <c>$INSUNITS</c> names; null if it names none that a building could be drawn in.
    /// </summary>
    public static DrawingUnit? OfCode(int code) => code switch
    {
        1 => Named("in"),
        2 => Named("ft"),
        4 => Named("mm"),
        5 => Named("cm"),
        6 => Named("m"),
        7 => new("km", 1000),
        10 => new("yd", 0.9144),
        14 => new("dm", 0.1),
        21 => new("US survey feet", 1200.0 / 3937),
        22 => new("US survey inches", 100.0 / 3937),
        _ => null,
    };
}

/// <summary>Judges a unit by what it makes of the doors and of the building's size. Headers are often wrong about it.</summary>
internal sealed class UnitJudge(LayerChoice layers, LayerSurvey survey)
{
    // In metres.
    private const double NarrowDoor = 0.55;
    private const double WideDoor = 1.35;
    private const double SmallBuilding = 2;
    private const double UsualBuilding = 30;
    private const double LargeBuilding = 500;

    private readonly Vector2 size = LayerSurvey.Extent(layers.Of(LayerRole.Walls, LayerRole.Floor)).Size;

    private readonly List<double> swings =
        [.. layers.Of(LayerRole.Doors).Union(survey.Guessed(LayerRole.Doors)).SelectMany(layer => layer.Quarters).Order()];

    private double Longest => Math.Max(size.X, size.Y);

    /// <summary>The stated unit, unless it is in doubt.</summary>
    public DrawingUnit Likeliest(DrawingUnit? stated) =>
        stated is not null && Doubt(stated) is null ? stated : ByDoors() ?? BySize(stated);

    /// <summary>What is hard to believe with this unit, as a sentence; null if nothing is.</summary>
    public string? Doubt(DrawingUnit unit)
    {
        if (ByDoors() is { } better && 3 * Doors(unit).Count < Doors(better).Count)
        {
            var door = Doors(better)[Doors(better).Count / 2];
            return $"In {unit.Word}, its doors would be {Text(door * unit.Metres)} wide; "
                + $"in {better.Word} they are {Text(door * better.Metres)}.";
        }

        return Longest == 0 || Longest * unit.Metres is >= SmallBuilding and <= LargeBuilding || (Doors(unit).Count > 2)
            ? null
            : $"In {unit.Word}, the building would measure {Text(size.X * unit.Metres)} by {Text(size.Y * unit.Metres)}.";
    }

    /// <summary>A sentence on the building's size if no swing confirms the unit; else null.</summary>
    public string? Caveat(DrawingUnit unit) => Doors(unit).Count > 0 || Longest == 0
        ? null
        : $"No door's swing confirms the unit. Check that the walls span {Text(size.X * unit.Metres)} "
            + $"by {Text(size.Y * unit.Metres)}.";

    private static string Text(double metres) => metres switch
    {
        < 0.01 => FormattableString.Invariant($"{metres * 1000:0.##} mm"),
        < 0.5 => FormattableString.Invariant($"{metres * 100:0.#} cm"),
        _ => FormattableString.Invariant($"{metres:0.##} m"),
    };

    private List<double> Doors(DrawingUnit unit) =>
        swings.FindAll(radius => radius * unit.Metres is >= NarrowDoor and <= WideDoor);

    private DrawingUnit? ByDoors() => MapKeys.Units.Keys.Select(DrawingUnit.Named)
        .Where(unit => Doors(unit).Count > 0 && Longest * unit.Metres is >= SmallBuilding and <= 2 * LargeBuilding)
        .MaxBy(unit => Doors(unit).Count);

    // Size alone cannot tell inches from centimetres, so the header's system of units is kept.
    private DrawingUnit BySize(DrawingUnit? stated)
    {
        string[] names = stated?.Name is "in" or "ft" ? ["in", "ft", "mm"] : ["m", "mm", "cm"];
        static double Oddness(double metres) => Math.Max(metres / UsualBuilding, UsualBuilding / metres);
        return names.Select(DrawingUnit.Named).MinBy(unit => Oddness(Longest * unit.Metres) * (unit.Name == "cm" ? 2 : 1))!;
    }
}
