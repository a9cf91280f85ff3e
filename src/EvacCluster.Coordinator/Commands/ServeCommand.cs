using System.CommandLine;
using EvacCluster.Actors.Networking;
using EvacCluster.Coordinator.Hosting;
using EvacCluster.Coordinator.Jobs.Api;
using EvacCluster.Coordinator.Jobs.Queue;
using EvacCluster.Coordinator.Options;
using Microsoft.Extensions.Logging;

namespace EvacCluster.Coordinator.Commands;

internal sealed class ServeCommand : ICommandDefinition
{
    private readonly Option<string> api = HostingOptions.Address("--api", "Take jobs at this address [default: 127.0.0.1:7401]");

    private readonly Option<string> data = new("--data")
    {
        Description = "The folder that keeps the queue and its results",
        HelpName = "DIR",
        Required = true,
    };

    private readonly Option<string> notify = new("--notify")
    {
        Description = "A shell command to run when a job ends, with the job as JSON on its input",
        HelpName = "COMMAND",
    };

    public Command Create()
    {
        var command = new Command("serve", "Keep a standing queue of studies") { data, api, notify };
        HostingOptions.AddTo(command);
        command.SetAction(RunAsync);
        return command;
    }

    private async Task<int> RunAsync(ParseResult given, CancellationToken stop)
    {
        var options = HostingOptions.Read(given);
        using var key = options.Network.Key;
        var apiAddress = options.Network.ParseListener(api.Name, given.GetValue(api) ?? "127.0.0.1", HostAndPort.ApiPort);
        using var archive = new JobArchive(given.GetRequiredValue(data));
        await using var coordinator = await HostedCoordinator.StartAsync(options);
        await using var queue = new JobQueue(archive, coordinator.Host, coordinator.Log, given.GetValue(notify));
        await using var http = await coordinator.ServeHttpAsync(queue);
        await using var server = await JobApi.StartAsync(apiAddress, key, queue, coordinator.Log);
        coordinator.Log.LogInformation(
            "Submit studies with: evac submit STUDY --to {Address}{Key}",
            NetworkSettings.Reachable(server.Address),
            options.Network.Key is null ? "" : " --key FILE");

        await archive.HoldUntilAsync(stop);
        coordinator.Log.LogInformation("Stopping. Unfinished jobs continue at the next start.");
        return ExitCode.Done;
    }
}
