using EvacCluster.Input.Settings;

namespace EvacCluster.Studies.Definition;

/// <summary>Reads <c>about</c>: any names, each with a text or a list. An empty one is filled in by hand.</summary>
internal static class AboutReader
{
    public static List<AboutLine> Read(Setting? about) => about switch
    {
        null => [],
        SettingTable table => [.. table.Entries.Select(entry => new AboutLine(entry.Key, TextOf(entry)))],
        _ => throw about.Error("'about' must be a table.", "Write it like 'about: {project: Town hall, author: Your name}'."),
    };

    private static string TextOf(Entry entry) => entry.Value switch
    {
        Scalar text => text.Text.Trim(),
        SettingList list => string.Join(", ", list.Items.Select(item => item.AsText($"about.{entry.Key}"))),
        var other => throw other.Error($"'about.{entry.Key}' must be a text.", "Give each line of the heading its own name."),
    };
}
