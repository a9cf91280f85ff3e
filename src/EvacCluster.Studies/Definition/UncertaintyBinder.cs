using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol;
using EvacCluster.Protocol.Codecs;
using EvacCluster.Protocol.Uncertain;

namespace EvacCluster.Studies.Definition;

/// <summary>
/// Tells nodes, which have no reader of studies, what each uncertain setting does to one point's scenario. It reads the point
/// with several values of the setting, and compares the messages. A number that is simply copied into fields is drawn on the
/// node. Anything else, such as a density that becomes a head count, is sent as a table of values and their changes.
/// </summary>
internal sealed class UncertaintyBinder(ScenarioReader reader, SettingTable point, Scenario typical, ProblemList problems)
{
    // A distribution that is sent as a table is cut into slices. They narrow towards both ends, since the rare draws are the
    // ones that decide a time limit.
    private const double WidestSlice = 1.0 / 256;
    private const double SliceOfTail = 1.0 / 16;
    private const double EndSlice = 1e-6;

    private const int MostCombinationsChecked = 64;

    private readonly ScenarioData reference = ScenarioCodec.Encode(typical);

    /// <param name="settings">The uncertain settings, whose typical values the point has.</param>
    /// <param name="check">Whether to run the scenario's checks on the extreme draws.</param>
    public List<UncertainInput> Bind(IReadOnlyList<UncertainSetting> settings, bool check)
    {
        var inputs = settings.Select(setting => AsNumber(setting) ?? AsTable(setting)).ToList();
        var changed = inputs.ConvertAll(input =>
            input.Fields.Concat(input.Levels.SelectMany(level => level.Patches)).DistinctBy(patch => patch.Path).ToList());
        for (var index = 0; index < inputs.Count; index++)
        {
            var other = changed.FindIndex(0, index, earlier =>
                earlier.Exists(one => changed[index].Exists(patch => FieldPatches.Overlap(one, patch))));
            if (other >= 0)
            {
                throw Entangled(settings[other], settings[index]);
            }
        }

        foreach (var values in check ? ExtremeCombinations(settings) : [])
        {
            Check(settings, inputs, values);
        }

        return inputs;
    }

    private static InputException Entangled(UncertainSetting first, UncertainSetting second) => new(
        second.Location,
        $"What '{second.Path.Name}' means depends on another uncertain setting, such as '{first.Path.Name}'.",
        "Keep one of them fixed. A head count in 'people' is independent of the exits, and a density is not.");

    private static IEnumerable<UncertainValue[]> ExtremeCombinations(IReadOnlyList<UncertainSetting> settings)
    {
        if (settings.Aggregate(1.0, (count, setting) => count * setting.Extremes.Count) <= MostCombinationsChecked)
        {
            return settings.Aggregate<UncertainSetting, IEnumerable<UncertainValue[]>>(
                [[]],
                (sofar, setting) => sofar.SelectMany(_ => setting.Extremes, (start, value) => start.Append(value).ToArray()));
        }

        // Each extreme of each setting is tried with all the others at their low end, and at their high end.
        return
            from varied in settings
            from value in varied.Extremes
            from end in new[] { Index.Start, ^1 }
            select settings.Select(setting => ReferenceEquals(setting, varied) ? value : setting.Extremes[end]).ToArray();
    }

    // The middle of each slice stands for it, but the first and the last have the very ends.
    private static List<UncertainValue> Slices(UncertainSetting setting)
    {
        var slices = setting.Extremes.Select(end => end with { Weight = EndSlice }).ToList();
        for (var tail = 0.5; tail > EndSlice;)
        {
            var width = Math.Min(Math.Min(WidestSlice, tail * SliceOfTail), tail - EndSlice);
            slices.Add(setting.At(tail - (width / 2)) with { Weight = width });
            slices.Add(setting.At(1 - tail + (width / 2)) with { Weight = width });
            tail -= width;
        }

        return [.. slices.OrderBy(value => value.Number)
            .GroupBy(value => value.Number, (_, same) => same.First() with { Weight = same.Sum(value => value.Weight) })];
    }

    private UncertainInput? AsNumber(UncertainSetting setting)
    {
        if (setting.Distribution is null)
        {
            return null;
        }

        List<UncertainValue> values = [.. setting.Extremes, setting.At(0.3), setting.At(0.7)];
        var probes = values.ConvertAll(value => Read([setting], [value], check: false));
        var fields = probes.SelectMany(probe => FieldPatches.Between(reference, probe)).DistinctBy(patch => patch.Path).ToList();
        var input = new UncertainInput
        {
            Name = setting.Path.Name,
            Distribution = SettingsCodec.Encode(setting.Distribution),
            IsWhole = setting.IsWhole,
            Fields = { fields.Select(field => new FieldPatch { Path = { field.Path } }) },
        };
        var isCopied = fields.TrueForAll(field => FieldPatches.IsNumber(reference, field))
            && values.Zip(probes).All(pair => Patched([input], [pair.First]).Equals(pair.Second));
        return isCopied ? input : null;
    }

    private UncertainInput AsTable(UncertainSetting setting)
    {
        var values = setting.Distribution is null ? setting.Choices : Slices(setting);
        var levels = values.Select(value => new UncertainLevel
        {
            Value = value.Number,
            Weight = value.Weight,
            Patches = { FieldPatches.Between(reference, Read([setting], [value], check: false)) },
        });
        return new UncertainInput { Name = setting.Path.Name, Levels = { levels } };
    }

    // Besides the checks, this proves that a node's changes give what the reader gives when all settings vary at once.
    private void Check(IReadOnlyList<UncertainSetting> settings, List<UncertainInput> inputs, UncertainValue[] values)
    {
        if (!Read(settings, values, check: true).Equals(Patched(inputs, values)))
        {
            throw Entangled(settings[0], settings[^1]);
        }
    }

    private ScenarioData Patched(List<UncertainInput> inputs, UncertainValue[] values)
    {
        var data = reference.Clone();
        foreach (var (input, value) in inputs.Zip(values))
        {
            UncertainScenario.Apply(data, input, value.Number);
        }

        return data;
    }

    private ScenarioData Read(IReadOnlyList<UncertainSetting> settings, UncertainValue[] values, bool check)
    {
        var (drawn, found) = (settings.Zip(values).ToList(), new ProblemList());
        var table = drawn.Aggregate(point, (sofar, pair) => pair.First.Path.Set(sofar, pair.Second.Setting));
        var scenario = reader.Read(table, found, check);
        var draws = drawn.Select(pair => $"{pair.First.Path.Name} is drawn as {pair.Second.Setting}");
        Problem Described(Problem problem) => problem with { Cause = $"When {string.Join(" and ", draws)}: {problem.Cause}" };

        if (scenario is null)
        {
            throw new InputException([.. found.All.Where(problem => problem.Severity == Severity.Error).Select(Described)]);
        }

        problems.AddRange(
            [.. found.All.Where(warning => problems.All.All(known => known.Remedy != warning.Remedy)).Select(Described)]);
        var data = ScenarioCodec.Encode(scenario);
        var fixedPart = data.PlanHash != reference.PlanHash ? "the plan's shapes"
            : scenario.StepSeconds != typical.StepSeconds ? "the length of a step"
            : !data.MetricNames.Equals(reference.MetricNames) ? "the columns of the results"
            : null;
        return fixedPart is null ? data : throw new InputException(
            settings[^1].Location,
            $"Drawing '{settings[^1].Path.Name}' would change {fixedPart}, which all runs of a point share.",
            "Move it to 'sweep'.");
    }
}
