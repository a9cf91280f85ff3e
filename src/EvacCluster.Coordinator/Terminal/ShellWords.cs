namespace EvacCluster.Coordinator.Terminal;

internal static class ShellWords
{
    /// <summary>A word as it must be typed, for commands that messages suggest.</summary>
    public static string Quote(string word) =>
        word.Length > 0 && word.All(symbol => char.IsLetterOrDigit(symbol) || "-_./=:,+".Contains(symbol)) ? word
        : OperatingSystem.IsWindows() ? $"\"{word}\""
        : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
