using System.Globalization;
using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Protocol;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>One name of the sweep, with its values, which are made on demand.</summary>
internal sealed record Axis(SettingPath Path, int Count, Func<int, Setting> ValueAt)
{
    /// <summary>True for a range, whose values lie between its first and its last.</summary>
    public bool IsRange { get; init; }

    /// <summary>For an exit that is swept along walls, where its values lie.</summary>
    public AlongQuestion? Along { get; init; }

    public static bool IsAlong(Setting value) => value is SettingTable table && table[AlongKeys.Along] is not null;

    public static Axis Read(Entry entry)
    {
        var path = SettingPath.Parse(entry.Key, entry.Location);
        if (path.Root == "model" || StudyKeys.All.Contains(path.Root))
        {
            throw new InputException(entry.Location, $"'{path.Root}' cannot be swept.", path.Root switch
            {
                "model" => "Compare models through 'cases', each with its own parameters.",
                "seed" => "Every replication has its own seed already: raise 'replications'.",
                _ => "Move it out of 'sweep'.",
            });
        }

        return entry.Value switch
        {
            SettingList list => FromList(path, list),
            SettingTable table when table["choose"] is not null => Combinations.Read(path, table),
            SettingTable table => NumberRange.Read(path, table),
            _ => throw entry.Value.Error(
                $"The sweep needs a list or a range for '{entry.Key}'.", "Write [1, 2, 3] or {from: 1, to: 3, step: 1}."),
        };
    }

    /// <summary>Whether the value of a <c>--set</c> is a sweep, rather than one value that happens to be a list.</summary>
    public static bool IsSeveralValues(SettingPath path, Setting value) => value switch
    {
        SettingTable table => table["from"] is not null || IsAlong(table),
        SettingList list when path.Type is TimeSeriesType => !TimeSeriesType.IsOneSeries(list),
        SettingList list => !path.TakesList || list.Items.Any(item => item is SettingList),
        _ => false,
    };

    /// <summary>A value as results show it. One number has one spelling, however it was typed.</summary>
    public string Label(int index)
    {
        var label = Label(ValueAt(index));
        return label.Contains('\n') ? FormattableString.Invariant($"value {index}")
            : Path.IsUnder(ScenarioKeys.WithoutNames) ? label.ToLowerInvariant()
            : label;
    }

    public static string Label(Setting value) => value switch
    {
        Scalar scalar when double.TryParse(scalar.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
            Math.Abs(number) is > 1e-12 and < 1e-4
                ? ((decimal)number).ToString(CultureInfo.InvariantCulture)
                : (number + 0.0).ToString(CultureInfo.InvariantCulture),
        _ => value.ToString()!,
    };

    private static Axis FromList(SettingPath path, SettingList list)
    {
        if (list.Items.Count == 0)
        {
            throw list.Error(
                $"The sweep's list for '{path.Name}' is empty, so there is no point to run.", "Add values, or remove the name.");
        }

        if (list.Items.Count > Limits.Points)
        {
            throw list.Error(
                $"The list for '{path.Name}' has more values than the limit of 1 million points.", "Split the study.");
        }

        var seen = new HashSet<string>(StringComparer.Ordinal);
        return list.Items.FirstOrDefault(item => !seen.Add(Label(item))) is { } repeated
            ? throw repeated.Error(
                $"The sweep lists {repeated} twice for '{path.Name}'.", "Remove one. Decimals take a point, not a comma.")
            : new Axis(path, list.Items.Count, index => list.Items[index]);
    }
}
