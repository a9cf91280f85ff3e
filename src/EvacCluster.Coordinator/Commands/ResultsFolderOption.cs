using System.CommandLine;

namespace EvacCluster.Coordinator.Commands;

internal static class ResultsFolderOption
{
    public static Option<string> Out { get; } = new("--out")
    {
        Description = "The results folder [default: results/NAME]",
        HelpName = "DIR",
    };
}
