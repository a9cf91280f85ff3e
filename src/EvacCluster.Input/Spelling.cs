namespace EvacCluster.Input;

internal static class Spelling
{
    private const int MostListed = 24;

    /// <summary>The remedy for an unknown word: the near one if there is one, else the list.</summary>
    public static string Suggest(string word, IReadOnlyCollection<string> known)
    {
        if (Nearest(word, known) is { } near)
        {
            return $"Did you mean '{near}'?";
        }

        return known.Count == 0
            ? "Remove it."
            : $"Use one of: {string.Join(", ", known.Take(MostListed))}{(known.Count > MostListed ? ", …" : ".")}";
    }

    public static string? Nearest(string word, IEnumerable<string> known)
    {
        var lower = word.ToLowerInvariant();
        var allowed = word.Length switch { 1 => 0, <= 4 => 1, <= 8 => 2, _ => 3 };
        return known
            .Where(candidate => Math.Abs(candidate.Length - word.Length) <= allowed)
            .Select(candidate => (Word: candidate, Edits: Edits(lower, candidate.ToLowerInvariant())))
            .Where(candidate => candidate.Edits <= allowed)
            .OrderBy(candidate => candidate.Edits)
            .Select(candidate => candidate.Word)
            .FirstOrDefault();
    }

    // Insertions, deletions, replacements, and swaps of two neighbours.
    private static int Edits(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(
                        Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
