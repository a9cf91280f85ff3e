namespace EvacCluster.Model.Plans;

/// <summary>What a cell is made of. The numbers are stored: add to them, never reorder.</summary>
internal enum CellKind : byte
{
    Outside = 0,
    Wall = 1,

    /// <summary>Blocks like a wall, but can burn.</summary>
    Furniture = 2,
    Floor = 3,
    Aisle = 4,
    Entrance = 5,
    Exit = 6,
}
