using EvacCluster.Plans.Ifc.Step;

namespace EvacCluster.Plans.Ifc.Solids;

/// <summary>Samples a B-spline with knots by de Boor's algorithm.</summary>
internal static class Splines
{
    private const int ChordsPerSpan = 8;
    private const int HighestDegree = 12;

    public static Vector3[] Read(StepEntity curve, Effort effort)
    {
        var points = curve[1].Entities.Select(Placements.Vector).ToArray();
        var degree = (int)Math.Clamp(curve[0].Number, 1, HighestDegree);
        var knots = curve[6].Items.Zip(curve[5].Items)
            .SelectMany(knot => Enumerable.Repeat(knot.First.Number, (int)Math.Clamp(knot.Second.Number, 1, degree + 1)))
            .ToArray();
        var weights = curve[8].IsSet ? curve[8].Items.ConvertAll(weight => weight.Number) : [.. points.Select(_ => 1.0)];
        if (knots.Length != points.Length + degree + 1 || weights.Count != points.Length)
        {
            throw curve.Fault("has knots or weights that do not fit its points");
        }

        Vector3 At(int span, double place)
        {
            var mix = Enumerable.Range(span - degree, degree + 1)
                .Select(index => (Point: points[index] * weights[index], Weight: weights[index])).ToArray();
            for (var round = 1; round <= degree; round++)
            {
                for (var index = degree; index >= round; index--)
                {
                    var (left, right) = (knots[span - degree + index], knots[span + 1 + index - round]);
                    var share = (place - left) / (right - left);
                    mix[index] = (
                        (mix[index - 1].Point * (1 - share)) + (mix[index].Point * share),
                        (mix[index - 1].Weight * (1 - share)) + (mix[index].Weight * share));
                }
            }

            return mix[degree].Point * (1 / mix[degree].Weight);
        }

        effort.Spend((long)points.Length * degree, curve);
        return
        [
            .. Enumerable.Range(degree, Math.Max(0, points.Length - degree)).Where(span => knots[span] < knots[span + 1])
                .SelectMany(span => Enumerable.Range(0, ChordsPerSpan + 1)
                    .Select(chord => At(span, knots[span] + ((knots[span + 1] - knots[span]) * chord / ChordsPerSpan)))),
        ];
    }
}
