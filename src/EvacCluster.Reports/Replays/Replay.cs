using EvacCluster.Input;
using EvacCluster.Model;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Reports.Viewing;
using EvacCluster.Studies;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Reports.Replays;

/// <summary>A replication of a stored study that was run again from its seed, and compared with what the store holds.</summary>
internal sealed record Replay
{
    public required StudyInfo Study { get; init; }

    public required StoredPoint Point { get; init; }

    public required Scenario Scenario { get; init; }

    /// <summary>How it ended this time.</summary>
    public required ReplicationResult Result { get; init; }

    /// <summary>Null if the study never ran it to an end.</summary>
    public required ReplicationResult? Stored { get; init; }

    /// <summary>Who left where, or died where.</summary>
    public required IReadOnlyList<Departure> Departures { get; init; }

    /// <summary>What became of everybody, by id.</summary>
    public required IReadOnlyList<PersonRecord> People { get; init; }

    public bool EndsAsStored => Result.Equals(Stored);

    /// <summary>The same model gave two results for one seed: a fault of the program or of the store.</summary>
    public bool IsContradiction => Stored is not null && !EndsAsStored;

    /// <summary>What keeps it from simply being the stored run; null if nothing does.</summary>
    public string? Caveat =>
        IsContradiction ? $"The replay does not end as stored. Stored: {Describe(Stored!)}. Now: {Describe(Result)}."
        : Stored is null ? $"The study has no result for replication {Result.Replication}, so the replay could not be checked."
        : null;

    /// <summary>Such as "point 3 (narrow, ks 2)".</summary>
    public string PointLabel => PointLabels.Of(Study.SweptNames, Point.Case, Point.Values) is { Length: > 0 } settings
        ? $"point {Point.Index} ({settings})"
        : $"point {Point.Index}";

    /// <param name="study">The store.</param>
    /// <param name="point">An index or an id.</param>
    /// <param name="replication">See <see cref="ReplicationChoice"/>.</param>
    /// <param name="cancellation">Ends the run.</param>
    public static Replay Of(StoredStudy study, string point, string replication, CancellationToken cancellation = default)
    {
        var found = study.FindPoint(point);
        RefuseOtherRevision(study.ScenarioOf(found));
        var number = ReplicationChoice.Find(replication, study.Results(found));
        return Of(study, found, number, new(() => PlanCodec.Decode(study.PlanOf(found))), cancellation);
    }

    /// <summary>One replication of a point that this version's model ran, on that point's plan.</summary>
    public static Replay Of(StoredStudy study, StoredPoint found, int number, Lazy<Plan> plan, CancellationToken cancellation)
    {
        var drawn = new UncertainScenario(study.ScenarioOf(found), study.Info.Seed).Draw(number);
        var (scenario, seed) = (Decode(drawn.Data, study, plan), Seeds.Of(study.Info.Seed, number));
        var playback = new Playback(scenario, seed);
        var log = new PeopleLog(playback.Simulation);
        foreach (var _ in playback.Frames(every: 1, cancellation))
        {
            log.Look();
        }

        return new Replay
        {
            Study = study.Info,
            Point = found,
            Scenario = scenario,
            Result = drawn.AddValuesTo(ResultCodec.Encode(number, seed, playback.Simulation.Outcome())),
            Stored = study.Result(found, number) is { Status: not ReplicationStatus.Failed } stored ? stored : null,
            Departures = playback.Departures,
            People = log.Records(),
        };
    }

    /// <summary>The run once more, at its start.</summary>
    public Playback Start() => new(Scenario, Result.Seed);

    /// <summary>Such as "complete after 310 steps (93 s), 500 of 500 out".</summary>
    public string Describe(ReplicationResult result) =>
        $"{StatusNames.Of(result.Status)} after {result.Steps:N0} steps ({Point.Metrics.Seconds(result.Steps):0.#} s), "
        + $"{result.Evacuated:N0} of {result.People:N0} out"
        + (result.Sheltered > 0 ? $", {result.Sheltered:N0} sheltered" : "")
        + (Trapped(result) is > 0 and var trapped ? $", {trapped:N0} trapped" : "")
        + (result.Deaths > 0 ? $", {result.Deaths:N0} dead" : "");

    public static void RefuseOtherRevision(ScenarioData data)
    {
        if (ModelCatalog.Find(data.Model) is { } model && model.Revision != data.ModelRevision)
        {
            throw new InputException(
                new Location("--point"),
                $"The point was run with revision {data.ModelRevision} of model '{model.Name}', and this version has revision "
                + $"{model.Revision}. People move differently in it, so "
                + "the same seed would show another run than the stored one.",
                "Run the study again and replay that, or use the version of evac that ran it. The stored results still open.");
        }
    }

    private double Trapped(ReplicationResult result) =>
        Point.Metrics.Own.Zip(result.Metrics).FirstOrDefault(metric => metric.First == PointMetrics.Trapped).Second;

    private static Scenario Decode(ScenarioData data, StoredStudy study, Lazy<Plan> plan)
    {
        try
        {
            return ScenarioCodec.Decode(data, plan.Value, study.SmokeOf);
        }
        catch (InvalidDataException unknown)
        {
            throw new InputException(new Location("--point"), unknown.Message, "Replay it with the version that ran the study.");
        }
    }
}
