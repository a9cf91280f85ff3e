using EvacCluster.Input;
using EvacCluster.Input.Settings;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>What a sweep, a case or <c>--set</c> names: a key, a model parameter, or a dotted path.</summary>
internal sealed class SettingPath(string[] parts)
{
    public string Root => parts[0];

    /// <summary>The usual spelling: a parameter goes by its bare name.</summary>
    public string Name => parts is ["parameters", var parameter] ? parameter : DottedName.Join(parts);

    public int Depth => parts.Length;

    /// <summary>Whether it says how to read a plan, as <c>map.scale</c> does, and so goes with any <c>map</c>.</summary>
    public bool IsMapOption => parts is ["map", not ("file" or "grid"), ..];

    /// <summary>Whether it is about the exits or zones that a study draws onto a plan.</summary>
    public bool IsShapeOnMap => parts is ["map", var key, ..] && key.ToLowerInvariant() is "exits" or "zones";

    /// <summary>What is declared at this path; null if nothing is.</summary>
    public SettingType? Type => TypeAt(parts);

    /// <summary>Whether one value of it is a list.</summary>
    public bool TakesList => Type?.TakesList == true;

    private bool IsAboutCrowd => IsUnder(ScenarioKeys.Crowd);

    private string[] Parts => parts;

    public static SettingPath Parse(string name, Location location)
    {
        var parts = DottedName.Split(name);
        if (parts.Length > Limits.YamlDepth || Array.Exists(parts, part => part.Length == 0))
        {
            throw new InputException(location, $"'{name}' is not the name of a setting.", "Write it like 'ks' or 'fire.spread'.");
        }

        parts[0] = parts[0].ToLowerInvariant();
        if (StudyKeys.TopLevel.Contains(parts[0]))
        {
            return new SettingPath(parts[..^1]).Child(parts[^1]);
        }

        if (parts.Length == 1 && ParametersType.OfAllModels.Contains(parts[0]))
        {
            return new SettingPath(["parameters", parts[0]]);
        }

        var near = Spelling.Nearest(parts[0], [.. StudyKeys.TopLevel.Names, .. ParametersType.OfAllModels.Names]);
        throw new InputException(
            location,
            $"'{name}' is neither a key of a study nor a model parameter.",
            near is null ? "'evac models' lists the parameters." : $"Did you mean '{near}'?");
    }

    /// <summary>The unit of a swept name, as results spell it; empty if it has none or is unknown.</summary>
    public static string UnitOf(string name) => TypeOf(name)?.Range?.Unit ?? "";

    public static SettingType? TypeOf(string name) => TypeAt(DottedName.Split(name)) ?? ParametersType.OfAllModels.Inner(name);

    public static SettingPath Of(Key key) => new([key.Name]);

    /// <summary>A declared key is spelt as declared. The names of exits, zones and populations keep the user's case.</summary>
    public SettingPath Child(string key) => new([.. parts, Type?.KeyNamed(key)?.Name ?? key]);

    public bool IsUnder(Key[] roots) => Array.Exists(roots, key => key.Name == Root);

    /// <summary>Whether one of the two holds the other, or both say how many people there are.</summary>
    public bool Overlaps(SettingPath other) => Root == other.Root
        ? StartsWith(other) || other.StartsWith(this)
        : IsAboutCrowd && other.IsAboutCrowd;

    /// <summary>Whether setting one of the two could undo the other.</summary>
    public bool ClashesWith(SettingPath other) =>
        Overlaps(other) && !(IsMapOption && other.Depth == 1) && !(other.IsMapOption && Depth == 1);

    public bool IsInside(SettingPath outer) => Depth > outer.Depth && StartsWith(outer);

    /// <summary>The setting at this path, given the <paramref name="value"/> of a path that it is inside.</summary>
    public Setting? FindIn(Setting value, SettingPath at) => parts.Skip(at.Depth).Aggregate((Setting?)value, Step);

    /// <summary>The deepest setting that exists along this path; null if not even its root does.</summary>
    public Setting? Nearest(SettingTable table)
    {
        var found = table[Root];
        for (var depth = 1; depth < parts.Length && Step(found, parts[depth]) is { } inner; depth++)
        {
            found = inner;
        }

        return found;
    }

    public SettingTable Set(SettingTable table, Setting value)
    {
        // One way to say how many people there are replaces another, but a change to one population replaces nothing.
        if (Depth == 1 && IsAboutCrowd)
        {
            table = table.Without([.. ScenarioKeys.Crowd.Select(key => key.Name).Where(key => key != Root)]);
        }

        return (SettingTable)Set(table, 0, value);
    }

    private static SettingType? TypeAt(string[] parts) =>
        parts.Aggregate((SettingType?)StudyKeys.TopLevel, (type, part) => type?.Inner(part));

    private static Setting? Step(Setting? from, string part) => from switch
    {
        SettingTable table => table[part],
        SettingList list => list.Items.FirstOrDefault(item => HasName(item, part)),
        _ => null,
    };

    private static bool HasName(Setting item, string name) =>
        item is SettingTable table && table["name"] is Scalar given && SettingTable.SameKey(given.Text, name);

    private bool StartsWith(SettingPath start) =>
        Depth >= start.Depth && start.Parts.SequenceEqual(parts.Take(start.Depth), StringComparer.OrdinalIgnoreCase);

    private Setting Set(Setting? into, int depth, Setting value)
    {
        if (depth == parts.Length)
        {
            return value;
        }

        var part = parts[depth];
        if (into is SettingList list)
        {
            string[] names = [.. list.Items.Select(item => Step(item, "name")?.ToString()).OfType<string>()];
            var target = Step(list, part) ?? throw value.Error(
                $"'{parts[depth - 1]}' has nothing named '{part}'.",
                names.Length == 0 && TypeAt(parts[..(depth + 1)])?.KeyNamed("name") is not null
                    ? $"Give the entry a name, as in '{{name: first, …}}', and write that in place of '{part}'."
                    : Spelling.Suggest(part, names));
            var changed = Set(target, depth + 1, value);
            return list with { Items = [.. list.Items.Select(item => ReferenceEquals(item, target) ? changed : item)] };
        }

        var table = into as SettingTable ?? new SettingTable([], value.Location);
        if (into is Scalar file && Root == "map" && depth == 1)
        {
            table = table.With("file", file);
        }

        // One way to say how many people a population has replaces another.
        string[] headCounts = [.. PopulationKeys.HeadCounts.Select(key => key.Name)];
        if (depth == 2 && Root == ScenarioKeys.Populations.Name && headCounts.Contains(part))
        {
            table = table.Without([.. headCounts.Where(key => key != part)]);
        }

        return table.With(part, Set(table[part], depth + 1, value));
    }
}
