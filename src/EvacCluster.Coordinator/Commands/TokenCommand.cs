using System.CommandLine;
using EvacCluster.Actors.Networking;

namespace EvacCluster.Coordinator.Commands;

internal sealed class TokenCommand : ICommandDefinition
{
    public Command Create()
    {
        var key = new Option<string>("--key") { Description = "The key from 'evac keygen'", HelpName = "FILE", Required = true };
        var command = new Command("token", "Print the token that browsers and Prometheus need for --http off loopback") { key };
        command.SetAction(given =>
        {
            using var loaded = ClusterKey.Load(given.GetRequiredValue(key));
            Console.WriteLine(loaded.Token);
            return ExitCode.Done;
        });
        return command;
    }
}
