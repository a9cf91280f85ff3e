using System.Globalization;
using EvacCluster.Coordinator.Bundled;
using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Scenarios;
using EvacCluster.Plans;
using EvacCluster.Plans.Formats;
using EvacCluster.Reports.Viewing;
using EvacCluster.Studies;
using EvacCluster.Studies.Bundles;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>
/// An example, a study or a plan, as a draft. A plan of cells becomes map symbols, to paint on; one of true shapes is kept whole.
/// Points names a study's first points, if it has several.
/// </summary>
internal sealed record OpenedDraft(Draft Draft, IReadOnlyList<string> Points, IReadOnlyList<string> Notes)
{
    private const int MostPoints = 40;
    private const int MostGuessedPeople = 500;

    public static OpenedDraft OfExample(string name, int point) => Of(StudyReader.Read(Examples.BundleOf(name)), point);

    /// <summary>A plan, or a study with its plans.</summary>
    public static OpenedDraft OfUpload(IReadOnlyList<InputFile> files, int point)
    {
        if (files.Any(file => HasEnding(file.Name, ".sf")))
        {
            throw NoFire(SandboxLimits.Place);
        }

        var source = new Upload(files);
        var simulated = files.Where(PlanReader.IsSimulatorFile).ToList();
        var studies = files.Except(simulated).Where(file => !PlanReader.IsPlanFile(file.Name)).ToList();
        return (studies, files) switch
        {
            ([], [_, _]) when simulated is [var config] => OfPlan(config.Name, source),
            ([var study], _) => Of(StudyReader.Load(study.Name, new Location(study.Name), source, []), point),
            ([], [var plan]) => OfPlan(plan.Name, source),
            _ => throw new InputException(
                SandboxLimits.Place, "It is not clear which file to open.", "Choose one plan, or one study with its plans."),
        };
    }

    private static OpenedDraft Of(Study study, int point)
    {
        var listed = Enumerable.Range(0, Math.Min(study.PointCount, MostPoints)).Select(study.PointAt).ToList();
        var shown = listed[Math.Clamp(point, 0, listed.Count - 1)];
        var (draft, _, notes) = shown.Scenario.Plan.Building is null
            ? AsSymbols(study.Name, shown.Scenario, [])
            : AsWhole(study, shown);

        if (draft.Rows.Length > 0 && shown.TimeLimit is { } limit)
        {
            draft = draft with { More = $"{draft.More}\n{ScenarioKeys.TimeLimit.Name}: {Text(limit)}".Trim() };
        }

        // Results and the list of jobs must still tell which point of the study this was.
        var label = PointLabels.Of(study.SweptNames, shown.Case, shown.Values);
        draft = draft with
        {
            Name = label.Length > 0 ? $"{study.Name} ({label})" : study.Name,
            More = shown.Case.Length == 0 ? draft.More
                : $"{draft.More.TrimEnd()}\ncases: {{{Draft.Scalar(shown.Case)}: {{}}}}".Trim(),
            Seed = Text(study.Seed),
            Replications = draft.Replications.Length == 0 ? "" : Text(study.Replications.Min),
        };
        if (shown.Data.Uncertainty is not null && draft.Rows.Length > 0)
        {
            notes = ["The study's uncertain settings have their typical values here.", .. notes];
        }

        if (shown.Scenario.Smoke is not null)
        {
            notes = ["The smoke acts on people here, but is not drawn. To see it, submit the study and replay a run.", .. notes];
        }

        return listed.Count == 1 ? new OpenedDraft(draft, [], notes) : new OpenedDraft(
            draft,
            [.. listed.Select(each => PointLabels.Of(study.SweptNames, each.Case, each.Values))],
            [$"This is one of the study's {study.PointCount:N0} points, and the only one that is saved or submitted.", .. notes]);
    }

    // Unlike a study, a bare plan may still lack its exits and its people, and a picture its scale.
    private static OpenedDraft OfPlan(string name, Upload source)
    {
        var (model, place) = (ModelCatalog.Find(ModelCatalog.DefaultName)!, new Location(name));
        var map = new SettingTable([], place).With(MapKeys.File.Name, new Scalar(name, place));
        var isPicture = Path.GetExtension(name).Equals(".png", StringComparison.OrdinalIgnoreCase);
        map = isPicture ? map.With(MapKeys.Scale.Name, new Scalar("", place)) : map;
        var whole = new Draft(Path.GetFileNameWithoutExtension(name), model.Name, [], "", "1", "100",
            SettingText.Of(new SettingTable([], place).With(ScenarioKeys.Map.Name, map)), Rows: [])
        { Files = [.. source.Files] };
        if (isPicture)
        {
            return new OpenedDraft(whole, [], ["A picture needs 'scale' under More settings: the metres that a pixel measures."]);
        }

        var imported = PlanReader.Read(map, source, CommonParameters.CellSize.Default);
        var scenario = Scenario.Of(imported.Plan, model) with { Populations = imported.Populations };
        var guess = Math.Clamp(imported.Plan.Cells.Count(kind => kind == CellKind.Floor) / 8, 1, MostGuessedPeople);
        scenario = scenario with { People = scenario.HeadCount == 0 ? guess : 0 };
        SandboxLimits.Check(scenario);
        return imported.Plan.Building is null
            ? AsSymbols(whole.Name, scenario, imported.Warnings)
            : new OpenedDraft(whole with { People = scenario.People > 0 ? Text(scenario.People) : "" }, [], []);
    }

    private static OpenedDraft AsSymbols(string name, Scenario scenario, IEnumerable<Problem> warnings)
    {
        SandboxLimits.Check(scenario);
        var symbols = new SymbolMap(scenario);
        var people = scenario.People > 0 ? Text(scenario.People) : "";
        var draft = new Draft(name, scenario.Model.Name, Changed(scenario), people, "1", "100",
            FurtherSettings.Of(scenario, symbols), symbols.Rows);
        return new OpenedDraft(draft, [], [.. warnings.Select(warning => warning.Cause), .. symbols.Losses]);
    }

    // The point's keys stay as they were written, so that the plan's reader and the study's see what they saw.
    private static OpenedDraft AsWhole(Study study, StudyPoint point)
    {
        SandboxLimits.Check(point.Scenario);
        var settings = study.SettingsAt!(point.Index);
        var more = settings.Without(ScenarioKeys.Model.Name, ScenarioKeys.Parameters.Name, ScenarioKeys.People.Name);
        var map = settings[ScenarioKeys.Map] as SettingTable
            ?? new SettingTable([], settings.Location).With(MapKeys.File.Name, settings[ScenarioKeys.Map]!);
        var files = new PlanFiles();
        more = more.With(ScenarioKeys.Map.Name, files.WithoutFolders(map));

        // A rule for the number of runs may compare points, so it is kept only if there is one.
        var entry = new BundleFiles(study.Bundle).Read(study.Bundle.Entry, settings.Location);
        var written = (SettingTable)YamlReader.Read(entry, new ProblemList());
        var rule = study.PointCount == 1 ? written[StudyKeys.Replications] as SettingTable : null;
        more = rule is null ? more : more.With(StudyKeys.Replications.Name, rule);
        more = written[StudyKeys.Uncertain] is { } uncertain ? more.With(StudyKeys.Uncertain.Name, uncertain) : more;

        var draft = new Draft(study.Name, point.Scenario.Model.Name, Changed(point.Scenario),
            $"{settings[ScenarioKeys.People]}", "1", rule is null ? "100" : "", SettingText.Of(more), Rows: [])
        {
            Files = files.From(study.Bundle),
        };
        return new OpenedDraft(draft, [], []);
    }

    private static Dictionary<string, string> Changed(Scenario scenario)
    {
        var (given, texts) = (new Dictionary<string, double>(), new Dictionary<string, string>());
        foreach (var (parameter, value) in scenario.Parameters.All)
        {
            if (scenario.Model.Resolve(given)[parameter] != value)
            {
                (given[parameter.Name], texts[parameter.Name]) = (value, parameter.Format(value));
            }
        }

        return texts;
    }

    private static bool HasEnding(string name, string ending) => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase);

    private static InputException NoFire(Location place) => new(
        place,
        "The sandbox cannot run a fire of FDS.",
        "Use 'evac run' and 'evac replay' for this study. To open it here, give it 'smoke: none' or smoke by zone.");

    private static string Text(IFormattable number) => number.ToString(null, CultureInfo.InvariantCulture);

    // A browser tells the names of files without their folders. No path is opened.
    private sealed class Upload(IReadOnlyList<InputFile> files) : IStudyFiles
    {
        public IReadOnlyList<InputFile> Files => files;

        public InputFile Read(string name, Location namedAt) =>
            files.FirstOrDefault(file => file.Name == PlanFiles.NameOf(name))
                ?? throw new InputException(namedAt, $"The study needs the file '{name}'.", HasEnding(name, ".smv")
                    ? "If it is the plan, choose both files together. The sandbox cannot run a fire of FDS: use 'evac run'."
                    : "Choose both files together.");

        public Stream? Open(string name, Location namedAt) => HasEnding(name, ".sf") ? throw NoFire(namedAt)
            : new ProblemList().Try(() => Read(name, namedAt)) is { } file ? new MemoryStream(file.Content, writable: false)
            : null;
    }
}
