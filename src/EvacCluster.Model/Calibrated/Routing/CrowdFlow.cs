using EvacCluster.Model.Calibrated.Ground;
using EvacCluster.Model.Geometry;

namespace EvacCluster.Model.Calibrated.Routing;

/// <summary>A unit vector in two bytes, or no direction at all.</summary>
internal readonly record struct Bearing(sbyte X, sbyte Y)
{
    public const float Unit = 127;

    public bool IsNone => X == 0 && Y == 0;
}

/// <summary>
/// The directions that a crowd takes on a wide way. All shortest ways round a corner graze it, so a crowd that took them would
/// use only a part of the width. Its directions follow the route's distances once those are smoothed over about that width, which
/// leaves a straight way as it is and turns a corner into the flow of a liquid.
/// </summary>
internal static class CrowdFlow
{
    // In metres. Before a narrower bottleneck, stepping towards free space spreads a crowd well enough.
    private const double NarrowestWay = 2.5;

    // In metres. It bounds the work, which grows with the length smoothed over.
    private const double LongestSmoothing = 12;

    /// <summary>
    /// For each bottleneck of a route, the length in cells to smooth over. It grows from nothing at the narrowest way, so that no
    /// result jumps there. Widths count to 0.2 m, so that those that are alike share their directions.
    /// </summary>
    public static double[] LengthsOf(Terrain terrain, Route route) =>
    [
        .. route.Bottlenecks.Select(bottleneck => Math.Round(5 * bottleneck.LeastCapacity / terrain.Laws.SpecificFlow, 3))
            .Select(fifths => Math.Round(fifths) / 5)
            .Select(width => terrain.Laws.Calibration.CornerRoom * Math.Clamp(3 * (width - NarrowestWay), 0, width))
            .Select(length => Math.Min(length, LongestSmoothing) / terrain.Sites.Lattice.CellSize),
    ];

    /// <summary>One for each site.</summary>
    /// <param name="terrain">The sites.</param>
    /// <param name="route">With its distances and bottlenecks.</param>
    /// <param name="lengths">From <see cref="LengthsOf"/>.</param>
    public static Bearing[] Of(Terrain terrain, Route route, double[] lengths)
    {
        int[] sites = [.. Enumerable.Range(0, route.Distances.Length).Where(site =>
            lengths[route.BottleneckAt[site]] > 0 && route.ExitMoveFrom(terrain.Sites.Gates.OfSite[site]) is null)];
        var smoothed = Smooth(terrain, route, sites, lengths);
        var bearings = new Bearing[smoothed.Length];
        foreach (var site in sites)
        {
            var downhill = Downhill(terrain, route, smoothed, site) * Bearing.Unit;
            bearings[site] = new((sbyte)Math.Round(downhill.X), (sbyte)Math.Round(downhill.Y));
        }

        return bearings;
    }

    // Solves φ − L² ∇²φ = distance by over-relaxation. Over eight links, the differences add up to three times the Laplacian.
    private static float[] Smooth(Terrain terrain, Route route, int[] sites, double[] lengths)
    {
        var (distances, smoothed) = (route.Distances, route.Distances.ToArray());
        var couplings = Array.ConvertAll(lengths, length => (float)(length * length / 3));
        var relaxations = Array.ConvertAll(lengths, length => (float)Math.Max(1, 2 / (1 + (0.9 / length))));
        for (var sweep = 0; sweep < 4 + (3 * Math.Min(lengths.Max(), 20)); sweep++)
        {
            foreach (var site in sites)
            {
                var (links, gates, label) =
                    (terrain.Sites.Around[site].Links, terrain.Sites.Gates.OfSite[site], route.BottleneckAt[site]);
                var (sum, count) = (0f, 0);
                for (var link = 0; link < links.Length; link++)
                {
                    if (route.Allows(gates, link))
                    {
                        (sum, count) = (sum + (smoothed[site + links[link].Offset] - smoothed[site]), count + 1);
                    }
                }

                var change = (distances[site] - smoothed[site] + (couplings[label] * sum)) / (1 + (couplings[label] * count));
                smoothed[site] += float.IsFinite(change) ? relaxations[label] * change : 0;
            }
        }

        return smoothed;
    }

    // Down the plane that fits the values of a site's neighbours best.
    private static Vector2 Downhill(Terrain terrain, Route route, float[] values, int site)
    {
        var (links, xx, xy, yy, sum) = (terrain.Sites.Around[site].Links, 0.0, 0.0, 0.0, default(Vector2));
        for (var index = 0; index < links.Length; index++)
        {
            var link = links[index];
            if (values[site] - values[site + link.Offset] is var drop && float.IsFinite(drop)
                && route.Allows(terrain.Sites.Gates.OfSite[site], index))
            {
                (xx, xy, yy) = (xx + (link.X * link.X), xy + (link.X * link.Y), yy + (link.Y * link.Y));
                sum += new Vector2(link.X, link.Y) * drop;
            }
        }

        // Links that all lie in one line leave no choice anyway.
        return (xx * yy) - (xy * xy) > 0.01 * (xx + yy) * (xx + yy)
            ? new Vector2((yy * sum.X) - (xy * sum.Y), (xx * sum.Y) - (xy * sum.X)).Unit
            : default;
    }
}
