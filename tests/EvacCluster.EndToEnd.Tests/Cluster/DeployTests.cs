using System.Globalization;
using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using EvacCluster.EndToEnd.Tests.Processes;
using YamlDotNet.RepresentationModel;

namespace EvacCluster.EndToEnd.Tests.Cluster;

/// <summary>Runs the command lines in deploy/ as plain processes, with only their addresses and folders changed.</summary>
public sealed partial class DeployTests : IDisposable
{
    private readonly Testbed bed = new();

    public DeployTests()
    {
        bed.Environment["PATH"] = $"{bed.Folder.Root}:{Tool.Home}:{Environment.GetEnvironmentVariable("PATH")}";

        // As in the image that the Dockerfile starts from.
        bed.Environment["ASPNETCORE_HTTP_PORTS"] = "8080";
    }

    public void Dispose() => bed.Dispose();

    [Theory]
    [InlineData("compose")]
    [InlineData("kubernetes")]
    [InlineData("systemd")]
    public async Task The_coordinator_and_node_of_a_deployment_run_a_study(string kind)
    {
        var commands = Directory.GetFiles(Checkout.PathOf($"deploy/{kind}")).SelectMany(CommandsIn).ToList();
        Directory.CreateDirectory(bed.Folder.PathOf("keys"));
        var keygen = commands.Find(command => command[0] == "sh") ?? ["evac", "keygen", "/keys/cluster.key"];
        Assert.Equal(0, (await Start(keygen, "").Finish()).ExitCode);

        var server = Start(commands.Single(command => command is ["evac", "serve", ..]), bed.HttpAddress);
        var node = Start(commands.Single(command => command[0] == "evac-node"), Testbed.FreeAddress());
        await node.WaitForMessage("Joined");
        await server.WaitForMessage("Submit studies");

        Assert.Equal(0, (await bed.Client("submit", Testbed.Short, "--wait", "--key", "keys/cluster.key")).ExitCode);
        Assert.Equal("ok\n", await Testbed.TryGet($"http://{bed.HttpAddress}/healthz"));
    }

    [Theory]
    [InlineData("exec \"$@\"", 0, "Ran 20 replications")]
    [InlineData("exit 127", 1, "No evac-node is running")]
    [InlineData("exec sleep 100", 1, "No node has joined")]
    public async Task The_Slurm_script_runs_a_study_or_gives_up_its_allocation(string srun, int exitCode, string message)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This needs bash and GNU's tools.");
        bed.Folder.Write("srun", $"#!/bin/bash\nwhile [[ $1 == --* ]]; do shift; done\n{srun}\n");
        bed.Folder.Write("scontrol", "#!/bin/sh\necho '  NodeAddr=127.0.0.1 NodeHostName=other'\n");
        bed.Folder.Write("scancel", "#!/bin/sh\nexit 1\n");
        bed.Folder.Write(
            "study.sbatch", File.ReadAllText(Checkout.PathOf("deploy/slurm/study.sbatch")).Replace("0.0.0.0", "127.0.0.1"));
        bed.Environment["SLURM_JOB_ID"] = $"{IPEndPoint.Parse(bed.ClusterAddress).Port - 10_000}";
        (bed.Environment["SLURMD_NODENAME"], bed.Environment["SLURM_CPUS_PER_TASK"]) = ("no host name", "1");
        bed.Environment["EVAC_JOIN_SECONDS"] = exitCode == 0 ? "300" : "1";

        var job = await bed.Start(
            "sh", "-ec", $"chmod +x srun sc*; evac keygen key; exec bash study.sbatch {Testbed.Short} key --out out").Finish();

        Assert.Contains(message, job.Errors);
        Assert.Equal(exitCode, job.ExitCode);
    }

    [Fact]
    public async Task The_local_cluster_script_runs_a_study_and_stops_its_processes()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This needs bash.");
        var port = IPEndPoint.Parse(bed.ClusterAddress).Port;
        bed.Environment["PORT"] = port.ToString(CultureInfo.InvariantCulture);
        var cluster = bed.Start("bash", Checkout.PathOf("deploy/local-cluster.sh"), "1");
        await cluster.WaitForMessage("Submit studies");

        await Tool.EvacSucceeds(bed.Folder.Root, "submit", Testbed.Short, "--wait", "--to", $"127.0.0.1:{port + 1}");
        cluster.Signal("TERM");

        Assert.Equal(0, (await cluster.Finish()).ExitCode);
        Assert.Contains("Stopped.", cluster.Errors);
    }

    [Fact]
    public void Every_YAML_and_JSON_file_parses_and_Compose_mounts_only_what_exists()
    {
        var deploy = Checkout.PathOf("deploy");
        Assert.All(Directory.GetFiles(deploy, "*.y*ml", SearchOption.AllDirectories), file => Assert.NotEmpty(NodesOf(file)));
        Assert.All(Directory.GetFiles(deploy, "*.json", SearchOption.AllDirectories), file =>
            JsonDocument.Parse(File.ReadAllText(file)).Dispose());

        var mounts = NodesOf($"{deploy}/compose/compose.yaml").OfType<YamlScalarNode>().Where(
            text => text.Value!.StartsWith('.')).ToList();
        Assert.NotEmpty(mounts);
        Assert.All(mounts, mount => Assert.True(Path.Exists($"{deploy}/compose/{mount.Value!.Split(':')[0]}"), mount.Value));
    }

    private static IEnumerable<YamlNode> NodesOf(string file)
    {
        var yaml = new YamlStream();
        yaml.Load(new StringReader(File.ReadAllText(file)));
        return yaml.SelectMany(document => document.AllNodes);
    }

    private static IEnumerable<string[]> CommandsIn(string file) => file.EndsWith(".service", StringComparison.Ordinal)
        ? ExecStart().Matches(File.ReadAllText(file)).Select(match => match.Groups[1].Value.Split(' '))
        : NodesOf(file).OfType<YamlMappingNode>().Where(map => map.Children.ContainsKey("command"))
            .Select(map => ((YamlSequenceNode)map["command"]).Select(word => word.ToString()).ToArray());

    [GeneratedRegex(@"^ExecStart=\S+/(evac.*)$", RegexOptions.Multiline)]
    private static partial Regex ExecStart();

    private Tool Start(string[] command, string http) => bed.Start("env", command.Select(word => word switch
    {
        "0.0.0.0:7400" or "coordinator:7400" or "${COORDINATOR}" => bed.ClusterAddress,
        "0.0.0.0:7401" => bed.ApiAddress,
        "0.0.0.0:7402" => http,
        "/data" or "%S/evac" => "data",
        _ => word.Replace("/keys/", "keys/").Replace("%d/", "keys/"),
    }));
}
