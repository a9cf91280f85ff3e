namespace EvacCluster.Input.Settings;

/// <summary>What a setting says, wherever it was written, as the key of a cache.</summary>
internal readonly record struct SettingContent(Setting Setting)
{
    public bool Equals(SettingContent other) => AreEqual(Setting, other.Setting);

    public override int GetHashCode() => HashOf(Setting);

    private static bool AreEqual(Setting first, Setting second) => ReferenceEquals(first, second) || (first, second) switch
    {
        (Scalar one, Scalar other) => one.Text == other.Text,
        (SettingList one, SettingList other) =>
            one.Items.Count == other.Items.Count && one.Items.Zip(other.Items, AreEqual).All(same => same),
        (SettingTable one, SettingTable other) => one.Entries.Count == other.Entries.Count
            && one.Entries.Zip(other.Entries).All(
                pair => pair.First.Key == pair.Second.Key && AreEqual(pair.First.Value, pair.Second.Value)),
        _ => false,
    };

    private static int HashOf(Setting setting) => setting switch
    {
        SettingList list => list.Items.Select(HashOf).Aggregate(1, HashCode.Combine),
        SettingTable table => table.Entries.Select(entry => HashOf(entry.Value)).Aggregate(2, HashCode.Combine),
        _ => ((Scalar)setting).Text.GetHashCode(StringComparison.Ordinal),
    };
}
