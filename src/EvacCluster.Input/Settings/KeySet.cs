namespace EvacCluster.Input.Settings;

/// <summary>The keys that one kind of table may have.</summary>
internal sealed class KeySet(params Key[] keys)
{
    public IReadOnlyList<Key> Keys => keys;

    public string[] Names { get; } = Array.ConvertAll(keys, key => key.Name);

    public bool Contains(string name) => Array.Exists(Names, known => SettingTable.SameKey(known, name));

    /// <summary>The setting as a table that has no other keys.</summary>
    public SettingTable Open(Setting setting, string name) => setting.AsTable(name).AllowOnly(Names, $"'{name}'");
}
