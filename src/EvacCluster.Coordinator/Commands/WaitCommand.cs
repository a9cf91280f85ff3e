using System.CommandLine;
using EvacCluster.Coordinator.Jobs.Api;
using EvacCluster.Coordinator.Options;

namespace EvacCluster.Coordinator.Commands;

internal sealed class WaitCommand : ICommandDefinition
{
    public Command Create()
    {
        var command = new Command("wait", "Wait for a job on a server to end, and print its summary")
        {
            JobClient.Job, JobClient.To, HostingOptions.Key, CommonOptions.Json,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static Task<int> RunAsync(ParseResult given, CancellationToken stop) => JobClient.RunAsync(given, async client =>
    {
        var job = await client.GetJobAsync(JobClient.RequestFor(given), cancellationToken: stop);
        var isComplete = await new JobWatch(client, job, stop).FollowAsync(given.GetValue(CommonOptions.Json));
        return isComplete ? ExitCode.Done : ExitCode.Failed;
    }, stop);
}
