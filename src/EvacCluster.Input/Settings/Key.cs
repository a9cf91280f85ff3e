namespace EvacCluster.Input.Settings;

/// <summary>
/// The one declaration of a key in a study file. Reading, the check for unknown keys, dotted paths, the JSON Schema and the
/// units in reports all come from it.
/// </summary>
/// <param name="Name">The key.</param>
/// <param name="Meaning">A phrase without a final stop or a unit.</param>
/// <param name="Type">What its value may be.</param>
internal record Key(string Name, string Meaning, SettingType Type)
{
    /// <summary>What error messages call it, such as <c>fire.spread</c>.</summary>
    public string Label { get; init; } = Name;
}

/// <summary>A key whose value can be read without knowing anything else of the study.</summary>
internal sealed record Key<T>(string Name, string Meaning, SettingType<T> Reader) : Key(Name, Meaning, Reader)
{
    public T Read(Setting value) => Reader.Read(value, Label);
}

/// <summary>Reads a number, a flag or a choice; null where the table does not have the key.</summary>
internal static class ValueKeyExtensions
{
    public static T? Get<T>(this SettingTable table, Key<T> key)
        where T : struct => table[key] is { } value ? key.Read(value) : null;
}

/// <summary>Reads a text or a record; null where the table does not have the key.</summary>
internal static class ObjectKeyExtensions
{
    public static T? Get<T>(this SettingTable table, Key<T> key)
        where T : class => table[key] is { } value ? key.Read(value) : null;
}
