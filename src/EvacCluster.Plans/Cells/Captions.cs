using System.Text.RegularExpressions;
using EvacCluster.Input;

namespace EvacCluster.Plans.Cells;

/// <summary>A line of a file, with its number from 1.</summary>
internal sealed record TextLine(int Number, string Text);

/// <summary>Tells words from drawing. Every letter is an exit, so a title would otherwise be a row of ways out.</summary>
internal static partial class Captions
{
    private const string Drawing = "#.:%@>";

    /// <summary>Whether the first or last line of a map is text, given the line next to it.</summary>
    public static bool IsCaption(string line, string neighbour)
    {
        if (ContinuesExit(line, neighbour))
        {
            return false;
        }

        var words = Words(line).ToList();
        if (words.Exists(word => IsBlank(line, word.Index - 1) && IsBlank(line, word.Index + word.Length)))
        {
            return true;
        }

        if (2 * line.Count(Drawing.Contains) >= line.Count(symbol => symbol != ' '))
        {
            return false;
        }

        var leadsInside = line.Zip(neighbour).Any(pair => pair.First != ' ' && pair.Second != '#' && !char.IsLetter(pair.Second));
        var hasOtherSigns = line.Any(symbol =>
            !char.IsAsciiLetterOrDigit(symbol) && !Drawing.Contains(symbol) && symbol is not (' ' or '*' or '\t'));
        var isWall = line.TrimStart().StartsWith('#') && line.EndsWith('#');
        return !isWall && (words.Count > 0 || hasOtherSigns || (!leadsInside && !line.Contains('#')));
    }

    public static void Report(IReadOnlyList<TextLine> captions, PlanSource source)
    {
        if (captions.Count > 0)
        {
            var more = captions.Count > 1 ? $", and so were the next {captions.Count - 1} line(s) of text" : "";
            source.Warn(
                $"{Excerpt.Of(captions[0].Text.Trim())} was taken for a title or a note and left out of the plan{more}.",
                "Remove it, or correct it if it is a row of the plan.",
                captions[0].Number);
        }
    }

    /// <summary>Finds a room's name written into the drawing.</summary>
    public static void CheckForLabels(IEnumerable<TextLine> rows, PlanSource source)
    {
        var labels = rows.SelectMany(row => Words(row.Text).Select(word => (row.Number, word.Value))).Take(100).ToList();
        if (labels.Find(label => label.Value.Any(char.IsUpper) && label.Value.Any(char.IsLower)) is { Value: not null } name)
        {
            throw source.Error(
                $"{Excerpt.Of(name.Value)} looks like a label, but every letter in a map is an exit.",
                "Replace it by floor.",
                name.Number);
        }

        if (labels is [var (number, letters), ..])
        {
            source.Warn($"Each letter of {Excerpt.Of(letters)} is an exit.", "If it is a label, replace it by floor.", number);
        }
    }

    // An exit drawn round a building has a row of nothing but its letter, which touches that letter in the next row.
    private static bool ContinuesExit(string line, string neighbour) =>
        line.AsSpan().Trim(' ') is [var letter, ..] symbols
        && char.IsAsciiLetter(letter)
        && !symbols.ContainsAnyExcept(char.ToUpperInvariant(letter), char.ToLowerInvariant(letter), ' ')
        && line.Zip(neighbour)
            .Any(pair => pair.First != ' ' && char.ToUpperInvariant(pair.Second) == char.ToUpperInvariant(letter));

    private static bool IsBlank(string line, int column) => (uint)column >= line.Length || line[column] == ' ';

    // Wide exits repeat their letter, and words hardly do.
    private static IEnumerable<Match> Words(string line) =>
        Letters()
            .Matches(line)
            .Where(word =>
                word.Value.ToUpperInvariant().Distinct().Count() is >= 3 and var different
                && (2 * different > word.Length || different > 6));

    [GeneratedRegex(@"\p{L}{3,}")]
    private static partial Regex Letters();
}
