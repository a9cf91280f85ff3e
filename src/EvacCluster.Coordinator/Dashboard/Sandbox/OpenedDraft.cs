using System.Globalization;
using EvacCluster.Coordinator.Bundled;
using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Plans.Formats;
using EvacCluster.Reports.Viewing;
using EvacCluster.Studies;
using EvacCluster.Studies.Definition;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>An example, a study or a plan, as a draft. Points names a study's first points, if it has several.</summary>
internal sealed record OpenedDraft(Draft Draft, IReadOnlyList<string> Points, IReadOnlyList<string> Notes)
{
    private const int MostPoints = 40;
    private const int MostGuessedPeople = 500;

    public static OpenedDraft OfExample(string name, int point) => Of(StudyReader.Read(Examples.BundleOf(name)), point);

    /// <summary>A plan, or a study with its plans.</summary>
    public static OpenedDraft OfUpload(IReadOnlyList<InputFile> files, int point)
    {
        var source = new Upload(files);
        var studies = files.Where(file => !PlanReader.IsPlanFile(file.Name)).ToList();
        return (studies, files) switch
        {
            ([var study], _) => Of(StudyReader.Load(study.Name, new Location(study.Name), source, []), point),
            ([], [var plan]) => OfPlan(plan.Name, source),
            _ => throw new InputException(
                SandboxLimits.Place, "It is not clear which file to open.", "Choose one plan, or one study with its plans."),
        };
    }

    private static OpenedDraft Of(Study study, int point)
    {
        var listed = Enumerable.Range(0, Math.Min(study.PointCount, MostPoints)).Select(study.PointAt).ToList();
        var (draft, _, notes) = Of(study.Name, listed[Math.Clamp(point, 0, listed.Count - 1)].Scenario, []);
        draft = draft with { Seed = Text(study.Seed), Replications = Text(study.Replications.Min) };
        return listed.Count == 1 ? new OpenedDraft(draft, [], notes) : new OpenedDraft(
            draft,
            [.. listed.Select(each => PointLabels.Of(study.SweptNames, each.Case, each.Values))],
            [$"This is one of the study's {study.PointCount:N0} points, and the only one that is saved or submitted.", .. notes]);
    }

    // Unlike a study, a bare plan may still lack its exits and its people.
    private static OpenedDraft OfPlan(string name, Upload source)
    {
        var model = ModelCatalog.Find(ModelCatalog.DefaultName)!;
        var imported = PlanReader.Read(new Scalar(name, new Location(name)), source, CommonParameters.CellSize.Default);
        var scenario = Scenario.Of(imported.Plan, model) with
        {
            Populations = imported.Populations,
            Exits = imported.Exits,
            Zones = imported.Zones,
        };
        var guess = Math.Clamp(imported.Plan.Cells.Count(kind => kind == CellKind.Floor) / 8, 1, MostGuessedPeople);
        return Of(Path.GetFileNameWithoutExtension(name), scenario with { People = scenario.HeadCount == 0 ? guess : 0 },
            imported.Warnings);
    }

    private static OpenedDraft Of(string name, Scenario scenario, IEnumerable<Problem> warnings)
    {
        SandboxLimits.Check(scenario);
        var symbols = new SymbolMap(scenario);
        var people = scenario.People > 0 ? Text(scenario.People) : "";
        var draft = new Draft(name, scenario.Model.Name, Changed(scenario), people, "1", "100",
            FurtherSettings.Of(scenario, symbols), symbols.Rows);
        return new OpenedDraft(draft, [], [.. warnings.Select(warning => warning.Cause), .. symbols.Losses]);
    }

    // A plan that was cut from shapes keeps the size of its cells under any model.
    private static Dictionary<string, string> Changed(Scenario scenario)
    {
        var (given, texts) = (new Dictionary<string, double>(), new Dictionary<string, string>());
        foreach (var (parameter, value) in scenario.Parameters.All)
        {
            var isCut = parameter.Name == CommonParameters.CellSize.Name && scenario.Plan.Placement is not null;
            if (isCut || scenario.Model.Resolve(given)[parameter] != value)
            {
                (given[parameter.Name], texts[parameter.Name]) = (value, parameter.Format(value));
            }
        }

        return texts;
    }

    private static string Text(IFormattable number) => number.ToString(null, CultureInfo.InvariantCulture);

    // A browser tells the names of files without their folders. No path is opened.
    private sealed class Upload(IReadOnlyList<InputFile> files) : IStudyFiles
    {
        public InputFile Read(string name, Location namedAt) =>
            files.FirstOrDefault(file => file.Name == name.Split('/', '\\')[^1])
                ?? throw new InputException(namedAt, $"The study needs the file '{name}'.", "Choose both files together.");
    }
}
