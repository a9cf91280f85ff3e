using System.CommandLine;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Input;
using EvacCluster.Reports.Exports;
using EvacCluster.Reports.Replays;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Coordinator.Commands;

internal sealed class ExportCommand : ICommandDefinition
{
    private const string People = "people";
    private const int ManyRuns = 50;

    private readonly Option<string> format = new Option<string>("--format")
    {
        Description = "The format [default: by the ending of --to, or csv]",
    }.AcceptOnlyFromAmong("csv", "parquet", "protobuf");

    private readonly Option<string> table = new Option<string>("--table")
    {
        Description = "A row for each replication, for each point and metric, or for each person",
        DefaultValueFactory = _ => "replications",
    }.AcceptOnlyFromAmong("replications", "summary", People);

    private readonly Option<string> point = new("--point")
    {
        Description = "For the table of people: the point's number or point_id [default: all]",
        HelpName = "P",
    };

    private readonly Option<string> replication = new("--replication")
    {
        Description = "For the table of people: the replication's number, 'worst' or 'median' [default: all]",
        HelpName = "R",
    };

    private readonly Option<string> to =
        new("--to") { Description = "The file to write [default: standard output]", HelpName = "FILE" };

    public Command Create()
    {
        var command = new Command("export", "Write a study's results as CSV, Parquet or protobuf")
        {
            CommonOptions.ResultsFolder, format, table, point, replication, to,
        };
        command.SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), cancellation));
        return command;
    }

    private static ExportFormat FormatOf(string wordOrEnding) => wordOrEnding.ToLowerInvariant() switch
    {
        "parquet" or ".parquet" => ExportFormat.Parquet,
        "protobuf" or ".pb" or ".binpb" => ExportFormat.Protobuf,
        "csv" or ".csv" or ".txt" or "" => ExportFormat.Csv,
        var ending => throw new InputException(
            new Location("--to"), $"The ending '{ending}' names no format.", "Add --format csv, parquet or protobuf."),
    };

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var file = parsed.GetValue(to) is not "-" and var named ? named : null;
        var chosenFormat = FormatOf(parsed.GetValue(format) ?? Path.GetExtension(file) ?? "");
        if (parsed.GetValue(table) != People
            && Array.Find([point, replication], flag => parsed.GetValue(flag) is not null) is { } choice)
        {
            throw new InputException(
                new Location(choice.Name), "Only the table of people is of chosen runs.", "Add --table people, or leave it out.");
        }

        if (file is null && chosenFormat != ExportFormat.Csv && !Console.IsOutputRedirected)
        {
            throw new InputException(new Location("--format"), "This format cannot be shown in a terminal.", "Add --to FILE.");
        }

        using var study = StoredStudy.Open(parsed.GetRequiredValue(CommonOptions.ResultsFolder), cancellation);
        StoreWarnings.Print(study);
        var write = WriterOf(parsed, study, chosenFormat, cancellation);
        if (file is null)
        {
            using var output = Console.OpenStandardOutput();
            write(output);
        }
        else
        {
            ExportFile.Write(file, write);
        }

        return ExitCode.Done;
    }

    private Action<Stream> WriterOf(ParseResult parsed, StoredStudy study, ExportFormat chosen, CancellationToken cancellation)
    {
        if (parsed.GetRequiredValue(table) is not People and var name)
        {
            return output => StudyExport.Write(study, Enum.Parse<ExportTable>(name, ignoreCase: true), chosen, output);
        }

        var people = new PeopleTable(study, parsed.GetValue(point), parsed.GetValue(replication));
        if (people.Runs > ManyRuns)
        {
            Console.Error.WriteLine(
                $"Note: {people.Runs:N0} replications are run again. --point and --replication choose fewer.");
        }

        return output => people.Write(chosen, output, warning => Console.Error.WriteLine($"warning: {warning}"), cancellation);
    }
}
