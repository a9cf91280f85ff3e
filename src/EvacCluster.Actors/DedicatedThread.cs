using System.Collections.Concurrent;
using Proto;
using Proto.Mailbox;

namespace EvacCluster.Actors;

/// <summary>
/// Runs one actor on a thread of its own. Simulations and disk writes on the thread pool would starve heartbeats.
/// </summary>
internal sealed class DedicatedThread : IDispatcher, IDisposable
{
    private readonly BlockingCollection<Func<Task>> turns = [];

    private DedicatedThread(string name) => new Thread(Run) { Name = name, IsBackground = true }.Start();

    public int Throughput => 300;

    /// <summary>The actor must dispose of the thread when it stops.</summary>
    public static Props For(string name, Func<IDisposable, IActor> create)
    {
        var thread = new DedicatedThread(name);
        return Props.FromProducer(() => create(thread)).WithDispatcher(thread);
    }

    public void Schedule(Func<Task> runner)
    {
        lock (turns)
        {
            if (turns.IsAddingCompleted)
            {
                _ = Task.Run(runner);
            }
            else
            {
                turns.Add(runner);
            }
        }
    }

    public void Dispose()
    {
        lock (turns)
        {
            turns.CompleteAdding();
        }
    }

    private void Run()
    {
        foreach (var turn in turns.GetConsumingEnumerable())
        {
            _ = turn();
        }
    }
}
