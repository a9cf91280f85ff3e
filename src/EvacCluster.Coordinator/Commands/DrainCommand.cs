using System.CommandLine;
using EvacCluster.Coordinator.Jobs.Api;
using EvacCluster.Coordinator.Options;
using EvacCluster.Protocol;
using EvacCluster.Studies.Results;

namespace EvacCluster.Coordinator.Commands;

internal sealed class DrainCommand : ICommandDefinition
{
    private readonly Argument<string> node = new("NODE")
    {
        Description = "A node as 'evac status' names it, or a machine for all of its nodes",
    };

    private readonly Option<bool> undo = new("--undo") { Description = "Give it work again" };

    public Command Create()
    {
        var command = new Command("drain", "Let a node finish the work that it runs, and give it no more")
        {
            node, undo, JobClient.To, HostingOptions.Key,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private Task<int> RunAsync(ParseResult given, CancellationToken stop) => JobClient.RunAsync(given, async client =>
    {
        var request = new DrainRequest { Node = given.GetRequiredValue(node), Undo = given.GetValue(undo) };
        var count = (await client.DrainAsync(request, cancellationToken: stop)).Nodes;
        var nodes = count > 0 ? Figures.Count(count, "node") : "No such node is here now. One that joins";
        Console.WriteLine(request.Undo
            ? $"{nodes} will get work again."
            : $"{nodes} will get no more work. 'evac status' shows 'drained' once it has finished.");
        return ExitCode.Done;
    }, stop);
}
