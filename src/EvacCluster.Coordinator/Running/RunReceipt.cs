using System.Diagnostics;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Protocol;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Storage;
using EvacCluster.Studies.Storage.Tables;

namespace EvacCluster.Coordinator.Running;

/// <summary>What <c>evac run</c> tells the user at its end.</summary>
internal static class RunReceipt
{
    /// <summary>Writes the result files, and prints their summary.</summary>
    public static void Finish(StudyRun run, string folder, bool withReport, bool asJson, Stopwatch clock)
    {
        using var stored = run.Read();
        var table = new SummaryTable(stored.SummaryHeader(), Ranking.For(stored.Info.Replications));
        var models = new HashSet<string>();
        int? firstFailed = null;
        run.WriteResults(withReport, point =>
        {
            table.Add(point);
            models.Add(point.Model);
            firstFailed ??= point.Failed > 0 ? point.Point : null;
        });

        if (asJson)
        {
            SummaryJson.Print(stored.SummaryHeader(), stored.Summaries());
        }
        else
        {
            PrintIfPossible(table);
        }

        if (firstFailed is { } index)
        {
            PrintFailure(stored, stored.PointAt(index));
        }

        Notices.PrintIfUncalibrated(models);
        var (progress, shown) = (run.Progress, TextTable.Printable(folder));
        Console.Error.WriteLine(
            $"Ran {Figures.Count(progress.Done - progress.Reused, "replication")} in {ProgressDisplay.Duration(clock.Elapsed)}"
            + (progress.Reused > 0 ? $"; {progress.Reused:N0} were stored already." : "."));
        Console.Error.WriteLine(
            $"Results are in {shown}{(withReport ? $"; open {Path.Combine(shown, ResultFileNames.Report)}" : "")}");
    }

    public static void Interrupted(StudyRun run, string folder) => Console.Error.WriteLine(
        $"Stopped with {run.Progress.Done:N0} of {Figures.Count(run.Progress.Planned, "replication")} stored. "
        + "Run the same command to continue; "
        + $"'evac report {TextTable.Printable(ShellWords.Quote(folder))}' shows what is there.");

    // The table only repeats the result files. JSON is what a script asked for, so failing to write that stays an error.
    private static void PrintIfPossible(SummaryTable table)
    {
        try
        {
            table.Print();
        }
        catch (IOException failure)
        {
            Console.Error.WriteLine($"warning: The summary cannot be printed ({failure.Message}). It is in summary.csv.");
        }
    }

    private static void PrintFailure(StoredStudy stored, StoredPoint point)
    {
        var failed = stored.Results(point).First(result => result.Status == ReplicationStatus.Failed);
        Console.Error.WriteLine(
            $"error: Replication {failed.Replication} of point {point.Index} failed: {TextTable.Printable(failed.Error)}");
    }
}
