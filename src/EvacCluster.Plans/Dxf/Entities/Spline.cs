using EvacCluster.Model.Geometry;
using MathNet.Numerics.Interpolation;

namespace EvacCluster.Plans.Dxf.Entities;

/// <summary>A curve that is a function of one parameter, smooth between its knots.</summary>
internal abstract class Spline(double[] breaks) : Curve
{
    private const int HighestDegree = 25;
    private const int FewestHalvings = 2;
    private const int MostHalvings = 7;

    public override long Cost => 8L * breaks.Length;

    /// <summary>By its control points if it has them, else through its fit points. Null if neither make a curve.</summary>
    public static Curve? Of(int degree, double[] knots, Vector2[] controls, double[] weights, Vector2[] fits, bool isClosed)
    {
        if (degree is >= 1 and <= HighestDegree && controls.Length > degree && knots.Length == controls.Length + degree + 1
            && knots.Zip(knots.Skip(1)).All(pair => pair.First <= pair.Second) && knots[degree] < knots[controls.Length]
            && Array.TrueForAll(weights, weight => weight > 0))
        {
            return new Nurbs(degree, knots, controls, weights.Length == controls.Length ? weights : null);
        }

        Vector2[] all = isClosed && fits.Length > 0 ? [.. fits, fits[0]] : fits;
        var (points, lengths) = (new List<Vector2>(), new List<double>());
        foreach (var point in all)
        {
            var length = points.Count == 0 ? 0 : lengths[^1] + points[^1].DistanceTo(point);
            if (points.Count == 0 || length > lengths[^1])
            {
                points.Add(point);
                lengths.Add(length);
            }
        }

        return points.Count < 2 ? null : points.Count == 2 ? new Stroke(points[0], points[1]) : new Fitted([.. lengths], points);
    }

    public override void Trace(List<Vector2> into, Affine frame, double tolerance)
    {
        void Follow(double from, double to, Vector2 end, int halvings)
        {
            var middle = frame.Of(At((from + to) / 2));
            if (halvings == MostHalvings
                || (halvings >= FewestHalvings && !(new Segment(into[^1], end).DistanceTo(middle) > tolerance)))
            {
                into.Add(end);
                return;
            }

            Follow(from, (from + to) / 2, middle, halvings + 1);
            Follow((from + to) / 2, to, end, halvings + 1);
        }

        into.Add(frame.Of(At(breaks[0])));
        for (var index = 1; index < breaks.Length; index++)
        {
            Follow(breaks[index - 1], breaks[index], frame.Of(At(breaks[index])), 0);
        }
    }

    protected abstract Vector2 At(double parameter);

    private sealed class Nurbs(int degree, double[] knots, Vector2[] controls, double[]? weights)
        : Spline([.. knots[degree..(controls.Length + 1)].Distinct()])
    {
        public override long Cost => base.Cost * ((degree * degree / 9) + 1);

        // De Boor's algorithm, on the points times their weights.
        protected override Vector2 At(double parameter)
        {
            var (span, last) = (degree, controls.Length - 1);
            while (span < last)
            {
                var middle = (span + last + 1) / 2;
                var isBefore = knots[middle] <= parameter && knots[middle] < knots[controls.Length];
                (span, last) = isBefore ? (middle, last) : (span, middle - 1);
            }

            Span<(Vector2 Point, double Weight)> blend = stackalloc (Vector2, double)[degree + 1];
            for (var index = 0; index <= degree; index++)
            {
                var weight = weights?[span - degree + index] ?? 1;
                blend[index] = (controls[span - degree + index] * weight, weight);
            }

            for (var level = 1; level <= degree; level++)
            {
                for (var index = degree; index >= level; index--)
                {
                    var start = knots[span - degree + index];
                    var share = (parameter - start) / (knots[span + index - level + 1] - start);
                    blend[index] = (
                        (blend[index - 1].Point * (1 - share)) + (blend[index].Point * share),
                        (blend[index - 1].Weight * (1 - share)) + (blend[index].Weight * share));
                }
            }

            return blend[degree].Point * (1 / blend[degree].Weight);
        }
    }

    // The natural cubic spline over the lengths of the chords, as CAD programs draw it without end tangents.
    private sealed class Fitted(double[] lengths, List<Vector2> points) : Spline(lengths)
    {
        private readonly CubicSpline x = CubicSpline.InterpolateNaturalSorted(lengths, [.. points.Select(point => point.X)]);
        private readonly CubicSpline y = CubicSpline.InterpolateNaturalSorted(lengths, [.. points.Select(point => point.Y)]);

        protected override Vector2 At(double parameter) => new(x.Interpolate(parameter), y.Interpolate(parameter));
    }
}
