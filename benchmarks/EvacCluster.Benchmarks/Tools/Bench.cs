using System.Net;
using System.Net.Sockets;
using EvacCluster.Actors.Networking;

namespace EvacCluster.Benchmarks.Tools;

/// <summary>
/// A scratch folder with a key, and tools started in it on loopback. They are EVAC and EVAC_NODE if those are set, and otherwise
/// built from the checkout.
/// </summary>
internal sealed class Bench : IDisposable
{
    /// <summary>One person beside the door.</summary>
    public const string Trivial = """map: {grid: "####\n#@.A\n####"}, model: floor-field""";

    private static readonly Lazy<string> EvacPath = new(() => Locate("EVAC", "EvacCluster.Coordinator", "evac"));
    private static readonly Lazy<string> NodePath = new(() => Locate("EVAC_NODE", "EvacCluster.Node", "evac-node"));

    private readonly string folder = Directory.CreateTempSubdirectory("evac-bench-").FullName;
    private readonly List<RunningTool> tools = [];
    private readonly string api = FreeAddress();
    private int jobs;

    public Bench()
    {
        _ = (EvacPath.Value, NodePath.Value);
        ClusterKey.Generate(PathOf("key"));
    }

    public string ClusterAddress { get; } = FreeAddress();

    public string PathOf(string name) => Path.Combine(folder, name);

    /// <summary>Writes a study file with these settings, and returns its path.</summary>
    public string Study(string settings)
    {
        var path = PathOf($"{Path.GetRandomFileName()}.yaml");
        File.WriteAllText(path, $"{{{settings}}}");
        return path;
    }

    public RunningTool Start(string program, string[] arguments)
    {
        tools.Add(new RunningTool(program, folder, arguments));
        return tools[^1];
    }

    public RunningTool Evac(params string[] arguments) => Start(EvacPath.Value, arguments);

    public RunningTool Node() => Start(NodePath.Value, ["--join", ClusterAddress, "--key", "key", "--threads", "1"]);

    public RunningTool Serve(int threads)
    {
        var server = Evac(
            "serve", "--data", "data", "--api", api, "--listen", ClusterAddress, "--key", "key", "--threads", $"{threads}");
        server.WaitUntil(() => server.Count("Submit studies") > 0);
        return server;
    }

    /// <summary>Runs a study on the server, and returns the seconds from its acceptance to its written CSV files.</summary>
    public double RunJob(RunningTool server, string study)
    {
        Evac("submit", study, "--to", api, "--key", "key").Finish();
        var job = PathOf($"data/{++jobs}");
        server.WaitUntil(() => server.Count(": complete") == jobs);
        return (File.GetLastWriteTimeUtc($"{job}/results/summary.csv") - File.GetLastWriteTimeUtc($"{job}/study.pb"))
            .TotalSeconds;
    }

    public void Dispose()
    {
        tools.ForEach(tool => tool.Dispose());
        Directory.Delete(folder, recursive: true);
    }

    private static string Locate(string variable, string project, string tool)
    {
        if (Environment.GetEnvironmentVariable(variable) is { Length: > 0 } given)
        {
            return Path.GetFullPath(given);
        }

        ChildProcess.Run("dotnet", "build", "-c", "Release", Repository.PathOf($"src/{project}"));
        return Repository.PathOf($"artifacts/bin/{project}/release/{tool}");
    }

    private static string FreeAddress()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return listener.LocalEndpoint.ToString()!;
    }
}
