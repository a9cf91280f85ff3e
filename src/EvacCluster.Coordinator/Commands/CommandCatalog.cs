using EvacCluster.Coordinator.Jobs;

namespace EvacCluster.Coordinator.Commands;

internal static class CommandCatalog
{
    /// <summary>In the order of the help text, which is that of use.</summary>
    public static IReadOnlyList<ICommandDefinition> All { get; } =
    [
        new InitCommand(),
        new CheckCommand(),
        new RunCommand(),
        new ReportCommand(),
        new CompareCommand(),
        new ReplayCommand(),
        new ExportCommand(),
        new SandboxCommand(),
        new ModelsCommand(),
        new ValidateCommand(),
        new SchemaCommand(),
        new KeygenCommand(),
        new TokenCommand(),
        new ServeCommand(),
        new SubmitCommand(),
        new StatusCommand(),
        new WaitCommand(),
        new LogsCommand(),
        new FetchCommand(),
        new JobActionCommand(JobAction.Pause, "Stop a job on a server until 'evac resume'; it keeps what it has finished"),
        new JobActionCommand(JobAction.Resume, "Continue a paused job"),
        new JobActionCommand(JobAction.Cancel, "Stop a job on a server; it keeps what it has finished"),
        new JobActionCommand(JobAction.Retry, "Take up a job that failed, was set aside or was cancelled"),
        new JobActionCommand(JobAction.Delete, "Remove a job that is over or paused from a server, with its results"),
        new DrainCommand(),
        new ScaleCommand(),
    ];
}
