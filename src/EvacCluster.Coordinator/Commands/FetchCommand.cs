using System.CommandLine;
using EvacCluster.Coordinator.Jobs;
using EvacCluster.Coordinator.Options;
using EvacCluster.Coordinator.Running;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Input;
using EvacCluster.Protocol;
using EvacCluster.Reports.Report;
using EvacCluster.Studies.Storage;
using Grpc.Core;

namespace EvacCluster.Coordinator.Commands;

internal sealed class FetchCommand : ICommandDefinition
{
    private readonly Option<bool> force = new("--force") { Description = "Replace results that are already in the folder" };

    public Command Create()
    {
        var command = new Command("fetch", "Copy a job's results from a server, also while it runs")
        {
            JobClient.Job, CommonOptions.Out, force, JobClient.To, HostingOptions.Key,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task DownloadAsync(IAsyncStreamReader<StoreChunk> chunks, string path, CancellationToken cancellation)
    {
        using var file = new AtomicFile(path);
        await foreach (var chunk in chunks.ReadAllAsync(cancellation))
        {
            chunk.Data.WriteTo(file.Stream);
        }

        // SQLite would play an old store's log into the new one.
        File.Delete(path + "-wal");
        File.Delete(path + "-shm");
        ResultFileNames.RemoveFrom(Path.GetDirectoryName(path)!);
        file.Commit();
    }

    private Task<int> RunAsync(ParseResult given, CancellationToken cancellation) => JobClient.RunAsync(given, async client =>
    {
        var job = await client.GetJobAsync(JobClient.RequestFor(given), cancellationToken: cancellation);
        var folder = given.GetValue(CommonOptions.Out) ?? ResultsFolder.DefaultFor(job.Name);
        using var folderLock = FolderLock.Take(folder);
        if (File.Exists(StoreFile.PathIn(folder)) && !given.GetValue(force))
        {
            throw new InputException(
                new Location(folder), "It holds results already.",
                "Choose another folder with --out, or replace them with --force.");
        }

        using var call = client.FetchStore(JobClient.RequestFor(given), cancellationToken: cancellation);
        await DownloadAsync(call.ResponseStream, StoreFile.PathIn(folder), cancellation);
        using var stored = StoredStudy.Open(folder, cancellation);
        StudyReport.WriteWithResultFiles(stored, folder, observe: null, cancellation);
        if (!stored.IsFinished || stored.Progress.Failed > 0)
        {
            var (planned, done, _, failed) = stored.Progress;
            Console.Error.WriteLine(
                $"warning: The job is not complete: {done - failed:N0} of {planned:N0} replications have a result.");
        }

        Console.Error.WriteLine($"Results are in {TextTable.Printable(folder)}");
        return stored.Progress.Failed > 0 ? ExitCode.Failed : ExitCode.Done;
    }, cancellation);
}
