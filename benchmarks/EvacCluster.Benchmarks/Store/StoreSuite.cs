using EvacCluster.Studies.Input;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Benchmarks.Store;

/// <summary>Takes the real tool through very large studies of trivial replications: run, kill half way, resume, export.</summary>
internal static class StoreSuite
{
    private const string Trivial = "map: {grid: \"####\\n#@.A\\n####\"}\nmodel: floor-field\n";
    private const string MillionPoints =
        "sweep: {ks: {from: 1, to: 1.999, step: 0.001}, friction: {from: 0, to: 0.0999, step: 0.0001}}\n";

    private static readonly Target Memory = Target.AtMost(400);

    public static void Run(Scorecard scorecard)
    {
        scorecard.Heading("The store, through the real tool on all cores. It needs 4 GB in the temporary folder");
        Measure(scorecard, "5 million replications", Trivial + "replications: 5000000", 5_000_000, Target.AtLeast(50_000));
        Measure(scorecard, "a million points", Trivial + MillionPoints + "replications: 1", 1_000_000, rate: null);
    }

    private static void Measure(Scorecard scorecard, string name, string studyText, long total, Target? rate)
    {
        if (!scorecard.Wants(name))
        {
            return;
        }

        var scratch = Directory.CreateTempSubdirectory("evac-benchmark-").FullName;
        var (study, folder) = (Path.Combine(scratch, "study.yaml"), Path.Combine(scratch, "results"));
        try
        {
            File.WriteAllText(study, studyText);
            using (var run = new WatchedTool("run", study, "--out", folder))
            {
                scorecard.Row(
                    $"{name}: run, until the first is stored", run.WaitUntil(() => Stored(folder) > 0), "s", Target.AtMost(3));
                var seconds = run.WaitUntil(() => Stored(folder) >= total / 2);
                scorecard.Row($"{name}: run, replications stored", Stored(folder) / seconds, "/s", rate, "killed half way");
                scorecard.Row($"{name}: run, peak memory", run.PeakMegabytes, "MB", Memory);
            }

            var before = Stored(folder);
            using (var resume = new WatchedTool("run", study, "--out", folder))
            {
                scorecard.Row($"{name}: resume, until one more is stored", resume.WaitUntil(() => Stored(folder) > before), "s",
                    Target.AtMost(3));
                var seconds = resume.WaitUntil(() => Stored(folder) == total);
                scorecard.Row($"{name}: resume, replications stored", (total - before) / seconds, "/s", rate);
                scorecard.Row($"{name}: resume, writing files and report", resume.Finish() - seconds, "s", null);
                scorecard.Row($"{name}: resume, peak memory", resume.PeakMegabytes, "MB", Memory);
            }

            foreach (var format in new[] { "csv", "parquet", "protobuf" })
            {
                using var export = new WatchedTool("export", folder, "--format", format, "--to", Path.Combine(scratch, "export"));
                var seconds = export.Finish();
                scorecard.Row(
                    $"{name}: export {format}, peak memory", export.PeakMegabytes, "MB", Memory, $"{total / seconds:N0} rows/s");
            }
        }
        finally
        {
            Directory.Delete(scratch, recursive: true);
        }
    }

    private static long Stored(string folder)
    {
        try
        {
            using var stored = StoredStudy.Open(folder);
            return stored.Progress.Done;
        }
        catch (InputException)
        {
            // The run has not made its store yet.
            return 0;
        }
    }
}
