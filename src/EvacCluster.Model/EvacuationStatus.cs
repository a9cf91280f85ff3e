namespace EvacCluster.Model;

/// <summary>The ways in which a replication ends.</summary>
public enum EvacuationStatus
{
    /// <summary>Everybody got out.</summary>
    Complete,

    /// <summary>Somebody died.</summary>
    Fatal,

    /// <summary>Stopped by the step limit, or nobody can move again.</summary>
    Unfinished,
}
