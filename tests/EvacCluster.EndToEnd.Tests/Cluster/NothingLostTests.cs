using EvacCluster.EndToEnd.Tests.Processes;

namespace EvacCluster.EndToEnd.Tests.Cluster;

/// <summary>What other processes, machines and people do to a results folder costs no result, and passes none off.</summary>
public sealed class NothingLostTests : IDisposable
{
    private readonly Testbed bed = new();

    public void Dispose() => bed.Dispose();

    [Fact]
    public async Task Another_machine_whose_locks_are_local_can_read_a_running_store_but_not_harm_it()
    {
        var other = await OtherMachine.WithLocalLocks(bed);
        var run = StartEndlessRun();
        await bed.SignalMidway("out", "STOP", run);
        var before = Files("out");

        var export = await other.Evac("export", "out", "--format", "csv", "--to", "exported.csv");

        Assert.True(export.ExitCode == 0, export.Errors);
        Assert.Equal(before, Files("out"));
        var exported = File.ReadAllLines(bed.Folder.PathOf("exported.csv")).Length - 1;
        Assert.True(exported > 0);

        run.Signal("CONT");
        var second = await other.Evac("run", Testbed.Short, "--out", "out");
        Assert.Equal(2, second.ExitCode);
        Assert.Contains("in use by a run on", second.Errors);

        await run.WaitUntil(() => bed.ProgressOf("out").Done > exported, "more results");
        var seen = bed.ProgressOf("out").Done;
        run.Signal("KILL");
        await run.Finish();
        Assert.InRange(bed.ProgressOf("out").Done, seen, long.MaxValue);
    }

    [Fact]
    public async Task A_file_system_without_locks_is_named_and_its_finished_stores_can_be_read()
    {
        var other = await OtherMachine.WithoutLocks(bed);
        await Tool.EvacSucceeds(bed.Folder.Root, "run", Testbed.Short, "--no-report", "--out", "out");

        var run = await other.Evac("run", Testbed.Short, "--out", "new");
        var export = await other.Evac("export", "out", "--format", "csv", "--to", "exported.csv");

        Assert.Equal((2, 0), (run.ExitCode, export.ExitCode));
        Assert.Contains("has no file locks", run.Errors);
    }

    [Fact]
    public async Task A_run_whose_folder_is_moved_stops_and_leaves_the_study_under_the_old_name_alone()
    {
        var first = StartEndlessRun();
        await bed.SignalMidway("out", "STOP", first);
        Directory.Move(bed.Folder.PathOf("out"), bed.Folder.PathOf("aside"));
        await Tool.EvacSucceeds(bed.Folder.Root, "run", Testbed.Short, "--no-report", "--out", "out");
        var (before, stored) = (Files("out"), bed.ProgressOf("aside").Done);

        first.Signal("CONT");
        var ended = await first.Finish();

        Assert.Equal((1, ""), (ended.ExitCode, ended.Output));
        Assert.Contains("was moved", ended.Errors);
        Assert.Equal(before, Files("out"));
        Assert.InRange(bed.ProgressOf("aside").Done, stored, long.MaxValue);
    }

    [Fact]
    public async Task A_run_without_any_worker_notices_that_its_folder_is_gone()
    {
        var run = bed.StartRun();
        await run.WaitForMessage("Nodes can join");

        Directory.Delete(bed.Folder.PathOf("out"), recursive: true);

        Assert.Equal(1, (await run.Finish()).ExitCode);
        Assert.False(Directory.Exists(bed.Folder.PathOf("out")));
    }

    [Fact]
    public async Task A_damaged_download_does_not_replace_a_good_copy()
    {
        await bed.StartServer("--threads", "1");
        await bed.Client("submit", Testbed.Short, "--wait");
        Assert.Equal(0, (await bed.Client("fetch", "1", "--out", "copy")).ExitCode);
        var before = Files("copy");
        bed.DamageStore("data/1/results");

        var fetch = await bed.Client("fetch", "1", "--out", "copy", "--force");

        Assert.Equal(1, fetch.ExitCode);
        Assert.Contains("is damaged", fetch.Errors);
        Assert.Equal(before, Files("copy"));
    }

    private Tool StartEndlessRun() =>
        bed.Start(Tool.EvacPath, "run", Testbed.Long, "--set", "replications=1000000", "--threads", "1", "--out", "out");

    /// <summary>The name and a hash of everything in a folder. The lock is empty, and cannot be opened.</summary>
    private string[] Files(string folder) =>
    [
        .. Directory.GetFileSystemEntries(bed.Folder.PathOf(folder)).Order().Select(path => new FileInfo(path).Length == 0
            ? path
            : $"{path} {Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(path)))}"),
    ];
}
