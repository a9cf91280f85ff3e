using System.CommandLine;
using EvacCluster.Coordinator.Checking;
using EvacCluster.Coordinator.Terminal;
using EvacCluster.Input;
using EvacCluster.Model.Calibrated.Bounds;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;
using EvacCluster.Plans.Dxf;
using EvacCluster.Reports.Pictures;
using EvacCluster.Studies;
using EvacCluster.Studies.Checking;
using EvacCluster.Studies.Definition;

namespace EvacCluster.Coordinator.Commands;

internal sealed class CheckCommand : ICommandDefinition
{
    private const int PictureSide = 2000;
    private const int StackSide = 1200;

    private readonly Option<string> picture = new("--picture")
    {
        Description = "Also draw the plan into this PNG file",
        HelpName = "FILE.png",
    };

    private readonly Option<string> point = new("--point")
    {
        Description = "The point to show, by number or id [default: 0]",
        HelpName = "P",
    };

    public Command Create()
    {
        var command = new Command("check", "Show what was understood of a study or a plan, and estimate its time")
        {
            CommonOptions.Study, CommonOptions.Set, point, picture, CommonOptions.Json,
        };
        command.SetAction((parsed, cancellation) => Task.FromResult(Run(parsed, cancellation)));
        return command;
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var (path, file) = (parsed.GetRequiredValue(CommonOptions.Study), parsed.GetValue(picture));
        if (file is not null && !file.EndsWith(".png", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(
                new Location("--picture"),
                $"{Excerpt.Of(file)} is not the name of a PNG file.",
                "End it with .png.");
        }

        // A plan that could be read is shown even if the study has errors: that is when the picture helps most.
        var (problems, shown) = (new ProblemList(), (Scenario?)null);
        var study = problems.Try(() =>
            StudyReader.Load(path, parsed.GetRequiredValue(CommonOptions.Set), understood => shown ??= understood));
        problems.AddRange(study?.Warnings ?? []);
        var chosen = study is null ? null : problems.Try(() => Choose(study, parsed.GetValue(point)));
        var trial = chosen is null ? null : problems.Try(() => Trial.Run(study!, cancellation));
        if (trial is { Unfinished: > 0 })
        {
            problems.Add(Problem.Warning(
                new Location(path),
                $"{trial.Unfinished} of {trial.Replications} trial runs ended with people inside.",
                "Raise 'max_steps', or look for the jam with 'evac replay' after a run."));
        }

        shown = chosen?.Scenario ?? shown;

        // In a periodic plan nobody ever leaves, and the published models have no capacities.
        var least = chosen?.Scenario is { IsPeriodic: false } scenario && scenario.Model.Has(ModelFeatures.Openings)
            ? LeastTime.Of(scenario)
            : null;
        var proposal = problems.All.OfType<LayerQuestion>().FirstOrDefault()?.Proposal.Value;
        if (file is not null && (shown is not null || proposal is not null))
        {
            problems.Try(() => Save(file, () => proposal is null ? Draw(shown!, least) : new LayerPicture(proposal).ToPng()));
        }

        var facts = trial is null ? null : StudyFacts.Of(study!, chosen!, trial, least);
        Show(shown, facts, proposal, problems, parsed.GetValue(CommonOptions.Json));
        return problems.HasErrors ? ExitCode.BadInput : ExitCode.Done;
    }

    private static StudyPoint Choose(Study study, string? wanted) =>
        (
            int.TryParse(wanted ?? "0", out var index) && (uint)index < study.PointCount
                ? study.PointAt(index)
                : Enumerable.Range(0, study.PointCount).Select(study.PointAt).FirstOrDefault(point => point.Id == wanted))
        ?? throw new InputException(
            new Location("--point"),
            $"The study has no point {Excerpt.Of(wanted)}.",
            $"Use 0 to {study.PointCount - 1}.");

    private static byte[] Draw(Scenario scenario, LeastTime? least)
    {
        var marks = least?.Governing.Select(section => (section.Line, FormattableString.Invariant($"{section.Width:0.0#} m")));
        var canvas = ScenarioPicture.Draw(scenario, marks?.ToList());
        var plan = SmokeFacts.Of(scenario)?.Render(canvas, PictureSide) ?? canvas.Render(PictureSide, PictureSide);
        var stack = scenario.Plan.HasStoreys ? new StackPainter(canvas.Look, StackSide, StackSide) : null;
        return (stack is null ? plan : Bitmap.Beside(stack.Render(canvas), plan, Palette.Outside)).ToPng();
    }

    private static bool Save(string file, Func<byte[]> draw)
    {
        // A plan can be a PNG itself, and one slip of the shell's completion would destroy it.
        if (File.Exists(file) && !Bitmap.WroteIt(File.ReadAllBytes(file)))
        {
            throw new InputException(
                new Location("--picture"),
                $"'{file}' exists, and is not a picture that evac drew.",
                "Choose another name, or delete it.");
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(file))!);
        File.WriteAllBytes(file, draw());
        return true;
    }

    private static void Show(Scenario? scenario, StudyFacts? study, MapProposal? proposal, ProblemList problems, bool asJson)
    {
        var drawing = proposal is null ? null : DrawingFacts.Of(proposal);
        var plan = scenario is null ? null : PlanFacts.Of(scenario);
        if (asJson)
        {
            var listed = problems.All.Select(problem => new
            {
                Severity = problem.Severity == Severity.Error ? "error" : "warning",
                problem.Location.File,
                Line = problem.Location.Line > 0 ? problem.Location.Line : (int?)null,
                problem.Cause,
                problem.Remedy,
            });
            JsonOutput.Write(new
            {
                Ok = !problems.HasErrors,
                Study = study,
                Plan = plan,
                Smoke = SmokeFacts.Of(scenario),
                Drawing = drawing,
                Problems = listed,
            });
        }
        else if (drawing is not null)
        {
            drawing.Print(new LayerPicture(proposal!));
        }
        else if (plan is not null)
        {
            CheckOutput.PrintPlan(scenario!, plan);
            if (study is not null)
            {
                CheckOutput.PrintStudy(study, plan);
            }
        }

        Notices.Print(problems.All);
    }
}
