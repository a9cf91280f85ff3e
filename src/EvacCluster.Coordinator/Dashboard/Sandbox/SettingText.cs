using EvacCluster.Input.Settings;

namespace EvacCluster.Coordinator.Dashboard.Sandbox;

/// <summary>Writes settings as the lines of a study file, so that reading them gives the same settings.</summary>
internal static class SettingText
{
    public static string Of(SettingTable settings) => string.Join('\n', Lines(settings));

    // A table of single values stays on its line, unless that is long.
    private static IEnumerable<string> Lines(SettingTable table)
    {
        const int LongestLine = 40;
        foreach (var (key, _, value) in table.Entries)
        {
            var (name, inline) = (Draft.Scalar(key), Inline(value));
            IEnumerable<string>? block = inline.Length <= LongestLine ? null : value switch
            {
                SettingTable inner => Lines(inner),
                SettingList list => list.Items.Select(item => $"- {Inline(item)}"),
                _ => null,
            };
            foreach (var line in block?.Select(line => $"  {line}").Prepend($"{name}:") ?? [$"{name}: {inline}"])
            {
                yield return line;
            }
        }
    }

    private static string Inline(Setting value) => value switch
    {
        SettingTable table =>
            $"{{{string.Join(", ", table.Entries.Select(entry => $"{Draft.Scalar(entry.Key)}: {Inline(entry.Value)}"))}}}",
        SettingList list => $"[{string.Join(", ", list.Items.Select(Inline))}]",
        _ => Draft.Scalar(((Scalar)value).Text),
    };
}
