namespace EvacCluster.Coordinator.Dashboard.Requests;

/// <summary>
/// Does one piece of work at a time, on a thread of its own. However many pages are open, a lane takes one core from the
/// studies, and none of the pool's threads, which the heartbeats need.
/// </summary>
internal sealed class WorkLane
{
    private readonly Lock queueing = new();
    private Task last = Task.CompletedTask;

    public Task<T> RunAsync<T>(Func<T> work, CancellationToken cancellation)
    {
        // Work that is cancelled while it waits must still wait, or the next would start early.
        const TaskContinuationOptions Options = TaskContinuationOptions.LongRunning | TaskContinuationOptions.LazyCancellation;
        lock (queueing)
        {
            var next = last.ContinueWith(_ => work(), cancellation, Options, TaskScheduler.Default);
            last = next;
            return next;
        }
    }
}
