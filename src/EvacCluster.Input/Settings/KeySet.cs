using System.Text.Json.Nodes;

namespace EvacCluster.Input.Settings;

/// <summary>
/// The keys that one kind of table may have. A class of static fields declares the set first and then adds each key to it.
/// </summary>
/// <param name="title">The table's name in the JSON Schema.</param>
/// <param name="inherited">The keys of another kind of table, which this kind also has.</param>
internal sealed class KeySet(string title, params IEnumerable<Key> inherited) : SettingType
{
    private readonly List<Key> keys = [.. inherited];

    public IReadOnlyList<Key> Keys => keys;

    public string[] Names => [.. keys.Select(key => key.Name)];

    /// <summary>What error messages put before the name of a key, such as <c>fire.</c>.</summary>
    public string Prefix { get; init; } = "";

    public Key<T> Add<T>(string name, SettingType<T> type, string meaning) =>
        Add(new Key<T>(name, meaning, type) { Label = Prefix + name });

    public Key Add(string name, SettingType type, string meaning) => Add(new Key(name, meaning, type) { Label = Prefix + name });

    public bool Contains(string name) => KeyNamed(name) is not null;

    public override Key? KeyNamed(string name)
    {
        foreach (var key in keys)
        {
            if (SettingTable.SameKey(key.Name, name))
            {
                return key;
            }
        }

        return null;
    }

    /// <summary>The setting as a table that has no other keys.</summary>
    public SettingTable Open(Setting setting, string name) => setting.AsTable(name).AllowOnly(Names, $"'{name}'");

    public override JsonObject Schema(SchemaParts parts) => parts.Refer(title, () => parts.Table(keys));

    private TKey Add<TKey>(TKey key)
        where TKey : Key
    {
        keys.Add(key);
        return key;
    }
}
