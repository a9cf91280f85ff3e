using System.CommandLine;
using EvacCluster.Coordinator.Jobs.Api;
using EvacCluster.Coordinator.Options;
using EvacCluster.Coordinator.Terminal;

namespace EvacCluster.Coordinator.Commands;

internal sealed class LogsCommand : ICommandDefinition
{
    public Command Create()
    {
        var command = new Command("logs", "Show what has happened to a job on a server")
        {
            JobClient.Job, JobClient.To, HostingOptions.Key, CommonOptions.Json,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static Task<int> RunAsync(ParseResult given, CancellationToken stop) => JobClient.RunAsync(given, async client =>
    {
        var log = await client.GetLogAsync(JobClient.RequestFor(given), cancellationToken: stop);
        if (given.GetValue(CommonOptions.Json))
        {
            JsonOutput.Write(new { log.Lines });
        }
        else
        {
            log.Lines.ToList().ForEach(line => Console.WriteLine(TextTable.Printable(line)));
        }

        return ExitCode.Done;
    }, stop);
}
