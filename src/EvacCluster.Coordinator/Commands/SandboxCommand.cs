using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using EvacCluster.Actors.Networking;
using EvacCluster.Coordinator.Hosting;
using EvacCluster.Coordinator.Jobs;

namespace EvacCluster.Coordinator.Commands;

internal sealed class SandboxCommand : ICommandDefinition
{
    private readonly Option<bool> noOpen = new("--no-open") { Description = "Print the address, but open no browser" };
    private readonly Option<int?> port = new("--port") { Description = "The port on 127.0.0.1 [default: 7402, or a free one]", HelpName = "N" };
    private readonly Option<string> data = new("--data")
    {
        Description = "The folder that keeps submitted studies and their results",
        HelpName = "DIR",
        DefaultValueFactory = _ => Path.Combine("results", "sandbox-jobs"),
    };

    public Command Create()
    {
        var command = new Command("sandbox", "Draw a plan and watch it empty, in a browser") { port, data, HostingOptions.Threads, noOpen };
        command.SetAction(RunAsync);
        return command;
    }

    private static int UsualPortIfFree()
    {
        using var trial = new TcpListener(IPAddress.Loopback, HostAndPort.HttpPort);
        try
        {
            trial.Start();
            return HostAndPort.HttpPort;
        }
        catch (SocketException)
        {
            return 0;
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
        var chosen = given.GetValue(port) ?? UsualPortIfFree();
        if (chosen is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
        {
            throw new SetupException(port.Name, $"{chosen} is no port. Give 1 to 65535, or 0 for a free one.");
        }

        var options = HostingOptions.Read(given) with { Network = new NetworkSettings { Http = new IPEndPoint(IPAddress.Loopback, chosen) } };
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

        await Task.Delay(Timeout.Infinite, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return ExitCode.Done;
    }
}
