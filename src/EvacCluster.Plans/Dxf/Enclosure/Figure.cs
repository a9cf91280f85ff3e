using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Dxf.Enclosure;

/// <summary>What the names of its block and its layer say that a symbol is.</summary>
internal enum SymbolHint
{
    None,

    /// <summary>Only its layer is named for doors, and such a layer may hold windows too.</summary>
    LikelyDoor,
    Door,
    Window,
}

/// <summary>One entity as straight lines, in metres.</summary>
/// <param name="Paths">Its lines. A closed one ends with its first corner.</param>
/// <param name="Line">Where it starts in the file.</param>
internal sealed record Figure(Vector2[][] Paths, int Line)
{
    public int Layer { get; init; }

    /// <summary>Whether it is a hatch, a solid or a wide line.</summary>
    public bool IsFilled { get; init; }

    public SymbolHint Hint { get; init; }

    /// <summary>The same object for all figures of one placed block.</summary>
    public object? Group { get; init; }

    public IEnumerable<Segment> Segments => Paths.SelectMany(SegmentsOf);

    public Box Bounds => Box.Around(Paths.SelectMany(path => path));

    public static bool IsClosed(Vector2[] path) => path.Length > 3 && path[0].DistanceTo(path[^1]) < 1e-3;

    public static IEnumerable<Segment> SegmentsOf(Vector2[] path) =>
        path.Zip(path.Skip(1), (from, to) => new Segment(from, to)).Where(segment => segment.From != segment.To);
}

/// <summary>The figures of a drawing by their roles: all that the floor is found from.</summary>
internal sealed record Sketch
{
    /// <summary>In metres: nobody passes a narrower gap.</summary>
    public const double UsualGap = 0.3;

    /// <summary>Each corner takes some kilobytes. This many, with a large file, stay within a gigabyte.</summary>
    public const int MostCorners = 200_000;

    public const string TooMuch =
        "Leave out layers of hatching and small detail, or choose a part of the drawing with 'map.within'.";

    public List<Figure> Walls { get; } = [];

    /// <summary>Doors and windows.</summary>
    public List<Figure> Symbols { get; } = [];

    public List<Figure> Furniture { get; } = [];

    /// <summary>Outlines of the walkable area.</summary>
    public List<Figure> Outlines { get; } = [];

    public List<Shape> Exits { get; } = [];

    /// <summary>A point in each enclosed area that is not floor.</summary>
    public IReadOnlyList<Vector2> Outside { get; init; } = [];

    /// <summary>In metres: narrower gaps between walls are closed.</summary>
    public double Gap { get; init; } = UsualGap;
}
