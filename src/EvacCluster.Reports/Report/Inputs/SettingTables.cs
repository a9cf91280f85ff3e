using EvacCluster.Input.Settings;
using EvacCluster.Model.Calibrated.Laws;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Smoke;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Reports.Report.Inputs;

/// <summary>The model's parameters and the other settings of a run, and those that each run draws for itself.</summary>
internal static class SettingTables
{
    public static InputTable Parameters { get; } = new(
        "Model and parameters", "", [new("setting", "key"), "value", "meaning"],
        (point, scenario) => [.. ParameterRows(point, scenario), .. OtherRows(point, scenario), .. SmokeRows(scenario.Smoke)]);

    /// <summary>Whether it has the value that it would have if only the choices, such as the preset, were given.</summary>
    public static bool IsDefault(Scenario scenario, Parameter parameter) =>
        scenario.Parameters[parameter] == scenario.Model.Resolve(scenario.Parameters.All
            .Where(given => given.Parameter.Choices.Count > 0 && given.Parameter != parameter)
            .ToDictionary(given => given.Parameter.Name, given => given.Value))[parameter];

    public static InputTable Uncertain(StudyQuestions questions) => new(
        "Uncertain settings",
        "Each run draws its own. The other tables show their typical values.",
        [new("setting", "key"), "drawn from"],
        (point, _) => (point.Data.Uncertainty?.Inputs ?? []).Select(input => new Cell[]
        {
            SettingPath.UnitOf(input.Name) is [_, ..] unit ? $"{input.Name} ({unit})" : input.Name,
            SettingsCodec.Decode(input.Distribution) is { } values ? DistributionText.Of(values) : Choices(input, questions),
        }));

    private static string Choices(UncertainInput input, StudyQuestions questions)
    {
        var labels = questions.Uncertain.FirstOrDefault(known => known.Name == input.Name)?.Labels ?? [];
        var whole = input.Levels.Sum(level => level.Weight);
        return string.Join("; ", input.Levels.Select(level =>
            $"{(labels.Count > 0 ? labels[(int)level.Value] : DistributionText.Number(level.Value))} "
            + $"({100 * level.Weight / whole:0.#}\u00a0%)"));
    }

    // An earlier revision of the model may have had fewer. The law of smoke is not stored at its default.
    private static IEnumerable<Cell[]> ParameterRows(FocusPoint point, Scenario scenario) => scenario.Parameters.All
        .Where(given => given.Parameter == CalibratedParameters.SmokeSpeed
            ? scenario.Smoke is not null
            : given.Parameter.IsLaterAddition || point.Data.Parameters.Any(stored => stored.Name == given.Parameter.Name))
        .Select(given => new Cell[]
        {
            given.Parameter.Name,
            Cell.Default(
                $"{given.Parameter.Format(given.Value)} {given.Parameter.Unit}".TrimEnd(), IsDefault(scenario, given.Parameter)),
            given.Parameter.Meaning,
        })
        .Prepend(["model", $"{scenario.Model.Name}, revision {point.Data.ModelRevision}", scenario.Model.Summary]);

    private static IEnumerable<Cell[]> SmokeRows(SmokeSettings? smoke)
    {
        static Cell[] Row(Key key, double value, double usual) =>
            [key.Label, Cell.Default($"{value} {key.Type.Range?.Unit}".TrimEnd(), value == usual), key.Meaning.Split(';')[0]];

        var usual = new Tenability();
        return smoke is null ? [] :
        [
            ["smoke", smoke.Field is null ? "given by zone" : "computed by FDS", "Where the smoke comes from"],
            Row(SmokeKeys.Start, smoke.Start, 0),
            [SmokeKeys.Avoid.Label, smoke.IsAvoided ? Cell.Default("true") : "false", SmokeKeys.Avoid.Meaning.Split(';')[0]],
            Row(TenabilityKeys.Visibility, smoke.Tenability.Visibility, usual.Visibility),
            Row(TenabilityKeys.Temperature, smoke.Tenability.Temperature, usual.Temperature),
            Row(TenabilityKeys.Fed, smoke.Tenability.Fed, usual.Fed),
        ];
    }

    private static IEnumerable<Cell[]> OtherRows(FocusPoint point, Scenario scenario)
    {
        string Steps(int steps) => $"{steps:N0} ({steps * scenario.StepSeconds:#,0.#}\u00a0s)";

        if (point.Summary.Limit is { } limit)
        {
            yield return [ScenarioKeys.TimeLimit.Name, $"{limit.Seconds:0.###} s", ScenarioKeys.TimeLimit.Meaning];
        }

        if (scenario.Fire is { } fire)
        {
            var spread = Cell.Default($"{fire.Spread}", fire.Spread == FireSettings.DefaultSpread);
            yield return [FireKeys.Spread.Label, spread, FireKeys.Spread.Meaning];
            yield return [FireKeys.Origin.Label, fire.RandomOrigin ? "random" : Cell.Default("as drawn"), "Where it starts"];
        }

        yield return scenario.DurationSteps is { } duration
            ? [ScenarioKeys.DurationSteps.Name, Steps(duration), ScenarioKeys.DurationSteps.Meaning]
            : [
                ScenarioKeys.MaxSteps.Name,
                Cell.Default(Steps(scenario.MaxSteps), scenario.MaxSteps == scenario.Model.DefaultMaxSteps),
                ScenarioKeys.MaxSteps.Meaning,
            ];
        if (scenario.WarmupSteps > 0)
        {
            yield return [ScenarioKeys.WarmupSteps.Name, Steps(scenario.WarmupSteps), ScenarioKeys.WarmupSteps.Meaning];
        }

        if (scenario.IsPeriodic)
        {
            yield return [ScenarioKeys.Boundary.Name, "periodic", "Whoever leaves comes back in"];
        }
    }
}
