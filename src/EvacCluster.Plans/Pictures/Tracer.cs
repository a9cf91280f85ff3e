using System.Collections;
using EvacCluster.Plans.Shapes;
using NetTopologySuite.Geometries;

namespace EvacCluster.Plans.Pictures;

/// <summary>Follows the edges of pixels into outlines in metres, with the picture's lower left corner as the origin.</summary>
internal sealed class Tracer(int width, int height, double scale, PlanSource source)
{
    // In pixels: enough to straighten the steps of a slanted line, too little to lose a wall that is one pixel thick.
    private const double Smoothing = 0.95;

    // In metres: larger steps were drawn as steps.
    private const double LargestStep = 0.1;

    private static readonly (int X, int Y)[] Headings = [(1, 0), (0, 1), (-1, 0), (0, -1)];

    private readonly BitArray followed = new(width * height);
    private long corners;

    public Coordinate CentreOf(int pixel) => At((pixel % width) + 0.5, (pixel / width) + 0.5);

    public int? PixelAt(Coordinate point) =>
        (Math.Floor(point.X / scale), Math.Floor(height - (point.Y / scale))) is var (x, y)
        && x >= 0
        && x < width
        && y >= 0
        && y < height
            ? (int)((y * width) + x)
            : null;

    /// <summary>The area of the pixels that belong, all of which are among the candidates.</summary>
    public DrawnShape Trace(IEnumerable<int> candidates, Func<int, bool> belongs)
    {
        var rings = new List<Coordinate[]>();
        var marked = new List<int>();
        foreach (var pixel in candidates)
        {
            if (belongs(pixel) && (pixel < width || !belongs(pixel - width)) && !followed[pixel])
            {
                rings.Add(Follow(pixel, (x, y) => (uint)x < width && (uint)y < height && belongs((y * width) + x), marked));
            }
        }

        marked.ForEach(pixel => followed[pixel] = false);
        return new DrawnShape(rings, true);
    }

    // Walks clockwise from the pixel's upper left corner, with the area on the right. Pixels that share only a corner stay apart.
    private Coordinate[] Follow(int first, Func<int, int, bool> belongs, List<int> marked)
    {
        var ring = new List<Coordinate>();
        var (x, y, heading) = (first % width, first / width, 0);
        do
        {
            if (heading == 0)
            {
                followed[(y * width) + x] = true;
                marked.Add((y * width) + x);
            }

            var (ahead, right) = (Headings[heading], Headings[(heading + 1) % 4]);
            (x, y) = (x + ahead.X, y + ahead.Y);
            bool Holds(int side) =>
                belongs(x + ((ahead.X + (side * right.X) - 1) / 2), y + ((ahead.Y + (side * right.Y) - 1) / 2));
            var turn = !Holds(1) ? 1 : Holds(-1) ? 3 : 0;
            if (turn != 0)
            {
                WorkBudget.RefuseTooManyCorners(++corners, source);
                ring.Add(At(x, y));
                heading = (heading + turn) % 4;
            }
        }
        while (heading != 0 || x != first % width || y != first / width);

        Coordinate[] closed = [.. ring, ring[0]];
        return scale <= LargestStep ? DrawnShape.Smoothed(closed, Smoothing * scale) : closed;
    }

    private Coordinate At(double x, double y) => new(x * scale, (height - y) * scale);
}
