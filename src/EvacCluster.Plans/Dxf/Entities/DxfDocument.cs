using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Dxf.Entities;

internal sealed class Layer(string name)
{
    public string Name => name;

    /// <summary>A frozen layer also hides the blocks that are placed on it, whatever the layers within them.</summary>
    public bool IsFrozen { get; set; }

    public bool IsOff { get; set; }

    public bool IsHidden => IsFrozen || IsOff;
}

internal sealed record Block(string Name, Vector2 BasePoint, int Line)
{
    public EntityList Entities { get; } = [];

    /// <summary>Whether it stands for another file.</summary>
    public bool IsExternal { get; init; }
}

/// <summary>What a DXF file draws in model space, in its own unit, with its blocks not yet placed.</summary>
internal sealed class DxfDocument
{
    /// <summary>Within a block, what lies on this layer takes the layer that the block is placed on.</summary>
    public const int LayerZero = 0;

    public List<Layer> Layers { get; } = [new("0")];

    public Dictionary<string, Block> Blocks { get; } = new(StringComparer.OrdinalIgnoreCase);

    public EntityList Entities { get; } = [];

    /// <summary>The header's <c>$INSUNITS</c>; 0 if it names no unit.</summary>
    public int UnitCode { get; set; }

    public string? UnknownCodePage { get; set; }

    public int InPaperSpace { get; set; }

    /// <summary>The line of the first boundary that clips a block; 0 if there is none.</summary>
    public int ClipLine { get; set; }
}
