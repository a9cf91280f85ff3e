using System.CommandLine;
using EvacCluster.Coordinator.Bundled;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Input;
using EvacCluster.Studies.Validation;

namespace EvacCluster.Coordinator.Commands;

internal sealed class ValidateCommand : ICommandDefinition
{
    private readonly Argument<string[]> names = new("CASE")
    {
        Description = "Built-in cases, by the start of their name, or case files of your own [default: all built-in ones]",
        DefaultValueFactory = _ => [],
    };

    private readonly Option<bool> list = new("--list") { Description = "List the cases instead of running them" };

    private readonly Option<int?> threads = new("--threads")
    {
        Description = "Threads [default: one for each core]",
        HelpName = "N",
    };

    public Command Create()
    {
        var command = new Command("validate", "Compare the models with published results and guideline tests")
        {
            names, list, threads, CommonOptions.Json,
        };
        command.SetAction((parsed, cancellation) => Task.FromResult(Run(parsed, cancellation)));
        return command;
    }

    private static IEnumerable<ValidationCase> Find(string wanted)
    {
        var argument = new Location("evac validate");
        if (File.Exists(wanted))
        {
            var folder = new FolderFiles(Path.GetDirectoryName(wanted) ?? "");
            return [ValidationCaseReader.Read(folder.Read(Path.GetFileName(wanted), argument), folder)];
        }

        var builtIn = new BuiltInFiles("validation");
        var matches = builtIn.StudyNames.Where(name =>
            builtIn.StudyNames.Contains(wanted) ? name == wanted : name.StartsWith(wanted, StringComparison.OrdinalIgnoreCase));
        return matches.DefaultIfEmpty(wanted)
            .Select(name => ValidationCaseReader.Read(builtIn.ReadStudy(name, argument), builtIn));
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var cases = parsed.GetRequiredValue(names).DefaultIfEmpty("").SelectMany(Find).ToList();
        if (parsed.GetValue(list))
        {
            var table = new TextTable().Column("case").Column("title");
            cases.ForEach(found => table.Row(found.Name, found.Title));
            table.Print();
            return ExitCode.Done;
        }

        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = Math.Max(parsed.GetValue(threads) ?? Environment.ProcessorCount, 1),
            CancellationToken = cancellation,
        };
        var asJson = parsed.GetValue(CommonOptions.Json);
        var judged = new List<(ValidationCase Case, IReadOnlyList<CheckResult> Results)>();
        foreach (var validationCase in cases)
        {
            judged.Add((validationCase, validationCase.Run(options)));
            if (!asJson)
            {
                ValidationOutput.Print(validationCase, judged[^1].Results);
            }
        }

        if (asJson)
        {
            ValidationOutput.PrintJson(judged);
        }
        else
        {
            ValidationOutput.PrintTotals([.. judged.SelectMany(one => one.Results)]);
        }

        return judged.SelectMany(one => one.Results).Any(result => result.Verdict == CheckVerdict.Miss)
            ? ExitCode.Failed
            : ExitCode.Done;
    }
}
