using System.Globalization;
using EvacCluster.Protocol;
using Google.Protobuf.Collections;

namespace EvacCluster.Coordinator.Terminal;

/// <summary>A server's jobs and nodes, as tables or for scripts.</summary>
internal static class JobText
{
    public static string Of(JobState state) => state.ToString().ToLowerInvariant();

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

    public static void Print(ListJobsReply server, bool asJson)
    {
        if (asJson)
        {
            var nodes = server.Nodes.Select(node => new { node.Name, node.Threads, node.BusyShare });
            JsonOutput.Write(new { Jobs = server.Jobs.Select(ForScripts), Nodes = nodes });
            return;
        }

        PrintJobs(server.Jobs);
        Console.WriteLine();
        PrintNodes(server.Nodes);
    }

    private static void PrintJobs(RepeatedField<JobStatus> jobs)
    {
        var table = new TextTable().Column("job", isNumber: true).Column("name").Column("state").Column("submitted")
            .Column("done", isNumber: true).Column("planned", isNumber: true).Column("time left", isNumber: true);
        foreach (var job in jobs)
        {
            var submitted = job.Submitted.ToDateTime().ToLocalTime().ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
            var left = job.HasSecondsLeft ? ProgressDisplay.Duration(TimeSpan.FromSeconds(job.SecondsLeft)) : "";
            table.Row(job.JobId, job.Name, Of(job.State), submitted, $"{job.Done:N0}", $"{job.Planned:N0}", left);
        }

        PrintOr(table, jobs.Count, "No jobs.");
        foreach (var job in jobs.Where(job => job.Error.Length > 0))
        {
            Console.WriteLine(TextTable.Printable($"Job {job.JobId}: {job.Error}"));
        }
    }

    private static void PrintNodes(RepeatedField<NodeInfo> nodes)
    {
        var table = new TextTable().Column("node").Column("threads", isNumber: true).Column("busy", isNumber: true);
        foreach (var node in nodes)
        {
            table.Row(node.Name, $"{node.Threads}", $"{100 * node.BusyShare:0} %");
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
