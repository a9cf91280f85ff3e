namespace EvacCluster.Coordinator.Running;

internal static class ResultsFolder
{
    private const int LongestName = 60;

    /// <summary>results/NAME, where a name such as <c>../x</c> or <c>CON</c> stays one plain folder on any system.</summary>
    public static string DefaultFor(string studyName)
    {
        var name = string.Concat(studyName.Take(LongestName)
            .Select(letter => char.IsLetterOrDigit(letter) || "-_. +=,()".Contains(letter) ? letter : '_')).Trim('.', ' ');
        return Path.Combine("results", name.Length == 0 || IsDevice(name) ? $"study{name}" : name);
    }

    private static bool IsDevice(string name) => name.Split('.')[0].ToUpperInvariant()
        is "CON" or "PRN" or "AUX" or "NUL" or ['C', 'O', 'M', >= '0' and <= '9'] or ['L', 'P', 'T', >= '0' and <= '9'];
}
