using System.CommandLine;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Input;
using EvacCluster.Reports.Replays;
using EvacCluster.Reports.Replays.Output;
using EvacCluster.Studies;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Coordinator.Commands;

internal sealed class ReplayCommand : ICommandDefinition
{
    private readonly Option<string> point = new("--point")
    {
        Description = "The point's number or point_id",
        HelpName = "P",
        DefaultValueFactory = _ => "0",
    };

    private readonly Option<string> replication = new("--replication")
    {
        Description = "The replication's number, 'worst' or 'median'",
        HelpName = "R",
        DefaultValueFactory = _ => ReplicationChoice.Median,
    };

    private readonly Option<string> to = new("--to")
    {
        Description = "A player (.html), an animated picture (.gif), PedPy text (.txt), JuPedSim SQLite (.sqlite), "
            + "or a folder for PNG frames [default: DIR/replay-P-R.html]",
        HelpName = "FILE",
    };

    private readonly Option<int?> every = new("--every")
    {
        Description = "Steps between the frames of a player or of pictures [default: 1, or more for a long run]",
        HelpName = "N",
    };

    public Command Create()
    {
        var command = new Command("replay", "Run one replication again, to watch it or to get its trajectories")
        {
            CommonOptions.ResultsFolder, point, replication, to, every, CommonOptions.Json,
        };
        command.SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), cancellation));
        return command;
    }

    private static void Print(Replay replay, ReplayTarget target, int stepsPerFrame, bool asJson)
    {
        var result = replay.Result;
        if (asJson)
        {
            JsonOutput.Write(new
            {
                Point = replay.Point.Index,
                PointId = replay.Point.Id,
                result.Replication,
                result.Seed,
                Status = StatusNames.Of(result.Status),
                result.Steps,
                result.People,
                result.Evacuated,
                result.Sheltered,
                result.Deaths,
                replay.EndsAsStored,
                Every = stepsPerFrame,
                To = target.Path,
            });
            return;
        }

        Console.WriteLine(
            TextTable.Printable($"Replication {result.Replication} of {replay.PointLabel}: {replay.Describe(result)}."));
        Console.WriteLine(TextTable.Printable($"{(replay.EndsAsStored ? "It ends as stored. " : "")}Wrote {target.Path}"));
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var (folder, wantedEvery) = (parsed.GetRequiredValue(CommonOptions.ResultsFolder), parsed.GetValue(every));
        var named = parsed.GetValue(to) is { } path ? ReplayTarget.Of(path) : null;
        if (wantedEvery < 1 || (wantedEvery > 1 && named is { CanBeThinned: false }))
        {
            throw wantedEvery < 1
                ? new InputException(new Location("--every"), "Frames are at least one step apart.", "Use 1 or more.")
                : new InputException(new Location("--every"), "Trajectories hold every step.", "Leave it out.");
        }

        Replay replay;
        using (var study = StoredStudy.Open(folder, cancellation))
        {
            StoreWarnings.Print(study);
            replay = Replay.Of(study, parsed.GetRequiredValue(point), parsed.GetRequiredValue(replication), cancellation);
        }

        if (replay.IsContradiction)
        {
            Console.Error.WriteLine($"error: {replay.Caveat} Nothing was written. The store was changed, or this is a bug.");
            return ExitCode.Failed;
        }

        if (replay.Caveat is { } caveat)
        {
            Console.Error.WriteLine($"warning: {caveat}");
        }

        var target = named
            ?? ReplayTarget.Of(Path.Combine(folder, $"replay-{replay.Point.Index}-{replay.Result.Replication}.html"));
        var stepsPerFrame = target.Write(
            replay, wantedEvery, warning => Console.Error.WriteLine(TextTable.Printable($"warning: {warning}")), cancellation);
        if (stepsPerFrame > 1 && wantedEvery is null)
        {
            Console.Error.WriteLine(
                $"Note: the run is long, so there is one frame for every {stepsPerFrame} steps. --every 1 keeps all.");
        }

        Print(replay, target, stepsPerFrame, parsed.GetValue(CommonOptions.Json));
        return ExitCode.Done;
    }
}
