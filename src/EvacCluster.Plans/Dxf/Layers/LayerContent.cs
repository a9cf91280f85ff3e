using EvacCluster.Model.Geometry;
using EvacCluster.Plans.Dxf.Enclosure;
using EvacCluster.Plans.Dxf.Entities;

namespace EvacCluster.Plans.Dxf.Layers;

/// <summary>What one layer shows once all blocks are placed, in the drawing's own unit.</summary>
/// <param name="layer">The layer.</param>
/// <param name="index">Its place among the drawing's layers.</param>
/// <param name="mostLines">How many of its lines to keep for pictures.</param>
internal sealed class LayerContent(Layer layer, int index, int mostLines)
{
    private const int MostCurvesTried = 5000;

    private double shortestKept;
    private int curvesTried;

    public string Name => layer.Name;

    public int Index => index;

    public bool IsHidden => layer.IsHidden;

    /// <summary>Lines, curves and outlines of hatches.</summary>
    public int Curves { get; private set; }

    public int Closed { get; private set; }

    public int Texts { get; set; }

    public int Unread { get; set; }

    public double Length { get; private set; }

    /// <summary>Its longest straight pieces.</summary>
    public List<Segment> Lines { get; } = [];

    /// <summary>The radii of its quarter circles, which may be the swings of doors.</summary>
    public List<double> Quarters { get; } = [];

    public void Add(List<Vector2> path)
    {
        Curves++;
        Closed += path.Count > 3 && path[0] == path[^1] ? 1 : 0;
        for (var corner = 1; corner < path.Count; corner++)
        {
            Keep(new Segment(path[corner - 1], path[corner]));
        }

        if (path.Count is > 3 and < 200 && curvesTried++ < MostCurvesTried)
        {
            Quarters.AddRange(Swing.Runs(path).Select(Swing.Of).Where(swing => swing is { IsQuarter: true })
                .Select(arc => arc!.Radius));
        }
    }

    private void Keep(Segment line)
    {
        var length = line.Length;
        if (!(length + line.From.Length < 1e13))
        {
            return;
        }

        Length += length;
        if (length > shortestKept)
        {
            Lines.Add(line);
        }

        if (Lines.Count == 2 * mostLines)
        {
            var longest = Lines.OrderByDescending(kept => kept.Length).Take(mostLines).ToList();
            Lines.Clear();
            Lines.AddRange(longest);
            shortestKept = longest[^1].Length * 1.001;
        }
    }
}
