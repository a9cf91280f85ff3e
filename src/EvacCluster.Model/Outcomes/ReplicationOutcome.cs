namespace EvacCluster.Model.Outcomes;

internal enum Ending
{
    /// <summary>Everybody got out, or the fixed duration passed.</summary>
    Complete,

    /// <summary>Somebody died.</summary>
    Fatal,

    /// <summary>Stopped by the step limit, or nobody can move again.</summary>
    Unfinished,
}

/// <summary>How one replication ended.</summary>
internal sealed record ReplicationOutcome
{
    public required Ending Ending { get; init; }

    public required int Steps { get; init; }

    public required int People { get; init; }

    public required int Evacuated { get; init; }

    /// <summary>Those who reached a refuge. They are safe, but not among the evacuated.</summary>
    public int Sheltered { get; init; }

    public required int Deaths { get; init; }

    public int Remaining => People - Evacuated - Sheltered - Deaths;

    /// <summary>Null in a model that does not count them.</summary>
    public required long? Retentions { get; init; }

    public required long PersonSteps { get; init; }

    /// <summary>The steps at which 5, 10, … 100 % of the starting head count were out, as far as that was reached.</summary>
    public required int[] EgressSteps { get; init; }

    /// <summary>People out by each of the plan's exits.</summary>
    public required int[] ExitCounts { get; init; }

    /// <summary>The model's own metrics; NaN for one that has no value in this run.</summary>
    public required double[] Metrics { get; init; }
}
