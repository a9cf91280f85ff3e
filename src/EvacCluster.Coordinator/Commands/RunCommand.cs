using System.CommandLine;
using System.Diagnostics;
using EvacCluster.Coordinator.Hosting;
using EvacCluster.Coordinator.Options;
using EvacCluster.Coordinator.Running;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Protocol;

namespace EvacCluster.Coordinator.Commands;

internal sealed class RunCommand : ICommandDefinition
{
    private readonly Argument<string> source = new("STUDY")
    {
        Description = "A study file, a bare plan, or a folder of results to continue",
    };

    private readonly Option<bool> noReport = new("--no-report") { Description = "Write no report.html" };

    public Command Create()
    {
        var command = new Command("run", "Run a study, or what is still missing of it")
        {
            source, CommonOptions.Out, CommonOptions.Set, noReport, CommonOptions.Json,
        };
        HostingOptions.AddTo(command);
        command.SetAction(RunAsync);
        return command;
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        WarmUp.Begin(withReport: !parsed.GetValue(noReport));
        var options = HostingOptions.Read(parsed);
        using var key = options.Network.Key;
        var (study, usualFolder) = StudySource.Load(parsed.GetRequiredValue(source), parsed.GetRequiredValue(CommonOptions.Set));
        Notices.Print(study.Warnings);
        var folder = parsed.GetValue(CommonOptions.Out) ?? usualFolder;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var run = new StudyRun(study, folder, stop.Token);
        await using var coordinator = await HostedCoordinator.StartAsync(options);
        await using var board = new RunBoard(coordinator, run, study.Name, folder, stop.Cancel);
        await using var http = await coordinator.ServeHttpAsync(board);
        board.ResumeSubmitted();
        try
        {
            var host = coordinator.Host;
            await ProgressDisplay.ShowWhile(run.SimulateAsync(host, RunBoard.JobId), () => host.Snapshot().Find(RunBoard.JobId));
            RunReceipt.Finish(run, folder, withReport: !parsed.GetValue(noReport), parsed.GetValue(CommonOptions.Json), clock);
            board.State = run.Progress.Failed > 0 ? JobState.Failed : JobState.Complete;
            await board.FinishSubmittedAsync(cancellation);
            return run.Progress.Failed > 0 ? ExitCode.Failed : ExitCode.Done;
        }
        catch (OperationCanceledException)
        {
            board.State = JobState.Cancelled;
            RunReceipt.Interrupted(run, folder);
            return ExitCode.Interrupted;
        }
    }
}
