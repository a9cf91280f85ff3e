namespace EvacCluster.Plans.Dxf.Layers;

/// <summary>What a layer's lines are taken for. In lower case, these are the keys of <c>map.layers</c>.</summary>
internal enum LayerRole
{
    Walls,
    Doors,
    Windows,
    Furniture,
    Exits,
    Zones,
    Floor,
}

internal static class LayerRoles
{
    public static string Key(this LayerRole role) => role.ToString().ToLowerInvariant();
}
