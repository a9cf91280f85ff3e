using System.CommandLine;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Reports.Report;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Coordinator.Commands;

internal sealed class ReportCommand : ICommandDefinition
{
    public Command Create()
    {
        var command = new Command(
            "report", "Write report.html and the CSV files from stored results, also of an unfinished study")
        {
            CommonOptions.ResultsFolder,
        };
        command.SetAction(
            (parsed, cancellation) => Task.FromResult(Run(parsed.GetRequiredValue(CommonOptions.ResultsFolder), cancellation)));
        return command;
    }

    private static int Run(string folder, CancellationToken cancellation)
    {
        using var study = StoredStudy.Open(folder, cancellation);
        StudyReport.WriteWithResultFiles(study, folder, observe: null, cancellation);
        StoreWarnings.Print(study);
        Console.WriteLine(TextTable.Printable(Path.Combine(folder, ResultFileNames.Report)));
        return ExitCode.Done;
    }
}
