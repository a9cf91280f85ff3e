using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>Reads one point of a grid: its scenario, its time limit, and what is drawn anew for each of its runs.</summary>
internal sealed class PointReader(PointGrid grid, ScenarioReader reader, IReadOnlyList<UncertainSetting> uncertain)
{
    private readonly bool limitsDiffer = grid.Varies(SettingPath.Of(ScenarioKeys.TimeLimit));

    public bool IsSensitivityDesign { get; init; }

    public void Check(int index, ProblemList problems) => problems.Try(() => Read(index, problems, check: true));

    public StudyPoint Make(int index, ulong seed)
    {
        var problems = new ProblemList();
        var (settings, scenario, limit, uncertainty) =
            problems.Try(() => Read(index, problems, check: grid.Count > PointChecker.MostCheckedWhole))
            ?? throw new InputException([.. problems.All.Where(problem => problem.Severity == Severity.Error)
                .Select(problem => problem with { Cause = $"With {grid.Describe(index)}: {problem.Cause}" })]);
        var positions = grid.PositionsAt(index);
        IEnumerable<string> OpenExits() => scenario.OpenExits.Select(exit => scenario.Plan.Exits[exit].Name);
        string[] values =
        [
            .. grid.Axes.Select((axis, at) =>
                axis.Path.Root == ScenarioKeys.OpenExits.Name ? string.Join('+', OpenExits()) : axis.Label(positions[at])),
        ];

        // One limit for all stays out of the ids, so that changing it reuses every result.
        return new StudyPoint(index, grid.CaseAt(index).Name, values, scenario, seed, uncertainty, limitsDiffer ? limit : null)
        {
            TimeLimit = limit,
            Unplaced = UnplacedPeople.Of(settings, scenario),
            TypedValues = TypedValues.Of(grid.Axes, positions, OpenExits()),
        };
    }

    private Parts? Read(int index, ProblemList problems, bool check)
    {
        var settings = grid.SettingsAt(index);
        var scenario = reader.Read(settings, problems, check);
        var limit = settings.Get(ScenarioKeys.TimeLimit);
        if (scenario is null)
        {
            return null;
        }

        if (limit is { } seconds)
        {
            CheckLimit(seconds, scenario, settings[ScenarioKeys.TimeLimit]!, problems);
        }

        return new Parts(settings, scenario, limit, uncertain.Count == 0 ? null : new Uncertainty
        {
            Inputs = { new UncertaintyBinder(reader, settings, scenario, problems).Bind(uncertain, check) },
            IsSensitivityDesign = IsSensitivityDesign,
        });
    }

    private static void CheckLimit(double seconds, Scenario scenario, Setting given, ProblemList problems)
    {
        if (scenario.DurationSteps is not null)
        {
            throw given.Error(
                "With 'duration_steps' every run takes the same time, so 'time_limit' means nothing.", "Remove one of the two.");
        }

        if (scenario.MaxSteps * scenario.StepSeconds < seconds)
        {
            problems.Add(Problem.Warning(
                given.Location,
                "'max_steps' ends a run before the time limit, and such a run counts as over it.",
                "Raise 'max_steps'."));
        }
    }

    private sealed record Parts(SettingTable Settings, Scenario Scenario, double? TimeLimit, Uncertainty? Uncertainty);
}
