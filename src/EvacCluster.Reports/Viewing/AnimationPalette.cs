using EvacCluster.Model.Plans;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Viewing;

/// <summary>The colours of moving pictures.</summary>
internal static class AnimationPalette
{
    public const byte Zone = (byte)CellKind.Exit + 1;
    public const byte Door = Zone + 1;
    public const byte SolidCell = Door + 1;
    public const byte Refuge = SolidCell + 1;

    /// <summary>For somebody without an exit or a group.</summary>
    public static Colour Unassigned { get; } = Colour.Of(0x8a929e);

    /// <summary>What a cell can look like: each <see cref="CellKind"/> at its number, then the four above.</summary>
    public static IReadOnlyList<(string Name, Colour Colour)> Surfaces { get; } =
    [
        .. Enum.GetValues<CellKind>().Select(kind => (kind.ToString(), Palette.Of(kind))),
        ("Zone", Palette.Zone.Mix(Palette.Floor, 0.45)),
        ("Door", Palette.Door.Mix(Palette.Floor, 0.3)),
        ("Closed cell", Palette.SolidCell),
        ("Refuge", Palette.Refuge),
    ];

    /// <summary>One for each exit or group. None is the colour of fire or of the dead.</summary>
    public static IReadOnlyList<Colour> People { get; } =
    [
        Palette.Person, Colour.Of(0xe69f00), Colour.Of(0xcc79a7), Colour.Of(0x56b4e9), Colour.Of(0x009e73),
        Colour.Of(0x5d3a9b), Colour.Of(0x999933), Colour.Of(0x882255),
    ];

    /// <summary>The type <c>Palette</c> of plan-view.js.</summary>
    public static object ForPages { get; } = new
    {
        Surfaces = Surfaces.Select(surface => new { surface.Name, Colour = surface.Colour.Hex }),
        People = People.Select(colour => colour.Hex),
        Unassigned = Unassigned.Hex,
        Fire = Palette.Fire.Hex,
        Stair = Palette.Stair.Hex,
        StairDoor = Palette.StairDoor.Hex,
        Closed = Palette.Closed.Hex,
        ExitLine = Palette.ExitLine.Hex,
    };
}
