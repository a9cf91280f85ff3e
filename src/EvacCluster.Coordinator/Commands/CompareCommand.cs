using System.CommandLine;
using EvacCluster.Coordinator.Comparing;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Input;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Robustness;
using EvacCluster.Studies.Statistics;
using EvacCluster.Studies.Statistics.Comparing;
using EvacCluster.Studies.Storage;

namespace EvacCluster.Coordinator.Commands;

internal sealed class CompareCommand : ICommandDefinition
{
    private readonly Option<string> against = new("--against")
    {
        Description = "The point that the others are compared with, by number or id [default: the best]",
        HelpName = "POINT",
    };

    private readonly Option<string> of = new Option<string>("--of")
    {
        Description = "The statistic to compare [default: the one whose precision the study asks for, or mean]",
    }.AcceptOnlyFromAmong("mean", "median", "p95");

    private readonly Option<string> metric = new("--metric")
    {
        Description = "A numeric column of replications.csv",
        HelpName = "NAME",
        DefaultValueFactory = _ => PointMetrics.Time,
    };

    private readonly Option<bool> highest = new("--highest") { Description = "More of the metric is better, as for a flow" };

    private readonly Option<int> top =
        new("--top") { Description = "How many points to show", HelpName = "N", DefaultValueFactory = _ => 30 };

    public Command Create()
    {
        var command = new Command("compare", "Rank a study's points, and say which differences are more than noise")
        {
            CommonOptions.ResultsFolder, against, of, metric, highest, top, CommonOptions.Json,
        };
        command.SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), cancellation));
        return command;
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        if (parsed.GetValue(top) < 2)
        {
            throw new InputException(new Location("--top"), "A comparison takes at least two points.", "Give 2 or more.");
        }

        using var study = StoredStudy.Open(parsed.GetRequiredValue(CommonOptions.ResultsFolder), cancellation);
        var statistic = parsed.GetValue(of) is { } word ? Enum.Parse<Statistic>(word, ignoreCase: true)
            : ComparisonCriteria.For(study.Info.Replications).Statistic;
        var criteria = new ComparisonCriteria(parsed.GetRequiredValue(metric), statistic, parsed.GetValue(highest));
        var comparison = StudyComparison.Of(study, criteria, parsed.GetValue(against), parsed.GetValue(top));
        var queueWeight = QueueWeightCheck.Of(study, comparison.Rows.Select(row => row.Point), criteria, cancellation);
        StoreWarnings.Print(study);
        if (parsed.GetValue(CommonOptions.Json))
        {
            ComparisonJson.Print(comparison, study.SummaryHeader(), queueWeight);
        }
        else
        {
            ComparisonTable.Print(comparison, study.Info.SweptNames, queueWeight);
        }

        return ExitCode.Done;
    }
}
