using System.CommandLine;
using EvacCluster.Coordinator.Jobs.Api;
using EvacCluster.Coordinator.Options;
using EvacCluster.Coordinator.Running;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Input;
using EvacCluster.Studies.Storage;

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

    private Task<int> RunAsync(ParseResult given, CancellationToken cancellation) => JobClient.RunAsync(given, async client =>
    {
        var job = await client.GetJobAsync(JobClient.RequestFor(given), cancellationToken: cancellation);
        var folder = given.GetValue(CommonOptions.Out) ?? ResultsFolder.DefaultFor(job.Name);
        using var download = new StoreDownload(folder);
        if (File.Exists(StoreFile.PathIn(folder)) && !given.GetValue(force))
        {
            throw new InputException(
                new Location(folder), "It holds results already.",
                "Choose another folder with --out, or replace them with --force.");
        }

        using var call = client.FetchStore(JobClient.RequestFor(given), cancellationToken: cancellation);
        await download.ReceiveAsync(call.ResponseStream, cancellation);
        var ((planned, done, _, failed), isFinished) = download.Check(job.JobId, cancellation);
        download.Install();
        if (!isFinished || failed > 0)
        {
            Console.Error.WriteLine(
                $"warning: The job is not complete: {done - failed:N0} of {planned:N0} replications have a result.");
        }

        Console.Error.WriteLine($"Results are in {TextTable.Printable(folder)}");
        return failed > 0 ? ExitCode.Failed : ExitCode.Done;
    }, cancellation);
}
