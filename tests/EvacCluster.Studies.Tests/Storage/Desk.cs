using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Protocol.Work;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Sqlite;
using EvacCluster.Studies.Tests.Definition;

namespace EvacCluster.Studies.Tests.Storage;

/// <summary>A real results folder, and a worker that does what its ledger gives out.</summary>
internal sealed class Desk : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public string Folder => scratch.Root;

    public string StorePath => StoreFile.PathIn(Folder);

    /// <summary>Changes a result before it is stored.</summary>
    public Action<ReplicationResult> Alter { get; set; } = _ => { };

    public static Study Study(string more) => StudyText.Read(StudyText.Start + more);

    public static List<WorkRange> TakeAll(IStudyLedger ledger)
    {
        var ranges = new List<WorkRange>();
        while (ledger.TakeWork() is { } range)
        {
            ranges.Add(range);
        }

        return ranges;
    }

    public static void Fail(ReplicationResult result) => (result.Status, result.Error) = (ReplicationStatus.Failed, "It broke.");

    public StudyLedger Open(Study study) => StudyLedger.Open(Folder, study);

    public StoredStudy Read() => StoredStudy.Open(Folder);

    public CompletedBatch Work(IStudyLedger ledger, WorkRange range, string node = "here")
    {
        var plan = PlanCodec.Decode(ledger.PlanOf(range.Scenario.PlanHash));
        var uncertain = new UncertainScenario(range.Scenario, range.StudySeed);
        Simulation Create(ScenarioData data)
        {
            var scenario = ScenarioCodec.Decode(data, plan, hash => SmokeFieldCodec.Decode(ledger.BlobOf(hash)));
            return scenario.Model.Create(scenario);
        }

        var shared = range.Scenario.Uncertainty is null ? Create(range.Scenario) : null;
        var results = Enumerable.Range(range.First, range.Count).Select(replication =>
        {
            var (drawn, seed) = (uncertain.Draw(replication), Seeds.Of(range.StudySeed, replication));
            return drawn.AddValuesTo(ResultCodec.Encode(replication, seed, (shared ?? Create(drawn.Data)).Run(seed)));
        }).ToList();
        results.ForEach(Alter);
        return new CompletedBatch(range.PointId, node, results);
    }

    /// <summary>Runs what is missing, and returns the ranges that it took.</summary>
    public List<WorkRange> Finish(Study study)
    {
        using var ledger = Open(study);
        var all = new List<WorkRange>();
        while (TakeAll(ledger) is [_, ..] ranges)
        {
            ledger.Commit([.. ranges.Select(range => Work(ledger, range))]);
            all.AddRange(ranges);
        }

        Assert.Equal(ledger.Progress.Planned, ledger.Progress.Done);
        return all;
    }

    /// <summary>Writes the result files, and returns the content of all three.</summary>
    public string WriteFiles()
    {
        using var stored = Read();
        ResultFiles.Write(stored, Folder);
        return File.ReadAllText(PathOf(ResultFileNames.Replications)) + File.ReadAllText(PathOf(ResultFileNames.Summary))
            + Convert.ToHexString(File.ReadAllBytes(PathOf(ResultFileNames.SummaryMessage)));
    }

    public string PathOf(string name) => scratch.PathOf(name);

    public void Sql(string script)
    {
        using var database = new Database(StorePath, create: true);
        database.Execute(script);
    }

    public void Dispose() => scratch.Dispose();
}
