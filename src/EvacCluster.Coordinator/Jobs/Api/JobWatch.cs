using System.Diagnostics;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Work;
using EvacCluster.Studies.Statistics;
using Grpc.Core;

namespace EvacCluster.Coordinator.Jobs.Api;

/// <summary>Follows a job on a server to its end, through any restart of the server.</summary>
internal sealed class JobWatch(JobService.JobServiceClient client, JobStatus submitted, CancellationToken cancellation)
{
    private readonly JobRequest request = new() { JobId = submitted.JobId };
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private volatile JobStatus job = submitted;

    /// <summary>Shows progress, then the summary. Returns whether the job is complete.</summary>
    public async Task<bool> FollowAsync(bool asJson, Ranking? ranking = null)
    {
        var id = TextTable.Printable(job.JobId);
        Console.Error.WriteLine($"Waiting for job {id}. It goes on if you stop waiting.");
        await ProgressDisplay.ShowWhile(PollAsync(), () => new StudyStatus(
            id, job.Name, new LedgerProgress(job.Planned, job.Done, 0, job.Failed) { Activity = job.Activity },
            clock.Elapsed, job.ReplicationsPerSecond, 0));
        if (job.Done > 0)
        {
            PrintSummary(ranking ?? (job.RankedByP95 ? Ranking.ByP95 : Ranking.ByMean), asJson);
        }

        Console.Error.WriteLine(job.State == JobState.Complete
            ? $"Job {id} is complete. Get its files with 'evac fetch {id} --out DIR'."
            : $"error: Job {id}: {JobText.Of(job.State)}. {TextTable.Printable(job.Error)}".TrimEnd());
        return job.State == JobState.Complete;
    }

    private async Task PollAsync()
    {
        var (isAway, lastNote) = (false, "");
        while (!Job.IsFinal(job.State))
        {
            await Task.Delay(clock.Elapsed.TotalSeconds < 5 ? 100 : 1000, cancellation);
            try
            {
                (job, isAway) = (await client.GetJobAsync(request, cancellationToken: cancellation), false);
                var note = job.State == JobState.Paused
                    ? $"The job is paused. 'evac resume {job.JobId}' continues it."
                    : job.Note;
                if (note.Length > 0 && note != lastNote)
                {
                    Console.Error.WriteLine($"warning: {TextTable.Printable(lastNote = note)}");
                }
            }
            catch (RpcException failure) when (JobClient.IsLostConnection(failure) && !cancellation.IsCancellationRequested)
            {
                Console.Error.Write(isAway ? "" : "warning: The server does not answer. Waiting for it to come back.\n");
                isAway = true;
            }
        }
    }

    private void PrintSummary(Ranking ranking, bool asJson)
    {
        using var call = client.GetSummary(request, cancellationToken: cancellation);
        call.ResponseStream.MoveNext(cancellation).GetAwaiter().GetResult();
        var header = call.ResponseStream.Current;
        var points =
            call.ResponseStream.ReadAllAsync(cancellation).ToBlockingEnumerable(cancellation).SelectMany(part => part.Points);
        if (asJson)
        {
            SummaryJson.Print(header, points);
            return;
        }

        var table = new SummaryTable(header, ranking);
        var models = new HashSet<string>();
        foreach (var point in points)
        {
            table.Add(point);
            models.Add(point.Model);
        }

        table.Print();
        Notices.PrintIfUncalibrated(models);
    }
}
