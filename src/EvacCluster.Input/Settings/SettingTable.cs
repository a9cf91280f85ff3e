namespace EvacCluster.Input.Settings;

/// <summary>A key of a table, where the key was written, and its value.</summary>
internal sealed record Entry(string Key, Location Location, Setting Value);

/// <summary>Keys and values in the order written. Keys match in any letter case.</summary>
internal sealed record SettingTable(IReadOnlyList<Entry> Entries, Location Location) : Setting(Location)
{
    public Setting? this[string key] => IndexOf(key) is >= 0 and var index ? Entries[index].Value : null;

    public Setting? this[Key key] => this[key.Name];

    public static bool SameKey(string key, string other) => string.Equals(key, other, StringComparison.OrdinalIgnoreCase);

    public Setting Require(string key, string owner) =>
        this[key] ?? throw Error($"{owner} needs '{key}'.", $"Add '{key}: …' to it.");

    /// <summary>Refuses every other key, all at once, suggesting the near one.</summary>
    public SettingTable AllowOnly(IReadOnlyCollection<string> keys, string owner)
    {
        var unknown = Entries
            .Where(entry => !keys.Contains(entry.Key, StringComparer.OrdinalIgnoreCase))
            .Take(Limits.ProblemsReported)
            .Select(entry => Problem.Error(
                entry.Location, $"{owner} has no key '{entry.Key}'.", Spelling.Suggest(entry.Key, keys)))
            .ToList();
        return unknown.Count == 0 ? this : throw new InputException(unknown);
    }

    public SettingTable With(string key, Setting value)
    {
        var entry = new Entry(key, value.Location, value);
        if (IndexOf(key) is not (>= 0 and var index))
        {
            return this with { Entries = [.. Entries, entry] };
        }

        Entry[] entries = [.. Entries];
        entries[index] = entry;
        return this with { Entries = entries };
    }

    public SettingTable Without(params string[] keys) =>
        this with { Entries = [.. Entries.Where(entry => !keys.Contains(entry.Key, StringComparer.OrdinalIgnoreCase))] };

    public override string ToString() => $"{{{string.Join(", ", Entries.Select(entry => $"{entry.Key}: {entry.Value}"))}}}";

    private int IndexOf(string key)
    {
        for (var index = 0; index < Entries.Count; index++)
        {
            if (SameKey(Entries[index].Key, key))
            {
                return index;
            }
        }

        return -1;
    }
}
