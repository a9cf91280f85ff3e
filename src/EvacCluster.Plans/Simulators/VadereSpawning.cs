using EvacCluster.Input;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Plans.Simulators;

/// <summary>
/// How many people a Vadere source makes, and when. Release 2.4 moved these keys into a <c>spawner</c> and renamed them.
/// </summary>
internal static class VadereSpawning
{
    public static Population Read(JsonPart source, string name, double? finishTime, Omissions omissions)
    {
        var spawner = source["spawner"];
        var each = spawner["eventElementCount"].Or(source["spawnNumber"]).Required(0);
        var most = spawner["constraintsElementsMax"].Or(source["maxSpawnNumberTotal"]).Number(-1, double.MaxValue)
            is >= 0
                and var limit
            ? limit
            : double.MaxValue;
        var start = spawner["constraintsTimeStart"].Or(source["startTime"]).Number(0) ?? 0;
        var end = Math.Min(
            spawner["constraintsTimeEnd"].Or(source["endTime"]).Number(-1, double.MaxValue) ?? 0,
            finishTime ?? double.MaxValue);

        var (offered, last) = end > start ? Stream(source, each, start, end) : (each, start);
        var people = Math.Floor(Math.Min(offered, most));
        if (people > Scenario.MaxPeople)
        {
            throw source.Error("makes more than the limit of 2 million people");
        }

        last = people <= each ? start : start + ((last - start) * (people - each) / (offered - each));
        if (source["groupSizeDistribution"].Items.Skip(1).Any(share => share.Number() > 0))
        {
            omissions.LeaveOut("groups", name);
        }

        return new Population(name, (int)people)
        {
            Arrival = last > start ? Distribution.Uniform(start, last) : start > 0 ? Distribution.Constant(start) : null,
        };
    }

    /// <summary>The expected number of people between two times, and when the last of them comes.</summary>
    private static (double People, double Last) Stream(JsonPart source, double each, double start, double end)
    {
        var parameters = source["spawner"]["distribution"].Or(source["distributionParameters"]);
        var kind = parameters["type"].Or(source["interSpawnTimeDistribution"]).Text ?? "constant";
        bool Is(string word) => kind.Split('.')[^1].Contains(word, StringComparison.OrdinalIgnoreCase);
        double Parameter(string key) =>
            (parameters.IsList ? parameters.Items.FirstOrDefault(parameters[key]) : parameters[key])
                .Or(source["spawnDelay"])
                .Required(1e-6);
        if (Is("timeSeries") && !parameters.IsList)
        {
            var (counts, interval) = (
                parameters["spawnsPerInterval"].Items.Select(count => count.Required(0)).ToList(),
                Parameter("intervalLength"));
            var intervals = (int)Math.Min(counts.Count, Math.Ceiling((end - start) / interval));
            return (counts.Take(intervals).Sum(), start + (intervals * interval));
        }

        var gap =
            Is("constant") ? Parameter("updateFrequency")
            : Is("poisson") ? 1 / Parameter("numberPedsPerSecond")
            : Is("exponential") || Is("normal") ? Parameter("mean")
            : throw new InputException(
                source.File,
                $"'{source.Path}' makes people by the distribution {Excerpt.Of(kind.Split('.')[^1])}, "
                + "from which no head count can be read.",
                "Give the source a constant distribution, or the same start and end time.");
        var repeats = Math.Floor(((end - start) / gap) + 1e-9);
        return (each * (repeats + 1), start + (repeats * gap));
    }
}
