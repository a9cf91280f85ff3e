using EvacCluster.Input;
using EvacCluster.Model;

namespace EvacCluster.Coordinator.Terminal;

/// <summary>What the user should know beside a result, on standard error.</summary>
internal static class Notices
{
    public static void Print(IEnumerable<Problem> problems)
    {
        foreach (var problem in problems)
        {
            Console.Error.WriteLine(TextTable.Printable(problem.ToString()));
        }
    }

    public static void PrintIfUncalibrated(IEnumerable<string> models)
    {
        var textbook = models.Where(name => ModelCatalog.Find(name) is { IsCalibrated: false })
            .Order(StringComparer.Ordinal).ToList();
        if (textbook.Count > 0)
        {
            Console.Error.WriteLine(
                $"Note: the seconds of {string.Join(", ", textbook)} are not calibrated to real people. "
                + $"For a real building, use the model '{ModelCatalog.DefaultName}'.");
        }
    }
}
