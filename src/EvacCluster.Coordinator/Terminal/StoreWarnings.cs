using EvacCluster.Studies.Results;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Coordinator.Terminal;

/// <summary>What anybody who takes figures from a store must be told about it.</summary>
internal static class StoreWarnings
{
    public static void Print(StoredStudy study)
    {
        var progress = study.Progress;
        if (!study.IsFinished)
        {
            Console.Error.WriteLine(
                $"warning: The study is incomplete, with {progress.Done:N0} of {progress.Planned:N0} runs. " +
                "'evac run' continues it.");
        }

        if (progress.Failed > 0)
        {
            Console.Error.WriteLine($"warning: {Figures.Count(progress.Failed, "run")} failed. 'evac run' tries again.");
        }
    }
}
