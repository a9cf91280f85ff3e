using System.CommandLine;
using EvacCluster.Coordinator.Jobs;
using EvacCluster.Coordinator.Jobs.Api;
using EvacCluster.Coordinator.Options;
using EvacCluster.Coordinator.Terminal;

namespace EvacCluster.Coordinator.Commands;

/// <summary>The commands that change the state of one job on a server, and print it.</summary>
internal sealed class JobActionCommand(JobAction action, string description) : ICommandDefinition
{
    public Command Create()
    {
        var command = new Command(action.ToString().ToLowerInvariant(), description)
        {
            JobClient.Job, JobClient.To, HostingOptions.Key, CommonOptions.Json,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private Task<int> RunAsync(ParseResult given, CancellationToken stop) => JobClient.RunAsync(given, async client =>
    {
        var request = JobClient.RequestFor(given);
        var job = await (action switch
        {
            JobAction.Pause => client.PauseAsync(request, cancellationToken: stop),
            JobAction.Resume => client.ResumeAsync(request, cancellationToken: stop),
            JobAction.Retry => client.RetryAsync(request, cancellationToken: stop),
            JobAction.Delete => client.DeleteAsync(request, cancellationToken: stop),
            _ => client.CancelAsync(request, cancellationToken: stop),
        });
        if (action == JobAction.Delete && !given.GetValue(CommonOptions.Json))
        {
            Console.WriteLine(TextTable.Printable($"Deleted job {job.JobId} ({job.Name}), with its results."));
        }
        else
        {
            JobText.Print(job, given.GetValue(CommonOptions.Json));
        }

        return ExitCode.Done;
    }, stop);
}
