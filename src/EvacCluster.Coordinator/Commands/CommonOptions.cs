using System.CommandLine;

namespace EvacCluster.Coordinator.Commands;

/// <summary>Arguments and options that mean the same in every command that has them.</summary>
internal static class CommonOptions
{
    public static Argument<string> Study { get; } = new("STUDY") { Description = "A study file, or a bare plan" };

    public static Argument<string> ResultsFolder { get; } = new("DIR") { Description = "A folder of results" };

    public static Option<string> Out { get; } = new("--out")
    {
        Description = "The results folder [default: results/NAME]",
        HelpName = "DIR",
    };

    public static Option<string[]> Set { get; } = new("--set")
    {
        Description = "Change a setting of the study; may be repeated",
        HelpName = "NAME=VALUE",
        DefaultValueFactory = _ => [],
    };

    public static Option<bool> Json { get; } = new("--json") { Description = "Write the result as JSON, for scripts" };
}
