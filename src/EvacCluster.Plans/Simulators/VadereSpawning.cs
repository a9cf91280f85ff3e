using EvacCluster.Input;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Plans.Simulators;

/// <summary>
/// How many people a Vadere source makes, and when. Its first event is at its start time, and its last no later than its end
/// time. Release 2.4 moved these keys into a <c>spawner</c> and renamed them.
/// </summary>
internal sealed class VadereSpawning
{
    private const double Rounding = 1e-9;

    private readonly JsonPart source;
    private readonly JsonPart parameters;
    private readonly string kind;
    private readonly double each;
    private readonly double start;
    private readonly double end;
    private readonly List<Wave> waves = [];
    private double left;

    private VadereSpawning(JsonPart source, double finishTime)
    {
        var spawner = (this.source = source)["spawner"];
        parameters = spawner["distribution"].Or(source["distributionParameters"]);
        kind = (parameters["type"].Or(source["interSpawnTimeDistribution"]).Text ?? "constant").Split('.')[^1];
        each = Math.Floor(spawner["eventElementCount"].Or(source["spawnNumber"]).Required(0));
        start = spawner["constraintsTimeStart"].Or(source["startTime"]).Number(0) ?? 0;
        end = Math.Min(spawner["constraintsTimeEnd"].Or(source["endTime"]).Number(-1, double.MaxValue) ?? 0, finishTime);
        var most = spawner["constraintsElementsMax"].Or(source["maxSpawnNumberTotal"]).Number(-1, double.MaxValue);
        left = start > finishTime ? 0 : most >= 0 ? Math.Floor(most.Value) : double.MaxValue;
    }

    public static Population Read(JsonPart source, string name, double? finishTime, Omissions omissions)
    {
        if (source["groupSizeDistribution"].Items.Skip(1).Any(share => share.Number() > 0))
        {
            omissions.LeaveOut("groups", name);
        }

        var spawning = new VadereSpawning(source, finishTime ?? double.MaxValue);
        if (spawning.start > finishTime)
        {
            omissions.LeaveOut("sources that start after the scenario's finishTime", name);
        }

        return spawning.Read(name, omissions);
    }

    private Population Read(string name, Omissions omissions)
    {
        if (end <= start)
        {
            Add(start, 0, 1, each);
        }
        else if (Is("timeSeries") && !parameters.IsList)
        {
            AddTimeSeries();
        }
        else
        {
            var gap = MeanGap();
            Add(start, gap, EventsUntilEnd(start, gap), each);
        }

        var population = Population.InWaves(name, waves);
        if (end > start && (Is("poisson") || Is("exponential") || Is("normal")))
        {
            omissions.Approximate("a random stream by its expected head count", name);

            // Given their number, the events of a Poisson stream fall at uniformly random times.
            return Is("normal") ? population : population with { Waves = null };
        }

        return population;
    }

    private bool Is(string word) => kind.Contains(word, StringComparison.OrdinalIgnoreCase);

    private double Parameter(string key) =>
        (parameters.IsList ? parameters.Items.FirstOrDefault(parameters[key]) : parameters[key])
            .Or(source["spawnDelay"]).Required(1e-6);

    private double MeanGap() =>
        Is("constant") ? Parameter("updateFrequency")
        : Is("poisson") ? 1 / Parameter("numberPedsPerSecond")
        : Is("exponential") || Is("normal") ? Parameter("mean")
        : throw new InputException(
            source.File,
            $"'{source.Path}' makes people by the distribution {Excerpt.Of(kind)}, from which no head count can be read.",
            "Give the source a constant distribution, or the same start and end time.");

    private double EventsUntilEnd(double from, double gap) => Math.Floor(((end - from) / gap) + Rounding) + 1;

    // The intervals count from time 0, and the last never ends. The interval of an event sets the time to the next event.
    private void AddTimeSeries()
    {
        var (counts, length) = (
            parameters["spawnsPerInterval"].Items.Select(count => count.Required(0)).ToList(), Parameter("intervalLength"));
        if (counts.Count == 0)
        {
            throw parameters["spawnsPerInterval"].Error("is empty");
        }

        // Before release 2.4 an event made one person, and nobody in an empty interval.
        var hasSpawner = !source["spawner"].IsMissing;
        var next = start;
        foreach (var (index, count) in counts.Index())
        {
            var until = index < counts.Count - 1 ? (index + 1) * length : double.PositiveInfinity;
            if (next >= until - Rounding || next > end + Rounding)
            {
                continue;
            }

            var gap = count > 0 ? length / count : 0;
            var events = count > 0 ? Math.Min(Math.Ceiling(((until - next) / gap) - Rounding), EventsUntilEnd(next, gap)) : 1;
            Add(next, gap, events, hasSpawner ? each : Math.Min(count, 1));
            next = count > 0 ? next + (events * gap) : until;
        }
    }

    private void Add(double from, double gap, double events, double batch)
    {
        var people = batch > 0 ? Math.Min(events * batch, left) : 0;
        if (people > Scenario.MaxPeople)
        {
            throw source.Error("makes more than the limit of 2 million people");
        }

        if (people >= 1)
        {
            left -= people;
            waves.Add(new Wave(from, gap, (int)people, (int)Math.Clamp(batch, 1, people)));
        }
    }
}
