using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Plans;

/// <summary>
/// A building as cells, never changed once built. A plan cell is <c>row * Width + column</c>, with row 0 at the top.
/// </summary>
internal sealed class Plan
{
    public const int MaxCells = 16_000_000;
    public const int MaxExits = short.MaxValue;

    public required int Width { get; init; }

    public required int Height { get; init; }

    public required CellKind[] Cells { get; init; }

    /// <summary>Sorted by name. Every cell of kind exit is in exactly one. An exit of a drawing may have no cell.</summary>
    public IReadOnlyList<Region> Exits { get; init; } = [];

    /// <summary>Sorted by name. Zones may overlap.</summary>
    public IReadOnlyList<Region> Zones { get; init; } = [];

    /// <summary>The cells of the people drawn into the plan.</summary>
    public int[] People { get; init; } = [];

    /// <summary>The cells that burn from the start.</summary>
    public int[] Fire { get; init; } = [];

    /// <summary>Null for a plan drawn cell by cell, whose lower left corner is the origin.</summary>
    public Placement? Placement { get; init; }

    /// <summary>
    /// The true shapes that the cells were cut from, with the same exits and zones in the same order. Null for a plan drawn cell
    /// by cell, and for one that an earlier release stored.
    /// </summary>
    public Building? Building { get; init; }

    public bool HasStoreys => Building?.HasStoreys == true;

    public int IndexOfExit(string name) => IndexOf(Exits, name);

    public int IndexOfZone(string name) => IndexOf(Zones, name);

    /// <summary>The centre of a cell in the user's coordinates.</summary>
    public (double X, double Y) CentreOf(int cell, double cellSize) => (
        (Placement?.Left ?? 0) + ((cell % Width + 0.5) * cellSize),
        (Placement?.Bottom ?? 0) + ((Height - cell / Width - 0.5) * cellSize));

    /// <summary>The cell that holds a point in the user's coordinates, or the nearest one if it lies beyond the plan.</summary>
    public int CellAt(Vector2 point, double cellSize) =>
        ((Height - 1 - (int)Math.Clamp((point.Y - (Placement?.Bottom ?? 0)) / cellSize, 0, Height - 1)) * Width)
        + (int)Math.Clamp((point.X - (Placement?.Left ?? 0)) / cellSize, 0, Width - 1);

    /// <summary>A cell as the user would look for it: by coordinates, or by row and column counted from 1.</summary>
    public string Describe(int cell)
    {
        if (Placement is null)
        {
            return FormattableString.Invariant($"row {cell / Width + 1}, column {cell % Width + 1}");
        }

        var (x, y) = CentreOf(cell, Placement.CellSize);
        return HasStoreys ? Describe(new Vector2(x, y)) : FormattableString.Invariant($"x {x:0.##}, y {y:0.##}");
    }

    /// <summary>A point as the user would look for it.</summary>
    public string Describe(Vector2 point) => Building?.Describe(point) ?? point.Describe();

    private static int IndexOf(IReadOnlyList<Region> regions, string name)
    {
        for (var index = 0; index < regions.Count; index++)
        {
            if (string.Equals(regions[index].Name, name, StringComparison.OrdinalIgnoreCase))
            {
                return index;
            }
        }

        return -1;
    }
}
