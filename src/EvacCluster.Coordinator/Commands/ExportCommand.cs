using System.CommandLine;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Input;
using EvacCluster.Reports.Exports;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Coordinator.Commands;

internal sealed class ExportCommand : ICommandDefinition
{
    private readonly Option<string> format = new Option<string>("--format")
    {
        Description = "The format [default: by the ending of --to, or csv]",
    }.AcceptOnlyFromAmong("csv", "parquet", "protobuf");

    private readonly Option<string> table = new Option<string>("--table")
    {
        Description = "A row for each replication, or for each point and metric",
        DefaultValueFactory = _ => "replications",
    }.AcceptOnlyFromAmong("replications", "summary");

    private readonly Option<string> to =
        new("--to") { Description = "The file to write [default: standard output]", HelpName = "FILE" };

    public Command Create()
    {
        var command = new Command("export", "Write a study's results as CSV, Parquet or protobuf")
        {
            CommonOptions.ResultsFolder, format, table, to,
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
        var chosenTable = Enum.Parse<ExportTable>(parsed.GetRequiredValue(table), ignoreCase: true);
        if (file is null && chosenFormat != ExportFormat.Csv && !Console.IsOutputRedirected)
        {
            throw new InputException(new Location("--format"), "This format cannot be shown in a terminal.", "Add --to FILE.");
        }

        using var study = StoredStudy.Open(parsed.GetRequiredValue(CommonOptions.ResultsFolder), cancellation);
        StoreWarnings.Print(study);
        if (file is null)
        {
            using var output = Console.OpenStandardOutput();
            StudyExport.Write(study, chosenTable, chosenFormat, output);
        }
        else
        {
            ExportFile.Write(file, output => StudyExport.Write(study, chosenTable, chosenFormat, output));
        }

        return ExitCode.Done;
    }
}
