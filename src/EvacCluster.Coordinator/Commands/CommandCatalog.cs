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
        new CancelCommand(),
        new FetchCommand(),
        new ScaleCommand(),
    ];
}
