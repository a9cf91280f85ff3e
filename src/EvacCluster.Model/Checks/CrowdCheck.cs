using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Checks;

/// <summary>There is somebody, and room for everybody.</summary>
internal static class CrowdCheck
{
    public const string Nobody = "There is nobody in the plan.";

    public static IEnumerable<Finding> Run(Scenario scenario)
    {
        var placed = scenario.People + scenario.Populations.Sum(population => (long)population.People);
        var total = placed + scenario.Plan.People.Length;
        placed -= scenario.Populations.Where(population => population.Arrival is not null || population.At is not null)
            .Sum(population => (long)population.People);
        var key = scenario.Populations.Count > 0 ? "populations" : "people";
        if (total == 0)
        {
            yield return Finding.Error(key, Nobody, "Set 'people' (for instance with --set people=100), or draw people with @.");
        }
        else if (total > Scenario.MaxPeople)
        {
            yield return Finding.Error(key, $"There are {total} people; the limit is 2 million.", "Use fewer.");
        }
        else if (!scenario.Model.Has(ModelFeatures.StartsAtEntrances)
            && (scenario.Model.TrueFloorOf(scenario)?.Room ?? StartCells.Free(scenario.Grid).Length) is var room && placed > room)
        {
            yield return Finding.Error(
                key,
                $"{placed} people do not fit: the floor that can reach an exit has room for {room}.",
                room > 0
                    ? $"Use at most {room}, or a larger plan."
                    : "Join the floor to an exit; a diagonal gap is no way through.");
        }
    }
}
