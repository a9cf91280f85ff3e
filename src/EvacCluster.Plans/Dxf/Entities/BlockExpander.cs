using EvacCluster.Input;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Dxf.Entities;

/// <summary>One placed copy of a block.</summary>
internal sealed class BlockCopy(string name, BlockCopy? parent)
{
    public string Name => name;

    public BlockCopy? Parent => parent;
}

/// <summary>An entity where it ends up, on the layer that it shows on.</summary>
internal readonly record struct Placed(Content Content, Affine Frame, int Layer, int Line, double Height, BlockCopy? Within)
{
    public IReadOnlyList<Curve> Curves =>
        Content switch { Curve curve => [curve], Fill fill => fill.Loops, Bundle bundle => bundle.Curves, _ => [] };
}

/// <summary>Places the blocks of a drawing, after making sure that this will end.</summary>
internal sealed class BlockExpander
{
    private const long MostCorners = 50_000_000;
    private const int Deepest = 64;

    private readonly DxfDocument document;
    private readonly PlanSource source;
    private readonly Dictionary<string, (long Cost, int Depth)> measured = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> open = [];
    private readonly long cost;

    /// <exception cref="InputException">A block contains itself, or the blocks multiply past the limit.</exception>
    public BlockExpander(DxfDocument document, PlanSource source)
    {
        (this.document, this.source) = (document, source);
        cost = Measure(document.Entities).Cost;
    }

    public DxfDocument Document => document;

    /// <summary>Visits everything but the blocks themselves, in the order of the file.</summary>
    public void Walk(Affine frame, Action<Placed> visit)
    {
        using var progress = new ReadingProgress("Drawing", source.Start.File, cost);
        var visited = 0L;
        Walk(document.Entities, new Placed(null!, frame, DxfDocument.LayerZero, 0, 0, null), placed =>
        {
            visit(placed);
            if ((visited += placed.Content.Cost) > 10_000)
            {
                progress.Advance(visited);
                visited = 0;
            }
        });
    }

    private void Walk(EntityList entities, Placed outer, Action<Placed> visit)
    {
        var isHidden = outer.Within is not null && document.Layers[outer.Layer].IsFrozen && outer.Layer != DxfDocument.LayerZero;
        foreach (var entity in entities)
        {
            var layer = isHidden || entity.Layer == DxfDocument.LayerZero ? outer.Layer : entity.Layer;
            var placed = new Placed(entity.Content, outer.Frame, layer, entity.Line, outer.Height + entity.Height, outer.Within);
            if (entity.Content is not Insert insert)
            {
                visit(placed);
            }
            else if (document.Blocks.GetValueOrDefault(insert.Block) is { } block
                && (!block.Entities.IsEmpty || !block.IsExternal))
            {
                var own = insert.Frame with { Origin = insert.Frame.Of(block.BasePoint * -1) };
                for (var copy = 0L; copy < insert.Copies; copy++)
                {
                    var shift = insert.Array is [var columns, var rows]
                        ? (columns.Step * (copy % columns.Count)) + (rows.Step * (copy / columns.Count))
                        : default(Vector2);
                    var frame = outer.Frame.Of(own with { Origin = own.Origin + shift });
                    Walk(block.Entities, placed with { Frame = frame, Within = new(block.Name, outer.Within) }, visit);
                }
            }
            else
            {
                var kind = document.Blocks.ContainsKey(insert.Block) ? "the external reference" : "the undefined block";
                var missing = new Unread($"{kind} {Excerpt.Of(insert.Block)}", insert.Frame.Origin) { IsBlock = true };
                visit(placed with { Content = missing });
            }
        }
    }

    private (long Cost, int Depth) Measure(EntityList entities)
    {
        var (total, depth) = (0.0, 0);
        foreach (var entity in entities)
        {
            if (entity.Content is Insert insert && document.Blocks.TryGetValue(insert.Block, out var block))
            {
                var inner = Measure(block, entity.Line);
                (total, depth) = (total + ((inner.Cost + 1.0) * insert.Copies), Math.Max(depth, inner.Depth + 1));
            }
            else
            {
                total += entity.Content.Cost;
            }

            if (total > MostCorners)
            {
                var what = entity.Content is Insert last ? $"With the block {Excerpt.Of(last.Block)}, the" : "The";
                throw source.Error(
                    $"{what} drawing multiplies to over 50 million corners, which is the limit.",
                    "Export only the layers that you need, or remove the arrays and blocks that are not the building.",
                    entity.Line);
            }
        }

        return ((long)total, depth);
    }

    private (long Cost, int Depth) Measure(Block block, int line)
    {
        if (!measured.TryGetValue(block.Name, out var size) && open.Count <= Deepest)
        {
            if (open.IndexOf(block.Name) is >= 0 and var first)
            {
                var others = open.Skip(first + 1).Select(name => Excerpt.Of(name)).ToList();
                throw source.Error(
                    $"The block {Excerpt.Of(block.Name)} contains itself"
                    + (others.Count > 0 ? $", by way of {Excerpt.List(others)}." : "."),
                    "Repair the drawing in its program, as with AUDIT in AutoCAD, and export it again.",
                    line);
            }

            open.Add(block.Name);
            measured[block.Name] = size = Measure(block.Entities);
            open.RemoveAt(open.Count - 1);
        }

        return open.Count + size.Depth < Deepest
            ? size
            : throw source.Error($"Blocks are nested deeper than the limit of {Deepest} levels.", "Explode some of them.", line);
    }
}
