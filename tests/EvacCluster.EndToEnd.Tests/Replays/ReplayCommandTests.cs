using System.Text.Json;
using EvacCluster.EndToEnd.Tests.Processes;
using EvacCluster.Input;
using EvacCluster.Model;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Protocol.Work;
using EvacCluster.Reports.Replays;
using EvacCluster.Reports.Replays.Output;
using EvacCluster.Studies;
using EvacCluster.Studies.Storage;

namespace EvacCluster.EndToEnd.Tests.Replays;

public sealed class ReplayCommandTests(ReplayStudy study)
{
    [Fact]
    public async Task The_worst_replication_is_the_one_with_most_deaths()
    {
        var result = await study.Evac("replay", "out", "--replication", "worst", "--json");

        var answer = JsonDocument.Parse(result.Output).RootElement;
        var rows = Csv.Read(study.Scratch.PathOf("out/replications.csv")).Where(row => row["point"] == "0").ToList();
        var row = rows[answer.GetProperty("replication").GetInt32()];
        Assert.Equal(rows.Max(each => int.Parse(each["deaths"], null)), answer.GetProperty("deaths").GetInt32());
        Assert.Equal((row["seed"], row["steps"], "fatal"),
            ($"{answer.GetProperty("seed")}", $"{answer.GetProperty("steps")}", row["status"]));
        Assert.True(answer.GetProperty("ends_as_stored").GetBoolean());
        Assert.True(File.Exists(study.Scratch.PathOf($"out/replay-0-{row["replication"]}.html")));
    }

    [Fact]
    public void Runs_are_ordered_by_deaths_then_by_people_inside_then_by_time()
    {
        ReplicationResult[] results =
        [
            new() { Replication = 0, People = 9, Evacuated = 9, Steps = 70 },
            new() { Replication = 1, People = 9, Evacuated = 8, Deaths = 1, Steps = 10 },
            new() { Replication = 2, People = 9, Evacuated = 5, Steps = 20 },
            new() { Replication = 3, People = 9, Evacuated = 9, Steps = 50 },
            new() { Replication = 4, People = 9, Evacuated = 9, Steps = 60 },
            new() { Replication = 5, Status = ReplicationStatus.Failed },
        ];

        Assert.Equal(1, ReplicationChoice.Find("worst", results));
        Assert.Equal(2, ReplicationChoice.Find("worst", results.Where(result => result.Deaths == 0)));
        Assert.Equal(0, ReplicationChoice.Find("median", results));
        Assert.Throws<InputException>(() => ReplicationChoice.Find("median", results[5..]));
        Assert.Throws<InputException>(() => ReplicationChoice.Find("-1", results));
    }

    [Theory]
    [InlineData("out/results.db")]
    [InlineData("out/summary.csv")]
    [InlineData("out/report.html")]
    [InlineData("mine.txt")]
    [InlineData("mine.html")]
    [InlineData("mine")]
    [InlineData("store.sqlite")]
    public async Task A_file_that_is_no_replay_is_never_replaced(string name)
    {
        await study.Replay("fire");
        var path = study.Scratch.PathOf(name);
        if (name.StartsWith("mine", StringComparison.Ordinal))
        {
            File.WriteAllText(path, "my own");
        }
        else if (name == "store.sqlite")
        {
            File.CreateSymbolicLink(path, study.Scratch.PathOf("out/results.db"));
        }

        Assert.Throws<InputException>(() => ReplayTarget.Of(path));
    }

    [Theory]
    [InlineData(".html")]
    [InlineData(".txt")]
    [InlineData(".sqlite")]
    public async Task An_earlier_replay_is_replaced(string ending)
    {
        var (first, second) = (await study.Replay("fire", "0"), await study.Replay("fire", "1"));
        var path = study.Write(first, ending);

        ReplayTarget.Of(path).Write(second, every: null, Assert.Fail, CancellationToken.None);

        Assert.Equal(File.ReadAllBytes(study.Write(second, ending)), File.ReadAllBytes(path));
    }

    [Fact]
    public async Task A_replication_that_was_never_run_is_shown_as_unchecked()
    {
        var replay = await study.Replay("fire", "500");

        Assert.False(replay.EndsAsStored);
        Assert.Contains("could not be checked", File.ReadAllText(study.Write(replay, ".html")));
    }

    [Theory]
    [InlineData(0, 1, "error: The replay does not end as stored")]
    [InlineData(1, 2, "the same seed would show another run than the stored one")]
    public async Task Another_ending_or_revision_is_an_error(int revisionsApart, int exitCode, string message)
    {
        using var folder = new ScratchFolder();
        var scenario = Scenario.Of(
            TextMap.Parse("#####\n#@..A\n#####"), new Revised(ModelCatalog.Find("floor-field")!, revisionsApart));
        var point = new StudyPoint(0, "", [], scenario, studySeed: 1);
        var old = new Study { Name = "old", Seed = 1, Replications = new(1, 1), PointCount = 1, PointAt = _ => point };
        using (var ledger = StudyLedger.Open(folder.Root, old))
        {
            var outcome = scenario.Model.Create(scenario).Run(Seeds.Of(1, 0));
            var altered = ResultCodec.Encode(0, Seeds.Of(1, 0), outcome with { Steps = outcome.Steps + 1 });
            ledger.Commit([new CompletedBatch(ledger.TakeWork()!.PointId, "test", [altered])]);
        }

        var result = await Tool.Evac(folder.Root, "replay", ".", "--to", "replay.html");

        Assert.Contains(message, result.Errors);
        Assert.Equal((exitCode, false), (result.ExitCode, File.Exists(folder.PathOf("replay.html"))));
        Assert.DoesNotContain("ends as stored", result.Output);
    }

    private sealed class Revised(EvacuationModel model, int revisionsApart) : EvacuationModel
    {
        public override string Name => model.Name;

        public override string Summary => model.Summary;

        public override int Revision => model.Revision + revisionsApart;

        public override IReadOnlyList<Parameter> Parameters => model.Parameters;

        public override ObservableSimulation CreateObservable(Scenario scenario) => model.CreateObservable(scenario);
    }
}
