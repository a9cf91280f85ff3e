using EvacCluster.EndToEnd.Tests.Processes;

namespace EvacCluster.EndToEnd.Tests.Cluster;

/// <summary>After each fault, replications.csv must be the same bytes as from one local thread.</summary>
public sealed class FaultTests : IDisposable
{
    private readonly Testbed bed = new();

    public void Dispose() => bed.Dispose();

    [Fact]
    public async Task A_node_is_killed_and_the_other_finishes()
    {
        var (victim, _) = (bed.StartNode(), bed.StartNode());
        var server = await bed.StartCoordinator();
        await server.WaitUntil(() => Testbed.Count(server, "joined with") == 2, "both nodes");
        var results = await bed.Submit(Testbed.Long);

        await bed.SignalMidway(results, "KILL", victim);

        await bed.AssertSameAsLocalRun(server, results);
    }

    [Fact]
    public async Task A_node_is_paused_past_its_expiry_and_woken()
    {
        var (run, node) = (bed.StartRun("--node-timeout", "5"), bed.StartNode());

        await bed.SignalMidway("out", "STOP", node);
        await run.WaitForMessage("was lost");
        node.Signal("CONT");

        await bed.AssertSameAsLocalRun(run, "out");
        Assert.Equal(0, (await run.Finish()).ExitCode);
    }

    [Fact]
    public async Task A_node_comes_late_and_another_hands_its_work_back_on_SIGTERM()
    {
        // Nothing expires in this test, and the first node is held still while the second starts.
        var (run, first) = (bed.StartRun("--node-timeout", "3600"), bed.StartNode());
        await bed.SignalMidway("out", "STOP", first);
        var late = bed.StartNode();
        await late.WaitForMessage("Joined");

        first.Signal("TERM");
        first.Signal("CONT");

        Assert.Equal(0, (await first.Finish()).ExitCode);
        await bed.AssertSameAsLocalRun(run, "out");
        Assert.Contains($"/{first.Id} left", run.Errors);
    }

    [Fact]
    public async Task The_coordinator_is_killed_and_restarted_while_a_node_runs_on_over_TLS_and_stays_for_the_next_study()
    {
        await Tool.EvacSucceeds(bed.Folder.Root, "keygen", "key");
        var node = bed.StartNode("--key", "key");
        await node.WaitForMessage("Waiting for a coordinator");
        var killed = bed.StartRun("--key", "key");
        await bed.SignalMidway("out", "KILL", killed);
        await killed.Finish();

        var restarted = bed.StartRun("--key", "key");

        await bed.AssertSameAsLocalRun(restarted, "out");
        Assert.Contains("were stored already", (await restarted.Finish()).Errors);
        await Tool.EvacSucceeds(
            bed.Folder.Root, "run", Testbed.Short, "--threads", "0", "--listen", bed.ClusterAddress, "--key", "key");
    }

    [Fact]
    public async Task All_nodes_are_lost_and_a_new_one_comes_on_the_same_port()
    {
        var port = Testbed.FreeAddress();
        Tool[] nodes = [bed.StartNode("--listen", port), bed.StartNode()];
        var server = await bed.StartCoordinator();
        await server.WaitUntil(() => Testbed.Count(server, "joined with") == 2, "both nodes");
        var results = await bed.Submit(Testbed.Long);

        await bed.SignalMidway(results, "KILL", nodes);
        await nodes[0].Finish();
        bed.StartNode("--listen", port);

        await bed.AssertSameAsLocalRun(server, results);
    }

    [Fact]
    public async Task Replications_longer_than_a_lease_on_more_threads_than_cores_complete_and_nobody_is_evicted()
    {
        var threads = Environment.ProcessorCount + 2;
        bed.Folder.Write("closed.map", Checkout.Map("one-door").Replace('A', '#'));
        bed.Folder.Write("slow.yaml",
            $"{{map: closed.map, model: floor-field, people: 1500, duration_steps: 200000, replications: {threads}}}");
        bed.StartNode("--threads", $"{threads}");

        var run = await Tool.EvacSucceeds(
            bed.Folder.Root, "run", "slow.yaml", "--threads", "0", "--listen", bed.ClusterAddress, "--node-timeout", "3",
            "--no-report");

        Assert.Contains($"Ran {threads} replications", run.Errors);
        Assert.Single(run.Errors.Split('\n'), line => line.Contains("Node ", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_full_disk_stops_the_study_and_it_resumes_whole()
    {
        Directory.CreateDirectory(bed.Folder.PathOf("disk"));
        var run = bed.Start("sh", "-c", """
            unshare -rm mount -t tmpfs disk disk || exit 77
            unshare -rm sh -ec '
              run() { "$0" run short.yaml --set people=1 --set replications=30000 --threads 1 --no-report --out "$1"; }
              mount -t tmpfs -o size=1m disk disk
              run disk/out || echo "status $?"
              mount -o remount,size=100m disk
              run disk/out
              run whole
              cmp disk/out/replications.csv whole/replications.csv' "$0"
            """, Tool.EvacPath);

        var result = await run.Finish();

        Assert.SkipWhen(result.ExitCode == 77, "A small disk takes a mount namespace, which this user cannot make.");
        Assert.True(result.ExitCode == 0, result.Errors);
        Assert.Contains("status 1", result.Output);
        Assert.Contains("the disk is full", result.Errors);
        Assert.Contains("were stored already", result.Errors);
    }
}
