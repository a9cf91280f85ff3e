using EvacCluster.Model.Plans;

namespace EvacCluster.Reports.Pictures;

/// <summary>
/// The colours of every picture of a plan: greys, and the hues of Okabe and Ito, which the colour-blind tell apart.
/// </summary>
internal static class Palette
{
    public static readonly Colour Outside = Colour.Of(0xd4d7dc);
    public static readonly Colour Wall = Colour.Of(0x2b2f36);
    public static readonly Colour Furniture = Colour.Of(0x8d8577);
    public static readonly Colour Floor = Colour.Of(0xffffff);
    public static readonly Colour Aisle = Colour.Of(0xeeece4);
    public static readonly Colour Entrance = Colour.Of(0x56b4e9);
    public static readonly Colour Exit = Colour.Of(0x009e73);
    public static readonly Colour Person = Colour.Of(0x0072b2);
    public static readonly Colour Fire = Colour.Of(0xd55e00);
    public static readonly Colour Door = Colour.Of(0xf2c677);
    public static readonly Colour Zone = Colour.Of(0xcfe8f8);
    public static readonly Colour Unreachable = Colour.Of(0xcc79a7);

    /// <summary>A wall cell of a drawn plan: paler, so that the true walls show over it.</summary>
    public static readonly Colour SolidCell = Colour.Of(0x9aa1ab);

    /// <summary>The true outline of an exit, over its cells.</summary>
    public static readonly Colour ExitLine = Colour.Of(0x005c43);

    /// <summary>A line that a picture points out.</summary>
    public static readonly Colour Mark = Colour.Of(0x5d3a9b);

    public static readonly Colour Stair = Colour.Of(0xe8d5b5);
    public static readonly Colour StairDoor = Colour.Of(0x8c510a);
    public static readonly Colour Refuge = Colour.Of(0x008fb3);

    /// <summary>A way that an event closes.</summary>
    public static readonly Colour Closed = Colour.Of(0xc1121f);

    private static readonly Colour Orange = Colour.Of(0xe69f00);
    private static readonly Colour[] HeatStops = [Floor, Colour.Of(0xf0e442), Orange, Fire, Colour.Of(0x6b1d00)];

    /// <summary>For things that only need telling apart, such as routes or populations.</summary>
    public static IReadOnlyList<Colour> Series { get; } = [Person, Orange, Unreachable, Entrance, Fire, Exit, Colour.Of(0)];

    public static Colour Of(CellKind kind) => kind switch
    {
        CellKind.Wall => Wall,
        CellKind.Furniture => Furniture,
        CellKind.Floor => Floor,
        CellKind.Aisle => Aisle,
        CellKind.Entrance => Entrance,
        CellKind.Exit => Exit,
        _ => Outside,
    };

    /// <summary>A ramp that darkens steadily from the floor's colour at 0 to brown at 1.</summary>
    public static Colour Heat(double share)
    {
        var position = (share > 0 ? Math.Min(share, 1) : 0) * (HeatStops.Length - 1);
        var stop = Math.Min((int)position, HeatStops.Length - 2);
        return HeatStops[stop].Mix(HeatStops[stop + 1], position - stop);
    }
}
