namespace EvacCluster.Coordinator.Jobs;

internal enum JobAction
{
    Pause,
    Resume,
    Cancel,
    Retry,
    Delete,
}

/// <summary>An action that a job does not allow now. The message says what to do instead.</summary>
internal sealed class JobActionException(string message) : Exception(message);
