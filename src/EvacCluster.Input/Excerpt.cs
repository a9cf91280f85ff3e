namespace EvacCluster.Input;

/// <summary>Shortens the user's text for a message.</summary>
internal static class Excerpt
{
    private const int Longest = 40;
    private const int MostListed = 6;

    /// <summary>In quotes, without control characters.</summary>
    public static string Of(ReadOnlySpan<char> text)
    {
        var shown = text[..Math.Min(text.Length, Longest)].ToArray().Select(letter => char.IsControl(letter) ? '?' : letter);
        return $"'{string.Concat(shown)}{(text.Length > Longest ? "…" : "")}'";
    }

    /// <summary>The first few, and how many more there are.</summary>
    public static string List(IEnumerable<string> items, string separator = ", ")
    {
        var all = items.ToList();
        return string.Join(separator, all.Take(MostListed))
            + (all.Count > MostListed ? $" and {all.Count - MostListed} more" : "");
    }
}
