using EvacCluster.Actors.Scheduling;
using EvacCluster.Actors.Tests.Fakes;
using EvacCluster.Protocol;

namespace EvacCluster.Actors.Tests.Scheduling;

public sealed class SchedulerTests
{
    [Fact]
    public void Every_study_ends_whole_in_thousands_of_histories_of_lost_late_and_doubled_messages()
    {
        var (lost, repeated) = (0, 0);
        for (var seed = 0; seed < 3000; seed++)
        {
            var world = FaultyWorld(seed);
            world.RunToTheEnd();

            foreach (var (study, ledger) in world.Ledgers)
            {
                Assert.True(
                    world.Ended[study].IsComplete && ledger.Stored.Count == ledger.Expected, $"Seed {seed} lost replications.");
                Assert.All(ledger.Stored.Values, result =>
                    Assert.Equal(result.Replication == 3, result.Status == ReplicationStatus.Failed));
            }

            (lost, repeated) = (lost + world.LeaseEndings.Count(ending => ending == LeaseEnding.Lost), repeated + world.Repeated);
        }

        Assert.True(lost > 3000 && repeated > 3000, "The histories were too gentle to show anything.");
    }

    [Fact]
    public void A_replication_much_longer_than_the_lease_is_run_once()
    {
        var world = new World(1) { SecondsPerReplication = (_, _) => 600 };
        world.AddNode(slots: 2);
        world.AddStudy(1, new MemoryLedger(1, 3));

        world.RunToTheEnd();

        Assert.InRange(world.Ended[1].Time, 1200, 1201);
        Assert.DoesNotContain(LeaseEnding.Lost, world.LeaseEndings);
        Assert.Equal(0, world.Repeated);
    }

    [Theory]
    [InlineData(1, 40_000, 0.01, 4)]
    [InlineData(40_000, 1, 0.01, 4)]
    [InlineData(1, 100_000, 0.2, 200)]
    public void Slots_stay_busy_with_leases_of_about_a_second(int points, int replications, double seconds, int slots)
    {
        var world = new World(1) { SecondsPerReplication = (_, _) => seconds };
        world.AddNode(slots);
        world.AddStudy(1, new MemoryLedger(points, replications));

        world.RunToTheEnd();

        Assert.InRange(world.Ended[1].Time, 100, 101);
        Assert.InRange(world.LeaseEndings.Count / (double)slots, 90, 130);
    }

    [Fact]
    public void A_lease_that_meets_slow_points_is_handed_back_and_shared()
    {
        var world = new World(1) { SecondsPerReplication = (_, point) => point == "p9" ? 1 : 1e-4 };
        world.AddNode(slots: 10);
        world.AddStudy(1, new MemoryLedger(10, 1000));

        world.RunToTheEnd();

        Assert.InRange(world.Ended[1].Time, 100, 105);
    }

    [Fact]
    public void A_small_study_gets_half_of_the_workers_from_a_large_one()
    {
        var world = new World(1) { SecondsPerReplication = (study, _) => study == 1 ? 0.5 : 0.01 };
        world.AddNode(slots: 2);
        world.AddStudy(1, new MemoryLedger(1, 100_000));
        world.After(100, () => world.AddStudy(2, new MemoryLedger(1, 3000)));

        world.RunUntil(() => world.Ended.Count > 0);

        Assert.InRange(world.Ended[2].Time - 100, 28, 35);
    }

    [Fact]
    public void Near_the_end_a_fast_node_repeats_the_work_of_a_slow_one()
    {
        var world = new World(1);
        world.AddNode(slots: 1, slowness: 10_000);
        world.AddNode(slots: 1);
        world.AddStudy(1, new MemoryLedger(1, 100));

        world.RunToTheEnd();

        Assert.InRange(world.Ended[1].Time, 10, 11);
    }

    [Fact]
    public void A_study_on_a_limited_number_of_slots_moves_on_when_they_are_lost()
    {
        var world = new World(1);
        var (first, second) = (world.AddNode(slots: 2), world.AddNode(slots: 4));
        world.After(0.5, () => world.AddStudy(1, new MemoryLedger(1, 1000), slotLimit: 2));
        world.RunUntil(() => world.Now > 20);
        Assert.Equal((2, 0), (first.SlotsUsed.Count, second.SlotsUsed.Count));

        first.IsSilent = true;
        world.RunToTheEnd();

        Assert.Equal(2, second.SlotsUsed.Count);
    }

    [Fact]
    public void A_stopping_study_does_not_wait_for_a_silent_node()
    {
        var world = new World(1);
        var node = world.AddNode(slots: 2);
        world.AddStudy(1, new MemoryLedger(1, 1000));
        world.RunUntil(() => world.Now >= 5);

        node.IsSilent = true;
        world.Scheduler.Stop(1);
        world.RunToTheEnd();

        Assert.False(world.Ended[1].IsComplete);
        Assert.InRange(world.Ended[1].Time, 5, 6.5);
    }

    // The first node stays. The others come late, fall silent for a while or for good, and are evicted at random.
    private static World FaultyWorld(int seed)
    {
        var world = new World(seed) { Throws = replication => replication == 3 };
        var random = world.Random;
        var scale = Math.Pow(10, (2 * random.NextDouble()) - 1.5);
        world.FaultRate = 0.25 * random.NextDouble();
        world.SecondsPerReplication = (_, _) => scale * random.NextDouble() * (random.Next(50) == 0 ? 20 : 1);
        world.AddNode(random.Next(1, 4));
        for (var others = random.Next(4); others > 0; others--)
        {
            world.After(10 * random.NextDouble(), () =>
            {
                var node = world.AddNode(random.Next(1, 4), slowness: random.Next(1, 4));
                world.After(10 * random.NextDouble(), () => node.IsSilent = true);
                world.After(40 * random.NextDouble(), () => node.IsSilent = false);
                world.After(20 * random.NextDouble(), () => world.Scheduler.Remove(node.Id, isLost: true));
            });
        }

        for (var study = (ulong)random.Next(1, 4); study > 0; study--)
        {
            world.AddStudy(study, new MemoryLedger(random.Next(1, 6), random.Next(1, 12), doublings: random.Next(3)));
        }

        return world;
    }
}
