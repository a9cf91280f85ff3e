using EvacCluster.Actors.Scheduling;
using EvacCluster.Actors.Tests.Fakes;
using EvacCluster.Protocol;

namespace EvacCluster.Actors.Tests.Scheduling;

/// <summary>What the scheduler does about bad nodes, bad studies and urgent ones, with nobody there to step in.</summary>
public sealed class UnattendedTests
{
    private readonly World world = new(1);

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void Nodes_on_which_everything_throws_are_set_aside_and_nothing_is_stored_as_failed(int broken)
    {
        Enumerable.Range(0, broken).ToList().ForEach(_ => world.AddNode(slots: 4).IsBroken = true);
        world.AddNode(slots: 1);
        var ledger = world.AddStudy(1, new MemoryLedger(3, 200));

        world.RunToTheEnd();

        AssertSound(ledger);
        Assert.Equal(broken, world.Decisions.OfType<NodeSetAside>().Count());
        Assert.InRange(world.Ended[1].Time, 60, 63);
    }

    [Fact]
    public void A_replication_that_throws_everywhere_fails_and_no_node_is_blamed()
    {
        world.Throws = replication => replication % 10 == 3;
        Enumerable.Range(0, 20).ToList().ForEach(_ => world.AddNode(slots: 1));
        var ledger = world.AddStudy(1, new MemoryLedger(1, 1000));

        world.RunToTheEnd();

        Assert.Equal(100, ledger.Stored.Values.Count(result => result.Status == ReplicationStatus.Failed));
        Assert.Empty(world.Decisions);
    }

    [Fact]
    public void A_node_that_runs_out_of_memory_goes_on_with_fewer_threads()
    {
        world.AddNode(slots: 8).ThreadsThatFit = 3;
        var ledger = world.AddStudy(1, new MemoryLedger(1, 1000));

        world.RunToTheEnd();

        AssertSound(ledger);
        Assert.Equal([4, 2], world.Decisions.OfType<NodeRanOutOfMemory>().Select(decision => decision.Threads));
    }

    [Theory]
    [InlineData(30, 0)]
    [InlineData(300, 20)]
    public void A_study_that_no_node_can_hold_waits_a_minute_for_another_and_then_fails(int helpComes, int failed)
    {
        world.AddNode(slots: 1).ThreadsThatFit = 0;
        world.After(helpComes, () => world.AddNode(slots: 1));
        var ledger = world.AddStudy(1, new MemoryLedger(1, 20));

        world.RunToTheEnd();

        Assert.Equal(failed, ledger.Stored.Values.Count(result => result.Status == ReplicationStatus.Failed));
    }

    [Fact]
    public void A_node_gets_only_as_many_simulations_as_fit_into_its_memory()
    {
        var (small, large) = (world.AddNode(slots: 8), world.AddNode(slots: 8));
        (small.Memory, large.Memory, world.BytesEach) = (99, 350, _ => 100);
        world.AddStudy(1, new MemoryLedger(1, 300));
        world.AddStudy(2, new MemoryLedger(1, 300));

        world.RunToTheEnd();

        Assert.Empty(small.SlotsUsed);
        Assert.InRange(Math.Max(world.Ended[1].Time, world.Ended[2].Time), 20, 21.5);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_study_that_kills_its_nodes_is_stopped_and_those_beside_it_are_not(int slots)
    {
        var processes = 0;
        SimulatedNode Start()
        {
            var node = world.AddNode(slots);
            (node.Process, node.DiesOf) = ($"process {processes++}", (study, replication) => study == 2 && replication == 0);
            return node;
        }

        var current = Start();
        world.Every(12, () => current = current.IsSilent ? Start() : current);
        MemoryLedger[] ledgers = [.. Enumerable.Range(1, 3).Select(study => world.AddStudy((ulong)study, new(1, 200)))];

        world.RunToTheEnd();

        Assert.Equal(2UL, Assert.Single(world.Decisions.OfType<StudyKillsNodes>()).Study);
        Assert.False(world.Ended[2].IsComplete);
        AssertSound(ledgers[0]);
        AssertSound(ledgers[2]);
        Assert.InRange(processes, SchedulingRules.DeathsAllowed + 1, SchedulingRules.DeathsAllowed + 2);
    }

    [Fact]
    public void Nodes_that_were_only_cut_off_do_not_count_against_a_study()
    {
        world.SecondsPerReplication = (_, _) => 1000;
        foreach (var index in Enumerable.Range(0, 5))
        {
            world.After(20 * index, () =>
            {
                var node = world.AddNode(slots: 1);
                node.Process = node.Id;
                world.After(5, () => node.IsSilent = true);
                world.After(22, () => (node.IsSilent, node.IsDraining) = (false, index < 4));
            });
        }

        var ledger = world.AddStudy(1, new MemoryLedger(1, 1));

        world.RunToTheEnd();

        Assert.InRange(world.LeaseEndings.Count(ending => ending == LeaseEnding.Lost), 5, 10);
        AssertSound(ledger);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_small_study_waits_for_no_long_lease_that_has_not_started(int slots)
    {
        world.SecondsPerReplication = (study, _) => study == 1 ? 200 + (400 * world.Random.NextDouble()) : 0.1;
        world.AddNode(slots);
        var large = world.AddStudy(1, new MemoryLedger(1, 100));
        world.After(20, () => world.AddStudy(2, new MemoryLedger(1, 50)));

        world.RunUntil(() => large.Stored.Count > 0);
        var firstFreeSlot = world.Now;
        world.RunUntil(() => world.Ended.Count > 0);

        Assert.InRange(world.Ended[2].Time - firstFreeSlot, 0, 6);
    }

    [Fact]
    public void A_higher_priority_takes_all_the_workers()
    {
        world.AddNode(slots: 2);
        world.AddStudy(1, new MemoryLedger(1, 10_000));
        world.After(10, () => world.AddStudy(2, new MemoryLedger(1, 1000), priority: 1));

        world.RunToTheEnd();

        Assert.InRange(world.Ended[2].Time - 10, 50, 53);
        Assert.InRange(world.Ended[1].Time, 550, 552);
    }

    [Fact]
    public void A_draining_node_finishes_what_it_runs_and_gets_no_more()
    {
        world.SecondsPerReplication = (_, _) => 50;
        var (draining, _) = (world.AddNode(slots: 1), world.AddNode(slots: 1));
        world.After(0.5, () => world.AddStudy(1, new MemoryLedger(1, 5)));
        world.After(10, () => draining.IsDraining = true);

        world.RunToTheEnd();

        Assert.InRange(world.Ended[1].Time, 200, 202);
    }

    private static void AssertSound(MemoryLedger ledger) =>
        Assert.Equal(ledger.Expected, ledger.Stored.Values.Count(result => result.Status == ReplicationStatus.Complete));
}
