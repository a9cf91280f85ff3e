using System.CommandLine;
using EvacCluster.Actors;
using EvacCluster.Actors.Hosting;
using EvacCluster.Actors.Http;
using EvacCluster.Actors.Networking;
using EvacCluster.Actors.Telemetry;
using EvacCluster.Actors.Working;

const int BadInput = 2;

TolerantWriter.GuardStandardError();
var join =
    new Option<string>("--join") { Description = "The coordinator's --listen address", HelpName = "HOST:PORT", Required = true };
var threads = new Option<int?>("--threads") { Description = "Worker threads [default: one for each core]", HelpName = "N" };
var key = new Option<string>("--key") { Description = "The coordinator's key; needed off loopback", HelpName = "FILE" };
var listen = Address("--listen", "Where the coordinator calls back [default: a free port, on the address that leads to it]");
var advertise = Address("--advertise", "The address that others dial, if it is not the one listened on");
var http = Address("--http", "Serve /healthz and /metrics here");
var root = new RootCommand("Lends this machine's cores to an evac coordinator, and stays up for the next one.")
{
    join, threads, key, listen, advertise, http,
};
root.SetAction(RunAsync);

var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Errors.Count > 0)
{
    Console.Error.WriteLine($"error: {string.Join(' ', parsed.Errors.Select(error => error.Message))} See 'evac-node --help'.");
    return BadInput;
}

try
{
    var grace = TimeSpan.FromSeconds(15);
    return await parsed.InvokeAsync(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = grace });
}
catch (SetupException refused)
{
    Console.Error.WriteLine(refused.Message);
    return BadInput;
}

static Option<string> Address(string name, string description) =>
    new(name) { Description = description, HelpName = "HOST[:PORT]" };

async Task<int> RunAsync(ParseResult given, CancellationToken stop)
{
    var coordinator = HostAndPort.Parse(join.Name, given.GetRequiredValue(join), HostAndPort.ClusterPort);
    var network = NetworkSettings.Parse(
        given.GetValue(key), given.GetValue(listen), 0, given.GetValue(advertise), given.GetValue(http));
    using var loadedKey = network.Key;
    var name = $"{Environment.MachineName}/{Environment.ProcessId}";
    var settings = new NodeSettings(name, NodeSettings.CheckThreads(given.GetValue(threads), least: 1));

    using var telemetry = new TelemetrySession("evac-node", isScraped: network.Http is not null, Console.Error.WriteLine);
    if (telemetry.Meter is { } meter)
    {
        Instruments.ObserveNode(meter, settings.Load);
    }

    await using var server = network.Http is null ? null : await HttpHost.StartAsync(network, telemetry);
    await new ClusterNode(coordinator, network, settings, telemetry.Log).RunAsync(stop);
    return 0;
}

// Declared here, or ASP.NET would make it public.
internal sealed partial class Program;
