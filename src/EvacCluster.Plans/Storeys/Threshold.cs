using EvacCluster.Input;
using EvacCluster.Model.Floors;
using EvacCluster.Model.Geometry;
using static System.FormattableString;

namespace EvacCluster.Plans.Storeys;

/// <summary>The part of a stair's end that people can reach from a storey, in the coordinates of its upright plan.</summary>
/// <param name="Storey">The storey's index.</param>
/// <param name="Sides">The line once for each side from which it is reached, with that floor on its left.</param>
/// <param name="Partition">
/// The line itself if it stands in the floor, where it then is a wall to all who do not take the stair.
/// </param>
/// <param name="IsInWall">False for a line in the open floor.</param>
internal sealed record Threshold(int Storey, Segment[] Sides, Segment? Partition, bool IsInWall)
{
    public double Width => Sides[0].Length;

    /// <summary>Refuses an end that nobody can reach, and warns of one that counts only in part.</summary>
    public static Threshold Find(StairDraft stair, StairEnd end, int storey, UprightPlan plan, List<Problem> warnings)
    {
        var what = $"{(stair is StairwellDraft ? "The door" : "The end")} of stair '{stair.Name}' on storey '{end.Storey}'";
        var line = plan.LineOf(end) ?? throw new InputException(
            end.Source, $"{what} is '{end.Exit}', which is not one opening in a wall.", "Draw it once, in the wall.");
        var mouth = line.Length == 0 ? null
            : new Mouths(plan.Floor).Of(new Shape([[line.From, line.To]], IsArea: false)).MaxBy(found => found.Width);
        var sides = mouth?.Edges.GroupBy(edge => edge.Line.Along.Dot(mouth.Span.Along) > 0).OrderBy(side => side.Key)
            .Select(side => OnFloor(side.Key ? mouth.Span : mouth.Span.Reversed, side.Max(edge => edge.Setback))).ToArray() ?? [];
        var isInWall = sides.Length == 1 || mouth?.IsPassage == true;
        if (mouth is null || (stair is StairwellDraft && !isInWall))
        {
            throw OnNoWall(what, line, stair is StairwellDraft, end, plan);
        }

        if (mouth.Width < plan.Floor.NarrowestGap)
        {
            throw new InputException(
                end.Source,
                Invariant($"{what} leaves only {mouth.Width:0.##} m to pass."),
                "Draw it at least 0.3 m long on the wall, in the plan's unit, with 0.3 m of free floor before it.");
        }

        if (mouth.Width < 0.95 * line.Length)
        {
            warnings.Add(Problem.Warning(
                end.Source,
                Invariant($"{what} is drawn {line.Length:0.##} m long, but only {mouth.Width:0.##} m of it can be reached."),
                "Draw it on the wall, with free floor before it."));
        }

        if (stair is StairwellDraft && sides.Length > 1)
        {
            warnings.Add(Problem.Warning(
                end.Source,
                $"{what} has floor on both sides. If the stairwell is drawn there, it counts as a room, and people start in it.",
                "Leave the stairwell out of the plan. In a DXF drawing, give a point within it in 'outside'."));
        }

        return new Threshold(storey, sides, sides.Length > 1 ? mouth.Span : null, isInWall);
    }

    /// <summary>Its middle part, if it is wider.</summary>
    public Threshold NoWiderThan(double width) =>
        Width <= width ? this : this with { Sides = Array.ConvertAll(Sides, side => side.Extended((width - Width) / 2)) };

    // A line may be drawn a little beyond the wall.
    private static Segment OnFloor(Segment line, double setback) =>
        line.Shifted(line.Along.Unit.Left * (setback - MouthEdges.OnFloor));

    private static InputException OnNoWall(string what, Segment line, bool needsWall, StairEnd end, UprightPlan plan)
    {
        var wall = plan.Floor.Walls.Segments.ToArray().MinBy(near => near.DistanceTo(line.Middle)).NearestTo(line.Middle);
        var way = plan.ToUser(new(line.Middle, wall));
        return new InputException(
            end.Source,
            $"{what} is {(needsWall ? "on no wall" : "not on its floor")}: its middle is at {way.From.Describe()}, "
            + Invariant($"and the nearest wall is {way.Length:0.##} m away, at {way.To.Describe()}."),
            needsWall
                ? "Draw it along that wall. If the storeys differ, give 'door' as a table by storey."
                : "Draw it on the floor or along its edge.");
    }
}
