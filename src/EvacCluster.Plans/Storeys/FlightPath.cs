using EvacCluster.Input;
using EvacCluster.Model.Buildings;
using EvacCluster.Model.Geometry;
using static System.FormattableString;

namespace EvacCluster.Plans.Storeys;

/// <summary>
/// Unrolls a stair or a ramp that is given by lines across it. Its length is that of the way through their middles.
/// </summary>
internal static class FlightPath
{
    /// <summary>Rise over run: 55°, beyond which a stair is a ladder.</summary>
    public const double Steepest = 1.43;

    /// <param name="draft">The stair.</param>
    /// <param name="ends">Its two thresholds, in the order of the draft.</param>
    /// <param name="storeys">All storeys, from below.</param>
    /// <param name="plans">The plan of each.</param>
    /// <param name="cellSize">In metres.</param>
    public static Strip Unroll(
        FlightDraft draft, Threshold[] ends, IReadOnlyList<StoreyDraft> storeys, IReadOnlyList<UprightPlan> plans,
        double cellSize)
    {
        if (ends[0].Storey == ends[1].Storey)
        {
            throw new InputException(
                draft.Source, $"Stair '{draft.Name}' begins and ends on storey '{draft.From.Storey}'.", "Name two storeys.");
        }

        var isUpwards = ends[0].Storey < ends[1].Storey;
        var (low, high) = isUpwards ? (ends[0], ends[1]) : (ends[1], ends[0]);
        (Segment Line, double Elevation) Across(Threshold end) =>
            (plans[end.Storey].ToUser(end.Sides[0]), storeys[end.Storey].Elevation);
        List<(Segment Line, double Elevation)> path =
            [Across(low), .. isUpwards ? draft.Between : draft.Between.Reverse(), Across(high)];

        var width = draft.Width ?? path.Min(across => across.Line.Length);
        low = FacingAwayFrom(path[1].Line.Middle, low, plans).NoWiderThan(width);
        high = FacingAwayFrom(path[^2].Line.Middle, high, plans).NoWiderThan(width);
        (path[0], path[^1]) = (Across(low), Across(high) with { Line = Across(high).Line.Reversed });
        var sections = Sections(draft, path);
        if (sections[^1].Along < cellSize)
        {
            sections.Add(sections[^1] with { Along = cellSize });
        }

        var length = sections[^1].Along;
        Segment Edge(double at, Threshold end) => new(new(at, (width - end.Width) / 2), new(at, (width + end.Width) / 2));
        return new Strip(
            new(draft.Name, width, sections) { Riser = draft.Riser, Tread = draft.Tread, Runs = [new(0, length)] },
            [(low, Edge(0, low).Reversed), (high, Edge(length, high))],
            [(0, high.Storey)]);
    }

    // A line in the open floor is stepped onto from the side on which the stair is not.
    private static Threshold FacingAwayFrom(Vector2 stair, Threshold end, IReadOnlyList<UprightPlan> plans) =>
        Array.FindAll(end.Sides, side =>
            plans[end.Storey].ToUser(side) is var line && line.Along.Unit.Cross(stair - line.From) < -0.01) is [var side]
            ? end with { Sides = [side] }
            : end;

    private static List<CrossSection> Sections(FlightDraft draft, List<(Segment Line, double Elevation)> path)
    {
        List<CrossSection> sections = [new(0, path[0].Line, path[0].Elevation)];
        foreach (var (index, (drawn, elevation)) in path.Index().Skip(1))
        {
            var last = sections[^1];
            var (way, rise) = (drawn.Middle - last.Line.Middle, Math.Abs(elevation - last.Elevation));
            var line = index == path.Count - 1 || way.Cross(drawn.Along) >= 0 ? drawn : drawn.Reversed;
            var run = rise * draft.Tread / draft.Riser ?? way.Length;
            if (rise > Steepest * run)
            {
                throw new InputException(
                    draft.Source,
                    Invariant($"Stair '{draft.Name}' rises {rise:0.##} m between lines that are only {run:0.##} m apart."),
                    "Draw its lines at the first and the last step. If it turns on the way, give its 'riser' and 'tread'.");
            }

            // Where the steps need less than the way between the lines, the rest is a landing half-way up.
            var (incline, landing) = (new Vector2(run, rise).Length, way.Length - run);
            if (rise > 0 && landing > draft.Tread)
            {
                foreach (var (along, share) in new[] { (incline / 2, run / 2), ((incline / 2) + landing, (run / 2) + landing) })
                {
                    var (right, left) = (new Segment(last.Line.From, line.From), new Segment(last.Line.To, line.To));
                    sections.Add(new(
                        last.Along + along, new(right.At(share / way.Length), left.At(share / way.Length)),
                        (last.Elevation + elevation) / 2));
                }
            }

            var length = incline + (rise == 0 || landing > draft.Tread ? landing : 0);
            sections.AddRange(length > 1e-6 ? [new(last.Along + length, line, elevation)] : []);
        }

        return sections;
    }
}
