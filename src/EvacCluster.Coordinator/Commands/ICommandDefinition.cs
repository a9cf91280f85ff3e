using System.CommandLine;

namespace EvacCluster.Coordinator.Commands;

/// <summary>
/// One of the tool's commands. Its action returns an <see cref="ExitCode"/>, or throws an <c>InputException</c> for bad
/// input. Its cancellation token is set by Ctrl-C and SIGTERM. Creating it loads none of the libraries that running it needs.
/// </summary>
internal interface ICommandDefinition
{
    Command Create();
}
