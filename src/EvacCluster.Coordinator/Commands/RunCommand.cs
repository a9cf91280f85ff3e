using System.CommandLine;
using System.Diagnostics;
using EvacCluster.Actors;
using EvacCluster.Coordinator.Running;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Input;

namespace EvacCluster.Coordinator.Commands;

internal sealed class RunCommand : ICommandDefinition
{
    private const string JobId = "run";

    private readonly Option<string> output = new("--out") { Description = "The results folder; by default results/NAME", HelpName = "DIR" };
    private readonly Option<bool> noReport = new("--no-report") { Description = "Write no report.html" };
    private readonly Option<int?> threads = new("--threads") { Description = "Worker threads; by default one for each core", HelpName = "N" };

    public Command Create()
    {
        var command = new Command("run", "Run a study, or what is still missing of it")
        {
            CommonOptions.Study, output, CommonOptions.Set, threads, noReport, CommonOptions.Json,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        var options = new CoordinatorOptions { Threads = parsed.GetValue(threads) ?? Environment.ProcessorCount };
        if (options.Threads < 1)
        {
            throw new InputException(new Location("--threads"), "Nobody would do the work.", "Use at least 1.");
        }

        var study = StudyReader.Load(parsed.GetRequiredValue(CommonOptions.Study), parsed.GetRequiredValue(CommonOptions.Set));
        Notices.Print(study.Warnings);
        var folder = parsed.GetValue(output) ?? ResultsFolder.DefaultFor(study.Name);
        using var run = new StudyRun(study, folder, cancellation);
        try
        {
            await using (var host = await CoordinatorHost.StartAsync(options))
            {
                await ProgressDisplay.ShowWhile(run.SimulateAsync(host, JobId), () => host.Snapshot().Find(JobId));
            }

            RunReceipt.Finish(run, folder, withReport: !parsed.GetValue(noReport), parsed.GetValue(CommonOptions.Json), clock);
            return run.Progress.Failed > 0 ? ExitCode.Failed : ExitCode.Done;
        }
        catch (OperationCanceledException)
        {
            RunReceipt.Interrupted(run, folder);
            return ExitCode.Interrupted;
        }
    }
}
