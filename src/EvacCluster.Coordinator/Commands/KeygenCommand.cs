using System.CommandLine;
using EvacCluster.Actors.Networking;

namespace EvacCluster.Coordinator.Commands;

internal sealed class KeygenCommand : ICommandDefinition
{
    public Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "Where to write the key" };
        var command = new Command("keygen", "Make the key that a coordinator, its nodes and its clients share") { file };
        command.SetAction(given =>
        {
            var path = given.GetRequiredValue(file);
            ClusterKey.Generate(path);
            Console.Error.WriteLine($"Wrote {path}. Keep it secret, copy it to each machine, and pass it with --key.");
            return ExitCode.Done;
        });
        return command;
    }
}
