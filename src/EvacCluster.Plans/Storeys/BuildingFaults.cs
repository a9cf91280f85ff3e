using EvacCluster.Input;
using EvacCluster.Model.Buildings;
using static System.FormattableString;

namespace EvacCluster.Plans.Storeys;

/// <summary>Storeys and stairs that do not make one building.</summary>
internal static class BuildingFaults
{
    /// <param name="storeys">From below.</param>
    public static IEnumerable<Problem> OfStoreys(IReadOnlyList<StoreyDraft> storeys) =>
    [
        .. storeys.Skip(Building.MostStoreys).Take(1).Select(storey => Problem.Error(
            storey.Source,
            $"The building has {storeys.Count} storeys; the limit is {Building.MostStoreys}.",
            "Study a part of it.")),
        .. storeys.Zip(storeys.Skip(1))
            .Where(pair => pair.Second.Elevation - pair.First.Elevation < BuildingAssembler.LeastStoreyHeight).Take(1)
            .Select(pair => Problem.Error(
                pair.Second.Source,
                Invariant($"Storeys '{pair.First.Name}' and '{pair.Second.Name}' are both at {pair.First.Elevation:0.##} m."),
                "Give each its own 'elevation', or draw floors of one height in one plan.")),
        .. storeys.DistinctBy(storey => storey.Family).Where(storey => storey.Plan.Plan.HasStoreys)
            .Select(storey => Problem.Error(
            storey.Source, $"The plan of storey '{storey.Family}' has storeys of its own.",
            "Give that file as the whole 'map'.")),
        .. storeys.DistinctBy(storey => storey.Family).Where(storey => storey.Plan.Plan.Fire.Length > 0).Select(storey =>
            Problem.Error(
                storey.Source,
                $"The plan of storey '{storey.Family}' draws a fire (*), which can spread only in a plan without storeys.",
                "Remove it, and describe the fire with 'smoke' or 'events'.")),
    ];

    public static IEnumerable<Problem> OfStairs(
        IReadOnlyList<StairDraft> stairs, Strip[] strips, IReadOnlyList<StoreyDraft> storeys, UprightPlan[] plans)
    {
        foreach (var stair in stairs.Where(stair => stair is StairwellDraft { Street: not null } && plans.Any(plan =>
            plan.Shapes.Exits.Any(exit => string.Equals(exit.Name, stair.Name, StringComparison.OrdinalIgnoreCase)))))
        {
            yield return Problem.Error(
                stair.Source,
                $"The street door of stair '{stair.Name}' takes its name, but a storey has an exit of that name too.",
                "Rename one of them.");
        }

        // Each of two doors in one opening would pass as many people as the opening does.
        var ends = strips.SelectMany(strip => strip.Doors, (strip, door) => (strip.Stair.Name, door.Threshold));
        var clashes =
            from onStorey in ends.GroupBy(end => end.Threshold.Storey)
            from one in onStorey.Index()
            from other in onStorey.Take(one.Index)
            where one.Item.Threshold.Sides.Any(side => other.Threshold.Sides.Any(rival =>
                side.Along.Unit.Dot(rival.Along.Unit) > 0.9 && side.Extended(-0.1).Touches(rival, 0.05)))
            select (one.Item.Name, Other: other.Name, Storey: storeys[onStorey.Key].Name);
        foreach (var (name, other, storey) in clashes.DistinctBy(clash => (clash.Name, clash.Other)))
        {
            yield return Problem.Error(
                stairs.First(stair => stair.Name == name).Source,
                $"Stairs '{other}' and '{name}' begin at the same place of storey '{storey}'.",
                "Move one of them, so that their lines do not overlap.");
        }
    }
}
