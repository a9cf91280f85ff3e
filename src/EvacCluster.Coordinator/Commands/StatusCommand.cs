using System.CommandLine;
using EvacCluster.Coordinator.Jobs.Api;
using EvacCluster.Coordinator.Options;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Protocol;

namespace EvacCluster.Coordinator.Commands;

internal sealed class StatusCommand : ICommandDefinition
{
    private readonly Argument<string?> job = new("JOB") { Description = "Show only this job", Arity = ArgumentArity.ZeroOrOne };

    private readonly Option<bool> all = new("--all")
    {
        Description = $"List every job that is over, not only the last {JobText.RecentJobs}",
    };

    public Command Create()
    {
        var command = new Command("status", "Show a server's jobs and nodes")
        {
            job, all, JobClient.To, HostingOptions.Key, CommonOptions.Json,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private Task<int> RunAsync(ParseResult given, CancellationToken cancellation) => JobClient.RunAsync(given, async client =>
    {
        var asJson = given.GetValue(CommonOptions.Json);
        if (given.GetValue(job) is { } id)
        {
            JobText.Print(await client.GetJobAsync(new JobRequest { JobId = id }, cancellationToken: cancellation), asJson);
        }
        else
        {
            var server = await client.ListJobsAsync(new ListJobsRequest(), cancellationToken: cancellation);
            JobText.Print(server, asJson, given.GetValue(all));
        }

        return ExitCode.Done;
    }, cancellation);
}
