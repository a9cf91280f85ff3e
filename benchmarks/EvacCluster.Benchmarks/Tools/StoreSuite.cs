using EvacCluster.Input;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Benchmarks.Tools;

/// <summary>Takes the real tool through very large studies of trivial replications: run, kill half way, resume, export.</summary>
internal static class StoreSuite
{
    private const string MillionPoints =
        "replications: 1, sweep: {ks: {from: 1, to: 1.999, step: 0.001}, friction: {from: 0, to: 0.0999, step: 0.0001}}";

    private static readonly Target Memory = Target.AtMost(400);
    private static readonly Target Start = Target.AtMost(3);

    public static void Run(Scorecard card)
    {
        card.Heading("The store, through the real tool on all cores. It needs 4 GB in the temporary folder");
        Measure(card, "5 million replications", "replications: 5000000", 5_000_000, Target.AtLeast(50_000));
        Measure(card, "a million points", MillionPoints, 1_000_000, rate: null);
    }

    private static void Measure(Scorecard card, string name, string settings, long total, Target? rate)
    {
        if (!card.Wants(name))
        {
            return;
        }

        using var bench = new Bench();
        string[] command = ["run", bench.Study($"{Bench.Trivial}, {settings}"), "--out", "out"];
        var run = bench.Evac(command);
        card.Row($"{name}: run, until the first is stored", run.WaitUntil(() => Stored(bench) > 0), "s", Start);
        var seconds = run.WaitUntil(() => Stored(bench) >= total / 2);
        run.Kill();
        var before = Stored(bench);
        card.Row($"{name}: run, replications stored", before / seconds, "/s", rate, "killed half way");
        card.Row($"{name}: run, peak memory", run.PeakMegabytes, "MB", Memory);

        var resume = bench.Evac(command);
        card.Row($"{name}: resume, until one more is stored", resume.WaitUntil(() => Stored(bench) > before), "s", Start);
        seconds = resume.WaitUntil(() => Stored(bench) == total);
        card.Row($"{name}: resume, replications stored", (total - before) / seconds, "/s", rate);
        card.Row($"{name}: resume, writing files and report", resume.Finish() - seconds, "s", null);
        card.Row($"{name}: resume, peak memory", resume.PeakMegabytes, "MB", Memory);

        foreach (var format in new[] { "csv", "parquet", "protobuf" })
        {
            var export = bench.Evac("export", "out", "--format", format, "--to", $"export.{format}");
            seconds = export.Finish();
            card.Row($"{name}: export {format}, peak memory", export.PeakMegabytes, "MB", Memory, $"{total / seconds:N0} rows/s");
        }
    }

    private static long Stored(Bench bench)
    {
        try
        {
            using var stored = StoredStudy.Open(bench.PathOf("out"));
            return stored.Progress.Done;
        }
        catch (InputException)
        {
            // The run has not made its store yet.
            return 0;
        }
    }
}
