using System.Net;
using System.Net.Sockets;
using EvacCluster.Actors.Networking;

namespace EvacCluster.Benchmarks.Tools;

/// <summary>A scratch folder with a key, and the installed tools started in it on loopback.</summary>
internal sealed class Bench : IDisposable
{
    /// <summary>One person beside the door.</summary>
    public const string Trivial = """map: {grid: "####\n#@.A\n####"}, model: floor-field""";

    private readonly string folder = Directory.CreateTempSubdirectory("evac-bench-").FullName;
    private readonly List<RunningTool> tools = [];
    private readonly string api = FreeAddress();
    private int jobs;

    public Bench() => ClusterKey.Generate(PathOf("key"));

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

    public RunningTool Evac(params string[] arguments) => Start(ToolPaths.InstalledEvac, arguments);

    public RunningTool Node() => Start(ToolPaths.InstalledNode, ["--join", ClusterAddress, "--key", "key", "--threads", "1"]);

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

    private static string FreeAddress()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return listener.LocalEndpoint.ToString()!;
    }
}
