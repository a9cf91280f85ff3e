using System.Globalization;
using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Input.Settings.Types;
using EvacCluster.Model.Scenarios;
using EvacCluster.Protocol.Uncertain;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>A value that an uncertain setting can take: its number in results, and how a study would write it.</summary>
internal sealed record UncertainValue(double Number, Setting Setting, double Weight = 1);

/// <summary>One entry of <c>uncertain</c>: a number with a distribution, or a choice among values of any kind.</summary>
internal sealed record UncertainSetting(SettingPath Path, Location Location)
{
    private const int MostChoices = 1000;

    /// <summary>Null for a choice.</summary>
    public Distribution? Distribution { get; private init; }

    public IReadOnlyList<UncertainValue> Choices { get; private init; } = [];

    /// <summary>The text of each choice, unless they are all numbers.</summary>
    public IReadOnlyList<string> Labels { get; private init; } = [];

    public bool IsWhole => Path.Type?.Range?.IsWhole == true;

    /// <summary>The median, or the likeliest choice. It stands for the input wherever one scenario is shown.</summary>
    public UncertainValue Typical => Distribution is null ? Choices.MaxBy(choice => choice.Weight)! : At(0.5);

    /// <summary>The values that checks must try: both ends, or every choice.</summary>
    public IReadOnlyList<UncertainValue> Extremes => Distribution is not { } values ? Choices
        : IsWhole ? [Of(Math.Ceiling(values.Min)), Of(Math.Floor(values.Max))]
        : [Of(values.Min), Of(values.Max)];

    public static UncertainSetting Read(Entry entry)
    {
        var path = SettingPath.Parse(entry.Key, entry.Location);
        if (StudyKeys.All.Contains(path.Root) || path.IsUnder([ScenarioKeys.Map, ScenarioKeys.Model, ScenarioKeys.TimeLimit])
            || SmokeKeys.Placement.Contains(path.Name))
        {
            throw new InputException(
                entry.Location, $"'{path.Name}' cannot be uncertain.", "Give it one value, or compare its values in 'cases'.");
        }

        var input = new UncertainSetting(path, entry.Value.Location);
        return entry.Value switch
        {
            SettingTable table when table[ChoiceKeys.OneOf] is { } choices =>
                input.WithChoices(choices, ChoiceKeys.All.Open(table, path.Name)[ChoiceKeys.Weights]),
            SettingTable table => input.WithDistribution(table),
            var other => throw other.Error(
                $"'uncertain' needs a distribution for '{path.Name}'.", "Write {uniform: [1, 2]} or {one_of: [1, 2, 5]}."),
        };
    }

    /// <summary>The value below which this share of a number's distribution lies.</summary>
    public UncertainValue At(double share) => Of(UncertainScenario.ValueAt(Distribution!, IsWhole, share));

    private static double? NumberIn(Setting value) =>
        value is Scalar scalar && double.TryParse(scalar.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number + 0.0
            : null;

    private UncertainValue Of(double number) => new(number, new Scalar(number.ToString(CultureInfo.InvariantCulture), Location));

    private UncertainSetting WithDistribution(SettingTable table)
    {
        if (Path.Type?.Range is null)
        {
            throw table.Error(
                $"'{Path.Name}' is no number of a study, so it cannot have a distribution.",
                Path.Type is null ? "Check its spelling." : "List its values as {one_of: [first, second]}.");
        }

        var values = StudyKeys.UncertainNumber.Read(WithoutPercents(table), Path.Name);
        if (IsWhole && Math.Ceiling(values.Min) > values.Max)
        {
            throw table.Error($"The distribution of '{Path.Name}' holds no whole number.", "Widen it.");
        }

        return double.IsFinite(values.Max)
            ? this with { Distribution = values }
            : throw table.Error(
                $"A draw of '{Path.Name}' can leave the setting's range, since its distribution has no upper end.",
                "Give the distribution a 'min' and a 'max'.");
    }

    private UncertainSetting WithChoices(Setting given, Setting? weighted)
    {
        List<Setting> values = [.. given.AsList("one_of").Select(WithoutPercents)];
        var weights = weighted?.AsList("weights").Select(weight => ChoiceKeys.Weight.Read(weight, "weights")).ToList()
            ?? values.ConvertAll(_ => 1.0);
        if (values.Count is 0 or > MostChoices)
        {
            throw given.Error($"'one_of' has {values.Count} values for '{Path.Name}'.", $"List 1 to {MostChoices}.");
        }

        if (weights.Count != values.Count || weights.Sum() == 0)
        {
            throw weighted!.Error(
                $"The 'weights' of '{Path.Name}' do not fit its {values.Count} values.", "Give one for each, and not all 0.");
        }

        var labels = values.ConvertAll(value => value is SettingList list && Path.Root == ScenarioKeys.OpenExits.Name
            ? string.Join('+', list.Items)
            : Axis.Label(value));
        if (labels.CountBy(label => label).FirstOrDefault(count => count.Value > 1).Key is { } repeated)
        {
            throw given.Error($"'one_of' lists {repeated} twice for '{Path.Name}'.", "Remove one, and raise its weight instead.");
        }

        var areNumbers = Path.Type?.Range is not null && values.TrueForAll(value => NumberIn(value) is not null);
        var choices = values.Select((value, at) =>
            new UncertainValue(areNumbers ? NumberIn(value)!.Value : at, value, weights[at]));
        return this with { Choices = [.. choices.Where(choice => choice.Weight > 0)], Labels = areNumbers ? [] : labels };
    }

    private Setting WithoutPercents(Setting value) => value switch
    {
        _ when Path.Type is not ShareType => value,
        Scalar { Text: [.., '%'] } => new Scalar(value.AsShare(Path.Name).ToString(CultureInfo.InvariantCulture), value.Location),
        SettingList list => list with { Items = [.. list.Items.Select(WithoutPercents)] },
        SettingTable table =>
            table with { Entries = [.. table.Entries.Select(entry => entry with { Value = WithoutPercents(entry.Value) })] },
        _ => value,
    };
}
