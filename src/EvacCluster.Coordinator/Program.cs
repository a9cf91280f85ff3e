using System.CommandLine;
using EvacCluster.Actors;
using EvacCluster.Actors.Coordinating;
using EvacCluster.Actors.Telemetry;
using EvacCluster.Coordinator.Commands;
using EvacCluster.Coordinator.Running;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Input;
using EvacCluster.Protocol.Work;

using var profile = StartProfile.Begin(args);
TolerantWriter.GuardStandardError();
ReadingProgress.Display = title => new ReadingBar(title);
var root = new RootCommand("Runs seeded evacuation studies on one machine or many.");
foreach (var command in CommandCatalog.All)
{
    root.Add(command.Create());
}

var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Errors.Count > 0)
{
    foreach (var error in parsed.Errors)
    {
        Console.Error.WriteLine($"error: {error.Message}");
    }

    Console.Error.WriteLine(
        $"See 'evac {(parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ")}--help'.");
    return ExitCode.BadInput;
}

try
{
    return await parsed.InvokeAsync(new InvocationConfiguration
    {
        EnableDefaultExceptionHandler = false,
        ProcessTerminationTimeout = TimeSpan.FromSeconds(30),
    });
}
catch (InputException bad)
{
    Notices.Print(bad.Problems);
    return ExitCode.BadInput;
}
catch (SetupException bad)
{
    Console.Error.WriteLine(bad.Message);
    return ExitCode.BadInput;
}
catch (OperationCanceledException)
{
    return ExitCode.Interrupted;
}
catch (Exception failure)
    when (failure is LedgerException or StudySetAsideException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"error: {failure.Message}");
    return ExitCode.Failed;
}

// Declared here, or ASP.NET would make it public.
internal sealed partial class Program;
