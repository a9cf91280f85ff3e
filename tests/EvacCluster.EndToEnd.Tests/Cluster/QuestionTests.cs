using System.Net;
using System.Text.Json.Nodes;
using EvacCluster.EndToEnd.Tests.Processes;

namespace EvacCluster.EndToEnd.Tests.Cluster;

public sealed class QuestionTests : IDisposable
{
    private const string Room = """
        map: {grid: "##A##B##\n#......#\n#......#\n#......#\n########"}
        model: floor-field
        people: 10
        uncertain: {friction: {uniform: [0, 0.5]}}

        """;

    private readonly Testbed bed = new();

    public void Dispose() => bed.Dispose();

    [Fact]
    public async Task Run_and_submit_give_the_same_answers()
    {
        await bed.StartServer("--threads", "2");

        var solved = await Ask(
            "solve", "time_limit: 6\nsweep: {open_exits: [[A], [A, B]]}\nsolve: {vary: people, from: 1, to: 18}");
        var selected = await Ask("select", "time_limit: 5\nsweep: {ks: [0.5, 1, 5]}\nreplications: {select: best}");
        var explained = await Ask("sensitivity", "sensitivity: {samples: 256}");

        Assert.Equal("""{"open_exits":["A","B"]}""", solved["solved"]![1]!["values"]!.ToJsonString());
        Assert.True((double)solved["solved"]![0]!["value"]! < (double)solved["solved"]![1]!["value"]!);
        Assert.Equal((2, 5.0), ((int)selected["selected"]!["point"]!, (double)selected["selected"]!["values"]!["ks"]!));
        Assert.Equal(
            ("0.5", "fail"), ((string?)selected["points"]![0]!["set"]!["ks"], (string?)selected["points"]![0]!["verdict"]));
        Assert.Equal(
            1, (double)explained["sensitivity"]!["inputs"]![0]!["total"]! + (double)explained["sensitivity"]!["noise"]!, 0.25);

        bed.Folder.Write("room.wkt", "POLYGON ((0 0, 6 0, 6 2, 0 2, 0 0))");
        var placed = await Ask(
            "along-0",
            "sweep: {map.exits.A: {along: outline, width: 1.2, every: 2}}",
            "map: room.wkt\nmodel: floor-field\npeople: 9\n");
        var dots = File.ReadAllText(bed.Folder.PathOf("along-0/report.html")).Split("<title>LINESTRING").Length - 1;
        Assert.Contains(" tried of 36 points", File.ReadAllText(bed.Folder.PathOf("solve/report.html")));
        Assert.Equal((8, 8), (placed["points"]!.AsArray().Count, dots));

        // A replay fails unless it ends as the stored run did, which needs the same draws.
        await Tool.EvacSucceeds(bed.Folder.Root, "replay", "sensitivity", "--replication", "7", "--to", "replay.html");
    }

    [Fact]
    public async Task Compare_and_the_report_say_alike_that_a_ranking_turns_on_the_queue_weight()
    {
        bed.Folder.Write("doors.yaml", """
            map: {grid: "###CC#######\n#1111......B\nA1111......B\n#1111......B\n#1111......B\n############"}
            populations: [{name: crowd, people: 16, zone: 1}]
            sweep: {open_exits: [[C], [A, B]]}
            replications: 10
            """);
        await Tool.EvacSucceeds(bed.Folder.Root, "run", "doors.yaml", "--out", "doors");

        var json = await Tool.EvacSucceeds(bed.Folder.Root, "compare", "doors", "--json");
        var text = await Tool.EvacSucceeds(bed.Folder.Root, "compare", "doors");

        var finding = JsonNode.Parse(json.Output)!["queue_weight"]!;
        Assert.Equal("turns", (string?)finding["status"]);
        Assert.Equal([1, 0], finding["orders"]!.AsArray().Select(order => (int)order!["ahead"]!));
        Assert.Contains((string)finding["answer"]!, text.Output);
        var report = WebUtility.HtmlDecode(File.ReadAllText(bed.Folder.PathOf("doors/report.html")));
        Assert.Contains((string)finding["answer"]!, report);
    }

    private async Task<JsonNode> Ask(string name, string question, string scenario = Room)
    {
        bed.Folder.Write($"{name}.yaml", scenario + question);
        var local = await Tool.EvacSucceeds(bed.Folder.Root, "run", $"{name}.yaml", "--threads", "1", "--out", name, "--json");
        var remote = await bed.Client("submit", $"{name}.yaml", "--wait", "--json");

        Assert.Equal(local.Output, remote.Output);
        Assert.Contains($"<section id=\"{name}\"", File.ReadAllText(bed.Folder.PathOf($"{name}/report.html")));
        return JsonNode.Parse(local.Output)!;
    }
}
