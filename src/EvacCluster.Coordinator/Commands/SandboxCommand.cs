using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using EvacCluster.Actors;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Networking;
using EvacCluster.Actors.Working;
using EvacCluster.Coordinator.Hosting;
using EvacCluster.Coordinator.Jobs.Queue;

namespace EvacCluster.Coordinator.Commands;

internal sealed class SandboxCommand : ICommandDefinition
{
    private const string PortFlag = "--port";

    private readonly Option<bool> noOpen = new("--no-open") { Description = "Print the address, but open no browser" };

    private readonly Option<int?> port = new(PortFlag)
    {
        Description = "The port on 127.0.0.1 [default: 7402, or else a free one]",
        HelpName = "N",
    };

    private readonly Option<int?> threads = new("--threads")
    {
        Description = "Worker threads for submitted studies [default: one for each core]",
        HelpName = "N",
    };

    private readonly Option<string> data = new("--data")
    {
        Description = "The folder that keeps submitted studies and their results",
        HelpName = "DIR",
        DefaultValueFactory = _ => Path.Combine("results", "sandbox-jobs"),
    };

    public Command Create()
    {
        var command = new Command("sandbox", "Draw a plan and watch it empty, in a browser") { port, data, threads, noOpen };
        command.SetAction(RunAsync);
        return command;
    }

    private static IPEndPoint ChooseAddress(int? wanted)
    {
        if (wanted is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
        {
            throw new SetupException(PortFlag, $"{wanted} is no port. Give 1 to 65535, or 0 for a free one.");
        }

        var address = new IPEndPoint(IPAddress.Loopback, wanted ?? HostAndPort.HttpPort);
        using var trial = new TcpListener(address);
        try
        {
            trial.Start();
            return address;
        }
        catch (SocketException taken)
        {
            return wanted is null
                ? new IPEndPoint(IPAddress.Loopback, 0)
                : throw NetworkSettings.CannotListen(PortFlag, address, taken);
        }
    }

    private static void OpenBrowser(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            Console.Error.WriteLine("No browser could be started: open that address in one.");
        }
    }

    private async Task<int> RunAsync(ParseResult given, CancellationToken stop)
    {
        var options = new CoordinatorOptions
        {
            Threads = NodeSettings.CheckThreads(given.GetValue(threads), least: 1),
            Network = new NetworkSettings { Http = ChooseAddress(given.GetValue(port)) },
        };
        using var archive = new JobArchive(given.GetRequiredValue(data));
        await using var coordinator = await HostedCoordinator.StartAsync(options);
        await using var queue = new JobQueue(archive, coordinator.Host, coordinator.Log);
        await using var http = await coordinator.ServeHttpAsync(queue);
        var address = $"http://{http!.Address}/sandbox";
        Console.WriteLine(address);
        Console.Error.WriteLine("The sandbox is open until you press Ctrl-C.");
        if (!given.GetValue(noOpen))
        {
            OpenBrowser(address);
        }

        await archive.HoldUntilAsync(stop);
        return ExitCode.Done;
    }
}
