using System.CommandLine;
using EvacCluster.Coordinator.Jobs.Api;
using EvacCluster.Coordinator.Options;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Protocol;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Coordinator.Commands;

internal sealed class SubmitCommand : ICommandDefinition
{
    private readonly Option<bool> wait = new("--wait") { Description = "Wait for the job to end, and print its summary" };

    private readonly Option<int> priority = new("--priority")
    {
        Description = "Jobs of a higher priority get the workers first; it may be negative",
        HelpName = "N",
        DefaultValueFactory = _ => 0,
    };

    public Command Create()
    {
        var command = new Command("submit", "Send a study, with the files that it names, to 'evac serve'")
        {
            CommonOptions.Study, CommonOptions.Set, wait, priority, JobClient.To, HostingOptions.Key, CommonOptions.Json,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private Task<int> RunAsync(ParseResult given, CancellationToken cancellation)
    {
        var study = StudyReader.Load(given.GetRequiredValue(CommonOptions.Study), given.GetRequiredValue(CommonOptions.Set));
        Notices.Print(study.Warnings);
        var asJson = given.GetValue(CommonOptions.Json);
        return JobClient.RunAsync(given, async client =>
        {
            var request = new SubmitRequest { Study = study.Bundle, Priority = given.GetValue(priority) };
            var job = await client.SubmitAsync(request, cancellationToken: cancellation);
            if (given.GetValue(wait))
            {
                var watch = new JobWatch(client, job, cancellation);
                return await watch.FollowAsync(asJson, Ranking.For(study.Replications)) ? ExitCode.Done : ExitCode.Failed;
            }

            if (asJson)
            {
                JobText.Print(job, asJson);
            }
            else
            {
                Console.WriteLine(TextTable.Printable(job.JobId));
            }

            return ExitCode.Done;
        }, cancellation);
    }
}
