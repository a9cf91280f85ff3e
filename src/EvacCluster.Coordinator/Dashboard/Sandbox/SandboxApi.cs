using EvacCluster.Coordinator.Bundled;
using EvacCluster.Coordinator.Dashboard.Requests;
using EvacCluster.Coordinator.Jobs;
using EvacCluster.Input;
using EvacCluster.Model;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Viewing;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>The routes behind the sandbox. The types of their answers are in types.js.</summary>
internal sealed class SandboxApi(IJobBoard jobs)
{
    private readonly OpenRuns runs = new(TimeProvider.System);
    private readonly WorkLane lane = new();

    public void Map(WebApplication app)
    {
        app.MapGet("/api/sandbox", context => PageJson.WriteAsync(context, Catalogue()));
        MapPost<Source>(app, "open", source => source.Example is { } name
            ? OpenedDraft.OfExample(name, source.Point)
            : OpenedDraft.OfUpload([.. source.Files.OfType<InputFile>()], source.Point));
        MapPost<InputFile>(app, "layers", DrawingViews.Layers);
        MapPost<DrawingChoice>(app, "floor", DrawingViews.Floor);
        MapPost<DrawingStudy>(app, "drawings", study => study.ToDraft());
        MapPost<Start>(app, "start", StartRun);
        MapPost<Turn>(app, "move", turn => runs.Use(turn.Run).Make(turn.Move));
        MapPost<string>(app, "close", run => runs.Close(run));
        MapPost<Draft>(app, "plan", draft => new WholePlan(draft).ToSheet());
        MapPost<NewExit>(app, "exit", exit =>
            new { More = new WholePlan(exit.Draft).WithExit(new(new(exit.X1, exit.Y1), new(exit.X2, exit.Y2))) });
        MapPost<Draft>(app, "save", SavedDraft.Of);
        MapPost<Draft>(app, "submit", draft => new { Job = jobs.Submit(draft.Read().Bundle).Id });
    }

    private static object Catalogue() => new
    {
        Examples = Examples.Names.Select(name => new { Name = name, Summary = Examples.Describe(name) }),
        Models = ModelCatalog.All.OrderBy(model => model.Name != ModelCatalog.DefaultName).Select(model => new
        {
            model.Name,
            model.Summary,
            model.IsCalibrated,
            HasFire = model.Has(ModelFeatures.Fire),
            Parameters = model.Parameters.Select(parameter => new
            {
                parameter.Name,
                parameter.Meaning,
                parameter.Unit,
                parameter.Range,
                parameter.Choices,
                Default = parameter.Format(parameter.Default),
            }),
        }),
        Inks = AnimationPalette.ForPages,
        MostCells = SandboxLimits.Cells,

        // Files travel in base 64, which takes a third more.
        MostBytes = PageJson.LargestRequest * 5 / 8,
    };

    // The lines of a draft's study file mean nothing to somebody who has not seen it.
    private static IEnumerable<string> Sentences(IEnumerable<Problem> problems, bool withPlace) =>
        from problem in problems
        let place = withPlace && problem.Location != SandboxLimits.Place ? $"{problem.Location}: " : ""
        select $"{place}{problem.Cause} {problem.Remedy}".TrimEnd();

    private object StartRun(Start start)
    {
        runs.Close(start.Replaces ?? "");
        var study = start.Draft.Read();
        var id = runs.Open(() => new SandboxRun(study));
        var run = runs.Use(id);
        return new
        {
            Id = id,
            Facts = run.Describe(withSheet: start.Draft.Rows.Length == 0),
            Frame = run.Make(new StepRequest(0, [], [], start.Layer)),
            Notes = Sentences(study.Warnings, withPlace: false)
                .Concat(study.PointCount > 1 ? [$"The study has {study.PointCount:N0} points; this is the first."] : []),
        };
    }

    private void MapPost<T>(WebApplication app, string name, Func<T, object> answer) =>
        app.MapPost($"/api/sandbox/{name}", context => AnswerAsync(context, answer));

    // A draft with mistakes is an everyday state of the form, so its errors are an answer and no failure.
    private async Task AnswerAsync<T>(HttpContext context, Func<T, object> answer)
    {
        var request = await PageJson.ReadAsync<T>(context);
        try
        {
            await PageJson.WriteAsync(context, await lane.RunAsync(() => answer(request), context.RequestAborted));
        }
        catch (InputException bad)
        {
            var errors = bad.Problems.Where(problem => problem.Severity == Severity.Error);
            await PageJson.WriteAsync(context, new { Errors = Sentences(errors, withPlace: request is Source or InputFile) });
        }
    }

    private sealed record Source(string? Example, InputFile?[] Files, int Point);

    private sealed record Start(Draft Draft, string? Replaces, string Layer);

    private sealed record NewExit(Draft Draft, double X1, double Y1, double X2, double Y2);

    private sealed record Turn(string Run, StepRequest Move);
}
