using System.CommandLine;
using EvacCluster.Coordinator.Jobs;
using EvacCluster.Coordinator.Options;
using EvacCluster.Coordinator.Terminal;

namespace EvacCluster.Coordinator.Commands;

internal sealed class CancelCommand : ICommandDefinition
{
    public Command Create()
    {
        var command = new Command("cancel", "Stop a job on a server; it keeps what it has finished")
        {
            JobClient.Job, JobClient.To, HostingOptions.Key, CommonOptions.Json,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static Task<int> RunAsync(ParseResult given, CancellationToken stop) => JobClient.RunAsync(given, async client =>
    {
        var job = await client.CancelAsync(JobClient.RequestFor(given), cancellationToken: stop);
        JobText.Print(job, given.GetValue(CommonOptions.Json));
        return ExitCode.Done;
    }, stop);
}
