using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Dxf.Entities;

/// <summary>One thing in a drawing or a block, seen from above.</summary>
/// <param name="Content">What it is.</param>
/// <param name="Layer">Its index in <see cref="DxfDocument.Layers"/>.</param>
/// <param name="Line">Where it starts in the file.</param>
/// <param name="Height">The z of its first point.</param>
internal readonly record struct Entity(Content Content, int Layer, int Line, float Height);

internal abstract class Content
{
    /// <summary>The work of drawing it, in corners.</summary>
    public virtual long Cost => 1;
}

/// <summary>A hatch or a solid: what lies within an odd number of its loops.</summary>
internal sealed class Fill(Curve[] loops) : Content
{
    public Curve[] Loops => loops;

    public override long Cost { get; } = loops.Sum(loop => loop.Cost) + 1;
}

/// <summary>Several lines that were drawn as one thing, such as the faces of a multiline.</summary>
internal sealed class Bundle(Curve[] curves) : Content
{
    public Curve[] Curves => curves;

    public override long Cost { get; } = curves.Sum(curve => curve.Cost) + 1;
}

internal sealed class Label(string text, Vector2 at, double size) : Content
{
    /// <summary>Texts only name things, so of more than these only the number is kept.</summary>
    public const int Most = 200_000;

    public static Label Blank { get; } = new("", default, 0);

    public string Text => text;

    public Vector2 At => at;

    public double Size => size;
}

/// <summary>A block, placed once or as an array.</summary>
/// <param name="block">The block's name.</param>
/// <param name="frame">The frame of the first copy, whose origin is the block's base point.</param>
internal sealed class Insert(string block, Affine frame) : Content
{
    public string Block => block;

    public Affine Frame => frame;

    /// <summary>The steps from one column and from one row to the next, and how many there are of each.</summary>
    public (Vector2 Step, int Count)[]? Array { get; init; }

    public long Copies => Array is [var columns, var rows] ? (long)columns.Count * rows.Count : 1;
}

/// <summary>Something that is not read, so that it can be listed.</summary>
/// <param name="kind">What a message calls it.</param>
/// <param name="at">Where it is, if the file says.</param>
internal sealed class Unread(string kind, Vector2? at) : Content
{
    public string Kind => kind;

    public Vector2? At => at;

    /// <summary>Whether it is a block whose content the file lacks.</summary>
    public bool IsBlock { get; init; }
}
