using System.CommandLine;
using EvacCluster.Actors;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Networking;
using EvacCluster.Actors.Scheduling;
using EvacCluster.Actors.Working;

namespace EvacCluster.Coordinator.Options;

/// <summary>The flags of every command that starts a coordinator.</summary>
internal static class HostingOptions
{
    public static Option<int?> Threads { get; } = new("--threads")
    {
        Description = "Worker threads here; 0 leaves the work to nodes [default: one for each core]",
        HelpName = "N",
    };

    public static Option<string> Listen { get; } = Address("--listen", "Let nodes join at this address [port: 7400]");

    public static Option<string> Advertise { get; } = Address(
        "--advertise", "The address that nodes dial, if it is not --listen");

    public static Option<string> Http { get; } = Address(
        "--http", "Serve the dashboard, /metrics and /healthz here [port: 7402]");

    public static Option<string> Key { get; } = new("--key")
    {
        Description = "The key from 'evac keygen'; needed off loopback",
        HelpName = "FILE",
    };

    public static Option<int?> NodeTimeout { get; } = new("--node-timeout")
    {
        Description = "Give a silent node's work to others after this long [default: 10]",
        HelpName = "SECONDS",
    };

    public static void AddTo(Command command) =>
        Array.ForEach<Option>([Threads, Listen, Advertise, Key, Http, NodeTimeout], command.Add);

    public static Option<string> Address(string name, string description) =>
        new(name) { Description = description, HelpName = "HOST[:PORT]" };

    /// <summary>Reads those of the flags that the command has.</summary>
    public static CoordinatorOptions Read(ParseResult given)
    {
        var listen = given.GetValue(Listen);
        var threads = NodeSettings.CheckThreads(given.GetValue(Threads), least: 0);
        if (listen is null && (threads == 0 || given.GetValue(Advertise) is not null || given.GetValue(NodeTimeout) is not null))
        {
            var flag = threads == 0 ? "--threads 0" : given.GetValue(Advertise) is not null ? Advertise.Name : NodeTimeout.Name;
            throw new SetupException(flag, "This is for a coordinator with nodes, and none could join. Add --listen HOST:PORT.");
        }

        return new CoordinatorOptions
        {
            Threads = threads,
            Network = NetworkSettings.Parse(
                given.GetValue(Key), listen, HostAndPort.ClusterPort, given.GetValue(Advertise), given.GetValue(Http)),
            Rules = given.GetValue(NodeTimeout) switch
            {
                null => new SchedulingRules(),
                >= 3 and <= 3600 and var seconds => new SchedulingRules { Expiry = TimeSpan.FromSeconds(seconds) },
                var other => throw new SetupException(NodeTimeout.Name, $"{other} is out of range. Give 3 to 3600 seconds."),
            },
        };
    }
}
