using System.Globalization;
using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Checks;
using EvacCluster.Model.Scenarios;
using EvacCluster.Plans.Formats;
using EvacCluster.Protocol;
using EvacCluster.Studies.Bundles;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>Reads and checks a study. Bad input ends in one <see cref="InputException"/> with every problem found.</summary>
internal static class StudyReader
{
    /// <param name="path">A study file or a bare plan.</param>
    /// <param name="overrides">Each as NAME=VALUE.</param>
    /// <param name="understood">Sees each checked point's plan and regions, even if the study has errors.</param>
    public static Study Load(string path, IReadOnlyList<string> overrides, Action<Scenario>? understood = null)
    {
        var folder = new FolderFiles(Path.GetDirectoryName(path) ?? "");
        return Load(Path.GetFileName(path), new Location(path), folder, overrides, understood);
    }

    /// <summary>
    /// Reads the file <paramref name="entry"/> of <paramref name="source"/>, and bundles the files that it needs.
    /// </summary>
    public static Study Load(
        string entry, Location location, IStudyFiles source, IReadOnlyList<string> overrides, Action<Scenario>? understood = null)
    {
        var files = new RecordedFiles(source);
        var reader = new ScenarioReader(files, understood);
        var study = Read(entry, location, reader, overrides);
        if (files.Bundled.Any(file => CadFile.HasItsEnding(file.Name) && file.Content.Length > CadFile.PackedFrom))
        {
            // What was parsed of a large drawing is no longer needed, and the store is about to copy its file.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        return study with
        {
            Bundle = new() { Entry = entry, Files = { files.Bundled }, Overrides = { overrides }, Fires = { reader.Fires.All } },
            SmokeOf = reader.Fires.Find,
        };
    }

    /// <summary>Opens no path.</summary>
    public static Study Read(StudyBundle bundle)
    {
        var reader = new ScenarioReader(new BundleFiles(bundle)) { Fires = new(bundle.Fires) };
        var study = Read(bundle.Entry, new Location(bundle.Entry), reader, bundle.Overrides);

        // A client other than evac may send the slice files themselves.
        bundle.Fires.AddRange([.. reader.Fires.All.Where(fire => bundle.Fires.All(sent => sent.Recipe != fire.Recipe))]);
        return study with { Bundle = bundle };
    }

    /// <summary>Reads a study that is part of another document. It has no bundle.</summary>
    public static Study Read(SettingTable settings, string defaultName, IStudyFiles files) =>
        Read(settings, defaultName, new ScenarioReader(files), [], new ProblemList());

    private static Study Read(string entry, Location location, ScenarioReader reader, IReadOnlyList<string> overrides)
    {
        var problems = new ProblemList();
        var file = PlanReader.IsPlanFile(entry) ? null : reader.Files.Read(entry, location);
        var settings = file is null || PlanReader.IsSimulatorFile(file)
            ? new SettingTable([], location).With("map", new Scalar(entry, location))
            : ReadYaml(file, problems);
        return Read(settings, Path.GetFileNameWithoutExtension(entry), reader, overrides, problems);
    }

    private static SettingTable ReadYaml(InputFile file, ProblemList problems)
    {
        var root = YamlReader.Read(file, problems);
        return root as SettingTable ?? throw root.Error(
            root is Scalar { Text: "" } ? "The study is empty." : "This is no study: it has no lines of the form 'key: value'.",
            "'evac init' writes an example. A text map given in place of a study needs the ending .map.");
    }

    private static Study Read(
        SettingTable settings, string defaultName, ScenarioReader reader, IReadOnlyList<string> overrides, ProblemList problems)
    {
        problems.AddRange(UnknownKeys(settings).Take(Limits.ProblemsReported));
        var forEachPoint = Overrides.Apply(ref settings, overrides, problems);
        var name = problems.Try(() => settings.Get(StudyKeys.Name)) ?? defaultName;
        var seed = problems.Try(() => ReadSeed(settings["seed"]));
        var about = problems.Try(() => AboutReader.Read(settings[StudyKeys.About]));
        var asked = new QuestionReader(settings, problems);
        forEachPoint.AddRange(asked.Uncertain.Select(input => new Assignment(input.Path, input.Typical.Setting)));
        var searched = problems.Try(asked.WithSolveAxis);
        var grid = problems.Try(() => PointGrid.Read(searched ?? settings, forEachPoint, reader, problems));
        var (questions, rule) = grid is null || searched is null ? default : problems.Try(() => asked.Read(grid));

        if (rule?.Precision is not null && grid?.Find("duration_steps") is { } duration)
        {
            problems.Add(Problem.Error(
                duration.Location,
                "With 'duration_steps' every run takes the same time, so 'precision' means nothing.",
                "Give 'replications' a count."));
        }

        // Draws that contradict the sweep would only bring more errors.
        var points = grid is null ? null : new PointReader(grid, reader, problems.HasErrors ? [] : asked.Uncertain)
        {
            IsSensitivityDesign = questions?.Sensitivity is not null,
        };
        if (points is not null)
        {
            // With a key lost to an error above, "nobody" or "no plan" would only be its echo.
            var (hadErrors, ofPoints) = (problems.HasErrors, new ProblemList());
            PointChecker.Check(grid!, points, ofPoints);
            problems.AddRange(ofPoints.All.Where(problem => !hadErrors || !IsAboutAbsence(problem)));
        }

        problems.ThrowIfErrors();
        if (questions!.Sensitivity is { } sensitivity)
        {
            asked.CheckMetric(sensitivity, points!.Make(0, seed));
        }

        return new Study
        {
            Name = name,
            Seed = seed,
            Replications = rule!,
            SweptNames = [.. grid!.Axes.Select(axis => axis.Path.Name)],
            PointCount = grid.Count,
            PointAt = index => points!.Make(index, seed),
            SettingsAt = grid.SettingsAt,
            Questions = questions,
            About = about!,
            Warnings = [.. problems.All.Distinct()],
        };
    }

    private static bool IsAboutAbsence(Problem problem) => problem.Cause is CrowdCheck.Nobody or ScenarioReader.NoPlan;

    private static IEnumerable<Problem> UnknownKeys(SettingTable settings) => settings.Entries
        .Where(entry => !StudyKeys.TopLevel.Contains(entry.Key))
        .Select(entry => Problem.Error(entry.Location, $"A study has no key '{entry.Key}'.", RemedyFor(entry.Key)));

    private static string RemedyFor(string key) => ParametersType.OfAllModels.Contains(key)
        ? "It is a model parameter: move it under 'parameters'."
        : Spelling.Suggest(key, StudyKeys.TopLevel.Names);

    private static ulong ReadSeed(Setting? setting) =>
        setting is null ? 1
        : ulong.TryParse(setting.AsText("seed"), NumberStyles.Integer, CultureInfo.InvariantCulture, out var seed) ? seed
        : (ulong)setting.AsWhole("seed", 0, int.MaxValue);
}
