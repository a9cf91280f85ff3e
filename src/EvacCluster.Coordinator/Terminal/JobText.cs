using System.Globalization;
using EvacCluster.Actors;
using EvacCluster.Protocol;

namespace EvacCluster.Coordinator.Terminal;

/// <summary>A server's jobs and nodes, as tables or for scripts.</summary>
internal static class JobText
{
    /// <summary>Of the jobs that are over, a table shows this many unless all are asked for.</summary>
    public const int RecentJobs = 20;

    public static string Of(JobState state) => state.ToString().ToLowerInvariant();

    public static string Of(NodeState state) => state switch
    {
        NodeState.Draining => "draining",
        NodeState.Drained => "drained",
        NodeState.SetAside => "set aside",
        _ => "active",
    };

    public static object ForScripts(JobStatus job) => new
    {
        job.JobId,
        job.Name,
        State = Of(job.State),
        Submitted = job.Submitted.ToDateTime(),
        job.Planned,
        job.Done,
        job.Failed,
        job.ReplicationsPerSecond,
        SecondsLeft = job.HasSecondsLeft ? job.SecondsLeft : (double?)null,
        job.Error,
        job.Priority,
        job.SetAside,
        job.Note,
        Ended = job.Ended?.ToDateTime(),
    };

    public static void Print(JobStatus job, bool asJson)
    {
        if (asJson)
        {
            JsonOutput.Write(ForScripts(job));
        }
        else
        {
            PrintJobs([job]);
        }
    }

    public static void Print(ListJobsReply server, bool asJson, bool showsAll)
    {
        if (asJson)
        {
            var nodes = server.Nodes.Select(node => new
            {
                node.Name,
                node.Threads,
                node.BusyShare,
                node.Version,
                node.MemoryBytes,
                node.Failures,
                State = Of(node.State),
            });
            JsonOutput.Write(new { Jobs = server.Jobs.Select(ForScripts), Nodes = nodes });
            return;
        }

        var older = server.Jobs.Where(job => job.State is JobState.Complete or JobState.Cancelled or JobState.Failed)
            .OrderBy(job => job.Ended ?? job.Submitted).SkipLast(showsAll ? int.MaxValue : RecentJobs)
            .Select(job => job.JobId).ToHashSet();
        PrintJobs([.. server.Jobs.Where(job => !older.Contains(job.JobId))]);
        if (older.Count > 0)
        {
            Console.WriteLine($"{older.Count:N0} more ended earlier; --all lists them.");
        }

        Console.WriteLine();
        PrintNodes([.. server.Nodes]);
    }

    private static void PrintJobs(List<JobStatus> jobs)
    {
        var table = new TextTable().Column("job", isNumber: true).Column("name").Column("state")
            .Column("priority", isNumber: true).Column("submitted").Column("done", isNumber: true)
            .Column("planned", isNumber: true).Column("time left", isNumber: true);
        foreach (var job in jobs)
        {
            var submitted = job.Submitted.ToDateTime().ToLocalTime().ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
            var left = job.HasSecondsLeft ? ProgressDisplay.Duration(TimeSpan.FromSeconds(job.SecondsLeft)) : "";
            var state = job.SetAside ? "set aside" : Of(job.State);
            table.Row(job.JobId, job.Name, state, $"{job.Priority}", submitted, $"{job.Done:N0}", $"{job.Planned:N0}", left);
        }

        PrintOr(table, jobs.Count, "No jobs.");
        foreach (var job in jobs.Where(job => job.Error.Length + job.Note.Length > 0))
        {
            Console.WriteLine(TextTable.Printable($"Job {job.JobId}: {job.Error}{job.Note}"));
        }
    }

    private static void PrintNodes(List<NodeInfo> nodes)
    {
        var table = new TextTable().Column("node").Column("state").Column("threads", isNumber: true)
            .Column("busy", isNumber: true).Column("memory", isNumber: true).Column("failures", isNumber: true).Column("version");
        foreach (var node in nodes)
        {
            table.Row(
                node.Name, Of(node.State), $"{node.Threads}", $"{100 * node.BusyShare:0} %",
                node.MemoryBytes > 0 ? ByteSize.Format(node.MemoryBytes) : "", $"{node.Failures:N0}", node.Version);
        }

        PrintOr(table, nodes.Count, "No workers: jobs wait until a node joins.");
    }

    private static void PrintOr(TextTable table, int rows, string ifEmpty)
    {
        if (rows == 0)
        {
            Console.WriteLine(ifEmpty);
        }
        else
        {
            table.Print();
        }
    }
}
