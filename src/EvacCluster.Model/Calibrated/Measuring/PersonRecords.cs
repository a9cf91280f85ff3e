using EvacCluster.Model.Calibrated.People;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Calibrated.Measuring;

/// <summary>What only <c>calibrated</c> knows of a person.</summary>
internal static class PersonRecords
{
    public static PersonRecord Complete(
        PersonRecord seen, Records records, Roster roster, ulong seed, (double? Fed, double? Heat)? doses)
    {
        var (walker, group) = (records.Walkers[seen.Id], roster.Groups[roster.GroupOf(seen.Id)]);
        var premovement = roster.PremovementOf(seen.Id, seed);
        return seen with
        {
            Fate = walker.Fate == Fate.Trapped ? PersonFate.Trapped : seen.Fate,
            Population = group.Population >= 0 ? group.Population : null,
            Arrival = group.Arrival is null ? null : walker.StartAt - premovement,
            Premovement = premovement,
            Waiting = records.WaitOf(walker),
            Distance = records.DistanceOf(walker),
            Fed = doses?.Fed,
            HeatDose = doses?.Heat,
        };
    }
}
