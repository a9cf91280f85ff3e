namespace EvacCluster.Coordinator.Jobs.Queue;

/// <summary>
/// Lets only so many jobs run at once, since each open store takes memory and threads. The rest wait by priority.
/// </summary>
internal sealed class Turns
{
    /// <summary>Jobs of a lower priority do not count towards this, so that they cannot keep an urgent one out.</summary>
    private const int MostAtOnce = 32;
    private const int MostOfAllPriorities = 128;

    private readonly List<Turn> running = [];
    private readonly List<Turn> waiting = [];

    /// <summary>Takes its place in the line before it returns. Disposing of the result ends the turn.</summary>
    public async Task<IDisposable> WaitAsync(int priority, CancellationToken cancellation)
    {
        var turn = new Turn(this, priority);
        Change(() => waiting.Insert(waiting.FindLastIndex(earlier => earlier.Priority >= priority) + 1, turn));
        try
        {
            await turn.Start.Task.WaitAsync(cancellation);
            return turn;
        }
        catch (OperationCanceledException)
        {
            turn.Dispose();
            throw;
        }
    }

    private void Change(Action change)
    {
        lock (running)
        {
            change();
            while (waiting is [var next, ..] && running.Count < MostOfAllPriorities
                && running.Count(other => other.Priority >= next.Priority) < MostAtOnce)
            {
                waiting.RemoveAt(0);
                running.Add(next);
                next.Start.SetResult();
            }
        }
    }

    private sealed class Turn(Turns line, int priority) : IDisposable
    {
        public int Priority => priority;

        public TaskCompletionSource Start { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public void Dispose() => line.Change(() => _ = line.running.Remove(this) || line.waiting.Remove(this));
    }
}
