using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Studies.Definition.Keys;
using EvacCluster.Studies.Questions;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Studies.Definition;

/// <summary>Reads what a study asks beyond its grid, and refuses questions that contradict one another.</summary>
internal sealed class QuestionReader(SettingTable study, ProblemList problems)
{
    /// <summary>Every round of <c>solve</c> or <c>select</c> looks at all points.</summary>
    private const int MostPointsInRounds = 100_000;

    private const int DefaultSamples = 1024;

    private readonly Setting? solve = study[StudyKeys.Solve];
    private readonly Setting? sensitivity = study[StudyKeys.Sensitivity];
    private readonly Setting? replications = study[StudyKeys.Replications];

    public List<UncertainSetting> Uncertain { get; } =
    [
        .. (problems.Try(() => study[StudyKeys.Uncertain]?.AsTable("uncertain"))?.Entries ?? [])
            .Select(entry => problems.Try(() => UncertainSetting.Read(entry))).OfType<UncertainSetting>(),
    ];

    /// <summary>The study with the values of <c>solve</c> as its last swept name, so that each is a point.</summary>
    public SettingTable WithSolveAxis()
    {
        if (solve is null)
        {
            return study;
        }

        var table = SolveKeys.All.Open(solve, "solve");
        var vary = table.Require("vary", "'solve'");
        var path = SettingPath.Parse(SolveKeys.Vary.Read(vary), vary.Location);
        if (path.Type?.Range is not { } range || StudyKeys.All.Contains(path.Root))
        {
            throw vary.Error(
                $"'solve' cannot vary '{path.Name}', which is no number of a point.",
                "Name one, such as exits.A.width or people.");
        }

        var sweep = study[StudyKeys.Sweep]?.AsTable("sweep") ?? new SettingTable([], solve.Location);
        if (sweep.Entries.FirstOrDefault(entry => SettingPath.Parse(entry.Key, entry.Location).ClashesWith(path)) is { } swept)
        {
            throw vary.Error($"'solve' varies '{path.Name}', and the sweep sets '{swept.Key}'.", "Remove it from the sweep.");
        }

        table = range.IsWhole && table[SolveKeys.Step] is null ? table.With("step", new Scalar("1", solve.Location)) : table;
        decimal Number(Key<double> key) => (decimal)key.Read(table.Require(key.Name, "'solve'"));
        return Number(SolveKeys.Step) is > 0 and var step && Number(SolveKeys.From) + step <= Number(SolveKeys.To)
            ? study.With("sweep", sweep.With(path.Name, table.Without("vary")))
            : throw solve.Error(
                "The range of 'solve' is empty, or has a single value.",
                "Give a 'from' below 'to', and a 'step' that fits between.");
    }

    public (StudyQuestions Questions, ReplicationRule Rule) Read(PointGrid grid)
    {
        var questions = new StudyQuestions
        {
            HasTimeLimit = grid.Find(ScenarioKeys.TimeLimit.Name) is not null,
            Uncertain = { Uncertain.Select(input => new UncertainName { Name = input.Path.Name, Labels = { input.Labels } }) },
            Sensitivity = ReadSensitivity(grid),
            SolveValues = solve is not null && grid.Axes is [.., var last] ? last.Count : 0,
            Along =
            {
                grid.Axes.Index().Where(axis => axis.Item.Along is not null)
                    .Select(axis => new AlongQuestion(axis.Item.Along) { Swept = axis.Index }),
            },
        };
        CheckUncertain(grid);
        var hasLimits = grid.AllHave(ScenarioKeys.TimeLimit);
        if (solve is not null && !hasLimits)
        {
            throw solve.Error("'solve' looks for the value that meets 'time_limit', which is missing.", "Add it, in seconds.");
        }

        if (ReplicationReader.ReadTolerance(replications) is { } within)
        {
            questions.SelectWithin = within;
            CheckSelect(grid);
        }

        if (questions.RunsInRounds && grid.Count > MostPointsInRounds)
        {
            throw (solve ?? replications!).Error(
                FormattableString.Invariant($"The search has {grid.Count:N0} points; the limit is {MostPointsInRounds:N0}."),
                "Use fewer values.");
        }

        var rule = questions.Sensitivity is { } design
            ? ReplicationRule.Fixed(design.Samples * questions.RunsPerSample())
            : ReplicationReader.Read(replications, grid.Count, hasLimits, isSolving: solve is not null);
        if (questions.HasTimeLimit && !new LimitRule(rule, questions.RunsPerSample()).CanPass)
        {
            problems.Add(Problem.Warning(
                (replications ?? sensitivity ?? study).Location,
                "With so few runs no point can pass 'time_limit', however fast it is.",
                $"Use at least {PercentileRanks.FewestForP95}."));
        }

        return (questions, rule);
    }

    /// <summary>Needs a point that has passed its checks.</summary>
    public void CheckMetric(SensitivityQuestion question, StudyPoint point)
    {
        var (names, blamed) = (PointMetrics.Of(point.Scenario).Names, (sensitivity as SettingTable)?["of"] ?? sensitivity!);
        if (!names.Contains(question.Metric))
        {
            throw blamed.Error($"The results have no column '{question.Metric}'.", Spelling.Suggest(question.Metric, names));
        }

        if (question.Metric == PointMetrics.Time && point.Scenario.DurationSteps is not null)
        {
            throw blamed.Error(
                "With 'duration_steps' every run takes the same time.",
                "Name another column in 'sensitivity.of', such as evacuated.");
        }
    }

    private SensitivityQuestion? ReadSensitivity(PointGrid grid)
    {
        if (sensitivity is null)
        {
            return null;
        }

        var table = SensitivityKeys.All.Open(sensitivity, "sensitivity");
        var inputs = (study[StudyKeys.Uncertain] as SettingTable)?.Entries.Count ?? 0;
        if (inputs is 0 or > SensitivityDesign.MostInputs)
        {
            throw sensitivity.Error(
                $"'sensitivity' explains the result by the settings in 'uncertain', and there are {inputs}.",
                $"List 1 to {SensitivityDesign.MostInputs} there.");
        }

        if (replications is not null)
        {
            throw replications.Error("'sensitivity' sets the number of runs.", "Remove 'replications'.");
        }

        return grid.Count == 1
            ? new SensitivityQuestion
            {
                Samples = table.Get(SensitivityKeys.Samples) ?? DefaultSamples,
                Metric = table.Get(SensitivityKeys.Of) ?? PointMetrics.Time,
            }
            : throw sensitivity.Error(
                "'sensitivity' is about one point, and 'sweep', 'cases' or 'solve' make several.",
                "Move what they vary into 'uncertain' with 'one_of', or make a study of each point.");
    }

    private void CheckUncertain(PointGrid grid)
    {
        foreach (var (index, input) in Uncertain.Index())
        {
            if (grid.Varies(input.Path))
            {
                problems.Add(Problem.Error(
                    input.Location,
                    $"'{input.Path.Name}' is uncertain, and a case, the sweep or 'solve' sets it too, or replaces it.",
                    "Keep one."));
            }
            else if (Uncertain.Take(index).FirstOrDefault(earlier => earlier.Path.Overlaps(input.Path)) is { } rival)
            {
                problems.Add(Problem.Error(
                    input.Location,
                    $"'uncertain' has both '{rival.Path.Name}' and '{input.Path.Name}', which overlap.",
                    "Keep one."));
            }
        }
    }

    private void CheckSelect(PointGrid grid)
    {
        var contradiction = solve is not null ? "'solve' has its own search"
            : grid.Count == 1 ? "the study has only one point"
            : grid.Find(ScenarioKeys.DurationSteps.Name) is not null ? "with 'duration_steps' every run takes the same time"
            : null;
        if (contradiction is not null)
        {
            throw replications!.Error($"'select' picks the fastest of several points, but {contradiction}.", "Remove 'select'.");
        }
    }
}
