using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model;
using EvacCluster.Model.Checks;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Scenarios;
using EvacCluster.Plans;
using EvacCluster.Plans.Formats;
using EvacCluster.Studies.Bundles;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>
/// Turns the settings of one point into a scenario. Any thread may call it; points share the plans that it reads.
/// </summary>
internal sealed class ScenarioReader(IStudyFiles files, Action<Scenario>? understood = null)
{
    public const string NoPlan = "The study has no plan.";

    private readonly SharedCache<(SettingContent Map, double CellSize), ImportedPlan> plans = new(capacity: 64);

    public IStudyFiles Files => files;

    /// <summary>The computed fires that the study came with, and those that are reduced while it is read.</summary>
    public BundledFires Fires { get; init; } = new([]);

    /// <returns>Null if the problems keep a scenario from being made.</returns>
    public Scenario? Read(SettingTable point, ProblemList problems, bool check)
    {
        var model = problems.Try(() => ReadModel(point));
        var parameters = model is null ? null : ParameterReader.Read(model, point, problems);
        var cellSize = parameters?[CommonParameters.CellSize] ?? CommonParameters.CellSize.Default;
        var imported = problems.Try(() => ReadPlan(point, cellSize));
        if (model is null || parameters is null || imported is null)
        {
            return null;
        }

        problems.AddRange(imported.Warnings);
        problems.AddRange(model.Has(ModelFeatures.Openings) ? [] : imported.ProblemsOfCells);
        var scenario = new Scenario
        {
            Plan = imported.Plan,
            Model = model,
            Parameters = parameters,
            OpenExits = problems.Try(() => RegionReader.OpenExits(point["open_exits"], imported.Plan)) ?? [],
            MaxSteps = problems.Try(() => point.Get(ScenarioKeys.MaxSteps)) ?? model.DefaultMaxSteps,
            DurationSteps = problems.Try(() => ReadDuration(point)),
            WarmupSteps = problems.Try(() => point.Get(ScenarioKeys.WarmupSteps)) ?? 0,
            IsPeriodic = problems.Try(() => point.Get(ScenarioKeys.Boundary) == "periodic"),
            Fire = problems.Try(() => ReadFire(point["fire"], imported)),
            Smoke = problems.Try(() => new SmokeReader(files, Fires, problems).Read(point, imported, cellSize)),
        };
        scenario = RegionReader.Read(scenario, point, imported, problems);
        scenario = EventReader.Read(scenario, point[ScenarioKeys.Events], problems);
        if (check)
        {
            understood?.Invoke(scenario);
        }

        var isSoundSoFar = !problems.HasErrors;
        if (problems.Try(() => CrowdReader.Read(scenario, point, imported, problems)) is not { } peopled)
        {
            return null;
        }

        // After a bad setting the checks would blame its default, but those about the plan alone still hold.
        if (check && (isSoundSoFar || point["open_exits"] is null))
        {
            var findings = isSoundSoFar ? ScenarioChecks.Run(peopled) : [.. CrowdCheck.Run(peopled), .. ReachCheck.Run(peopled)];
            problems.AddRange(findings.Select(finding => Locate(finding, point, imported)));
        }

        return problems.HasErrors ? null : peopled;
    }

    /// <summary>The plan alone. Faults in the parameters are left for <see cref="Read"/> to report.</summary>
    public ImportedPlan PlanOf(SettingTable point) =>
        ReadPlan(point, ParameterReader.Read(ReadModel(point), point, new ProblemList())[CommonParameters.CellSize]);

    private static EvacuationModel ReadModel(SettingTable point)
    {
        var name = point["model"]?.AsText("model").Trim() ?? ModelCatalog.DefaultName;
        return ModelCatalog.Find(name) ?? throw (point["model"] ?? point).Error(
            $"There is no model '{name}'.", Spelling.Suggest(name, [.. ModelCatalog.All.Select(model => model.Name)]));
    }

    private static int? ReadDuration(SettingTable point) =>
        point.Get(ScenarioKeys.DurationSteps) is var duration && duration > point.Get(ScenarioKeys.MaxSteps)
            ? throw point["max_steps"]!.Error("'max_steps' would cut 'duration_steps' short.", "Remove 'max_steps'.")
            : duration;

    private static FireSettings? ReadFire(Setting? setting, ImportedPlan imported)
    {
        var isDrawn = imported.Plan.Fire.Length > 0;
        if (setting is null)
        {
            return isDrawn ? new FireSettings() : null;
        }

        if (setting is Scalar word && SettingTable.SameKey(word.Text, "none"))
        {
            return isDrawn
                ? throw setting.Error("'fire' is none, but the plan draws a fire (*).", "Use a plan without it.")
                : null;
        }

        var fire = FireKeys.All.Open(setting, "fire");
        return new FireSettings(
            fire.Get(FireKeys.Spread) ?? FireSettings.DefaultSpread,
            RandomOrigin: fire.Get(FireKeys.Origin) is not null);
    }

    private static Problem Locate(Finding finding, SettingTable point, ImportedPlan imported)
    {
        var path = new SettingPath(DottedName.Split(finding.Key));
        var blamed = path.Nearest(point) ?? (path.Root == "people" ? point["density"] ?? point["occupancy"] : null);
        var isInFile = path.Root == "map" && (path.Depth == 1 || (point["map"] as SettingTable)?[BuildingKeys.Storeys] is null);
        var location = isInFile ? LineOf(finding.Cell, imported) : (blamed ?? point["model"] ?? point).Location;
        return new Problem(finding.Severity, location, finding.Cause, finding.Remedy);
    }

    // A plan drawn in text has a line for each row, from its source's line on.
    private static Location LineOf(int? cell, ImportedPlan imported) =>
        imported.Source.Line > 0 && imported.Plan.Placement is null
            ? imported.Source with { Line = imported.Source.Line + (cell / imported.Plan.Width ?? 0) }
            : imported.Source;

    private ImportedPlan ReadPlan(SettingTable point, double cellSize)
    {
        var map = point["map"] ?? throw point.Error(NoPlan, "Add 'map: FILE'.");
        return plans.Get((new SettingContent(map), cellSize), () => PlanReader.Read(map, files, cellSize));
    }
}
