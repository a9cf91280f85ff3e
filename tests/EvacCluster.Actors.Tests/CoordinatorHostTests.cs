using System.Collections.Concurrent;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Hosting;
using EvacCluster.Actors.Scheduling;
using EvacCluster.Actors.Tests.Fakes;
using EvacCluster.Model.Randomness;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;

namespace EvacCluster.Actors.Tests;

public sealed class CoordinatorHostTests : IDisposable
{
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(2));

    public void Dispose() => patience.Dispose();

    [Theory]
    [InlineData(0, 1, 0)]
    [InlineData(1, 20_000, 0)]
    [InlineData(5_000, 1, 0)]
    [InlineData(7, 5, 4)]
    public async Task Every_replication_is_stored_with_its_seed_and_the_plan_travels_once(
        int points, int replications, int doublings)
    {
        var ledger = new MemoryLedger(points, replications, doublings);
        await using var host = await Start(threads: 3);

        await host.RunAsync("job", ledger, patience.Token);

        Assert.Equal(ledger.Expected, ledger.Stored.Count);
        Assert.All(ledger.Stored, stored => Assert.Equal(Seeds.Of(1, stored.Key.Replication), stored.Value.Seed));
        Assert.InRange(ledger.PlanRequests, Math.Min(points, 1), 1);
    }

    [Fact]
    public async Task Cancelling_stops_inside_a_replication_and_commits_what_is_finished()
    {
        var ledger = new MemoryLedger(1, 100_000);
        var finished = 0;
        var rules = new SchedulingRules { StopGrace = TimeSpan.FromMinutes(1) };
        await using var host = await Start(threads: 1, rules: rules, script: (_, revoked) =>
        {
            if (++finished > 500)
            {
                patience.Cancel();
                revoked.WaitHandle.WaitOne();
            }
        });

        await Assert.ThrowsAsync<OperationCanceledException>(() => host.RunAsync("job", ledger, patience.Token));

        Assert.Equal(500, ledger.Stored.Count);
    }

    [Fact]
    public async Task A_replication_fails_on_its_third_throw_and_the_rest_go_on()
    {
        var ledger = new MemoryLedger(1, 50);
        var attempts = new ConcurrentDictionary<ulong, int>();
        var (broken, flaky) = (Seeds.Of(1, 7), Seeds.Of(1, 9));
        var host = await Start(threads: 1, (seed, _) =>
        {
            var attempt = attempts.AddOrUpdate(seed, 1, (_, count) => count + 1);
            if (seed == broken || (seed == flaky && attempt < 3))
            {
                throw new InvalidOperationException("Boom.");
            }
        });

        await host.RunAsync("job", ledger, patience.Token);
        await host.DisposeAsync();

        var failed = Assert.Single(ledger.Stored.Values, result => result.Status == ReplicationStatus.Failed);
        Assert.Equal((50, 7, 3), (ledger.Stored.Count, failed.Replication, attempts[broken]));
        Assert.Contains("Boom.", Assert.Single(host.Snapshot().RecentFailures).Message);
    }

    [Fact]
    public async Task Threads_that_run_out_of_memory_together_give_way_to_fewer()
    {
        var (ledger, threads) = (new MemoryLedger(1, 200), new ConcurrentDictionary<Thread, bool>());
        using var allStarted = new CountdownEvent(4);
        var host = await Start(threads: 4, (_, revoked) =>
        {
            if (threads.TryAdd(Thread.CurrentThread, true))
            {
                allStarted.Signal();
                allStarted.Wait(revoked);
                throw new InsufficientMemoryException();
            }
        });

        await host.RunAsync("job", ledger, patience.Token);
        await host.DisposeAsync();

        Assert.Equal(200, ledger.Stored.Values.Count(result => result.Status == ReplicationStatus.Complete));
        Assert.Contains("now runs this study on 2 thread(s)", Assert.Single(host.Snapshot().RecentFailures).Message);
    }

    [Fact]
    public async Task A_ledger_that_throws_stops_its_own_study_only()
    {
        var full = new MemoryLedger(1, 1000) { BeforeCommit = () => throw new LedgerException("The disk is full.") };
        var sound = new MemoryLedger(1, 1000);
        await using var host = await Start(threads: 2);

        var (failing, passing) = (host.RunAsync("a", full, patience.Token), host.RunAsync("b", sound, patience.Token));

        Assert.Equal("The disk is full.", (await Assert.ThrowsAsync<LedgerException>(() => failing)).Message);
        await passing;
        Assert.Equal(1000, sound.Stored.Count);
    }

    [Fact]
    public async Task A_slot_limit_keeps_a_study_on_so_many_dedicated_threads()
    {
        var threads = new ConcurrentDictionary<Thread, bool>();
        await using var host = await Start(
            threads: 4, (_, _) => threads[Thread.CurrentThread] = Thread.CurrentThread.IsThreadPoolThread);

        await host.RunAsync("job", new MemoryLedger(1, 5000), slotLimit: 2, patience.Token);

        Assert.InRange(threads.Count, 1, 2);
        Assert.DoesNotContain(true, threads.Values);
    }

    private static Task<CoordinatorHost> Start(
        int threads, Action<ulong, CancellationToken>? script = null, SchedulingRules? rules = null) =>
        CoordinatorHost.StartAsync(new CoordinatorOptions
        {
            Threads = threads,
            Rules = rules ?? new SchedulingRules(),
            CreateSimulator = () => new ScriptedSimulator(script),
        });
}
