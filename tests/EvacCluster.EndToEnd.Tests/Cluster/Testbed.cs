using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using EvacCluster.Actors.Networking;
using EvacCluster.EndToEnd.Tests.Processes;
using EvacCluster.Input;
using EvacCluster.Protocol;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Storage;
using Grpc.Net.Client;

namespace EvacCluster.EndToEnd.Tests.Cluster;

/// <summary>A folder with studies, and real coordinators and nodes on loopback that end with the test.</summary>
internal sealed class Testbed : IDisposable
{
    /// <summary>A few seconds of work, so that a fault can strike while it runs.</summary>
    public const string Long = "long.yaml";
    public const string Short = "short.yaml";

    private static readonly Lazy<Task<byte[]>> Reference = new(async () =>
    {
        using var bed = new Testbed();
        await Tool.EvacSucceeds(bed.Folder.Root, "run", Long, "--threads", "1", "--no-report", "--out", "out");
        return await File.ReadAllBytesAsync(bed.Folder.PathOf("out/replications.csv"));
    });

    private static int lastPort = Random.Shared.Next(10_000, 25_000);

    private readonly Stack<IDisposable> started = [];
    private JobService.JobServiceClient? api;

    public Testbed()
    {
        Folder.Write("room.map", Checkout.Map("one-door"));
        Folder.Write(Long, "{map: room.map, model: floor-field, people: 750, sweep: {ks: [2, 3]}, replications: 500}");
        Folder.Write(Short, "{map: room.map, model: floor-field, people: 20, replications: 20}");
    }

    public ScratchFolder Folder { get; } = new();

    public string ClusterAddress { get; } = FreeAddress();

    public string ApiAddress { get; } = FreeAddress();

    public string HttpAddress { get; } = FreeAddress();

    public Dictionary<string, string> Environment { get; } = [];

    /// <summary>
    /// From below the ports that the system hands out by itself, so that no node takes it meanwhile. No other test gets it, or
    /// the two after it, while its owner has yet to listen.
    /// </summary>
    public static string FreeAddress()
    {
        while (true)
        {
            try
            {
                using var listener = new TcpListener(IPAddress.Loopback, Interlocked.Add(ref lastPort, 3));
                listener.Start();
                return listener.LocalEndpoint.ToString()!;
            }
            catch (SocketException taken) when (taken.SocketErrorCode == SocketError.AddressAlreadyInUse)
            {
            }
        }
    }

    public static int Count(Tool tool, string message) => Regex.Count(tool.Errors, Regex.Escape(message));

    public static async Task<string?> TryGet(string url)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        try
        {
            return await client.GetStringAsync(url);
        }
        catch (HttpRequestException)
        {
            return null;
        }
    }

    public static async Task WaitForPage(Tool server, string url, Func<string, bool> isReady)
    {
        var deadline = DateTime.UtcNow.AddMinutes(3);
        while (await TryGet(url) is var page && (page is null || !isReady(page)))
        {
            Assert.True(DateTime.UtcNow < deadline, $"Gave up waiting for {url}, which says:\n{page}\n{server.Errors}");
            await Task.Delay(200);
        }
    }

    public Tool Start(string program, params IEnumerable<string> arguments) =>
        Own(new Tool(program, Folder.Root, arguments, Environment));

    public Tool StartRun(params string[] more) =>
        Start(Tool.EvacPath, ["run", Long, "--threads", "0", "--listen", ClusterAddress, "--no-report", "--out", "out", .. more]);

    public Tool StartNode(params string[] more) =>
        Start(Tool.NodePath, ["--join", ClusterAddress, .. more.Contains("--threads") ? more : ["--threads", "1", .. more]]);

    public async Task<Tool> StartServer(params string[] more)
    {
        var server = Start(Tool.EvacPath, ["serve", "--data", "data", "--api", ApiAddress, .. more]);
        await server.WaitForMessage("Submit studies");
        return server;
    }

    /// <summary>A server that leaves the work to nodes.</summary>
    public Task<Tool> StartCoordinator(params string[] more) =>
        StartServer(["--threads", "0", "--listen", ClusterAddress, .. more]);

    public Task<ToolResult> Client(params string[] arguments) => Tool.Evac(Folder.Root, [.. arguments, "--to", ApiAddress]);

    public GrpcChannel Channel(string url, SocketsHttpHandler? handler = null) =>
        Own(GrpcChannel.ForAddress(
            url, new GrpcChannelOptions { HttpHandler = handler ?? Transport.CreateHandler(null), DisposeHttpClient = true }));

    public JobService.JobServiceClient Api() => api ??= new(Channel($"http://{ApiAddress}"));

    public JobStatus Job(string id) => Api().GetJob(new JobRequest { JobId = id });

    /// <summary>Returns the job's results folder.</summary>
    public async Task<string> Submit(string study, params string[] overrides)
    {
        var job = await Api().SubmitAsync(new SubmitRequest { Study = StudyReader.Load(Folder.PathOf(study), overrides).Bundle });
        return $"data/{job.JobId}/results";
    }

    public (long Done, bool IsFinished) ProgressOf(string results)
    {
        try
        {
            using var stored = StoredStudy.Open(Folder.PathOf(results));
            return (stored.Progress.Done, stored.IsFinished);
        }
        catch (Exception early) when (early is InputException or Protocol.Work.LedgerException)
        {
            return (0, false);
        }
    }

    public void DamageStore(string results)
    {
        using var store = File.OpenWrite(Folder.PathOf($"{results}/results.db"));
        store.Seek(-4096, SeekOrigin.End);
        store.Write(Enumerable.Repeat((byte)0x55, 4096).ToArray());
    }

    /// <summary>Sends a signal once the study has some results but not all.</summary>
    public async Task SignalMidway(string results, string signal, params Tool[] victims)
    {
        await victims[0].WaitUntil(() => ProgressOf(results).Done > 0, "the first results");
        Array.ForEach(victims, victim => victim.Signal(signal));
        Assert.False(ProgressOf(results).IsFinished, "The study ended before the fault. Make it longer.");
    }

    public async Task AssertSameAsLocalRun(Tool coordinator, string results)
    {
        await coordinator.WaitUntil(() => File.Exists(Folder.PathOf($"{results}/summary.csv")), "the study to end");
        Assert.Equal(await Reference.Value, await File.ReadAllBytesAsync(Folder.PathOf($"{results}/replications.csv")));
    }

    public void Dispose()
    {
        while (started.TryPop(out var last))
        {
            last.Dispose();
        }

        Folder.Dispose();
    }

    private T Own<T>(T thing)
        where T : IDisposable
    {
        started.Push(thing);
        return thing;
    }
}
