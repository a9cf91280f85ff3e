using System.Text.RegularExpressions;
using EvacCluster.Input.Settings;
using EvacCluster.Studies.Definition.Keys;

namespace EvacCluster.Studies.Definition;

/// <summary>
/// Takes a dotted path apart. A name of the user's may hold dots itself, as in <c>doors.1.02.width</c>: it reaches as far as
/// the next declared key. Where that cannot tell, the name stands in quotes.
/// </summary>
internal static partial class DottedName
{
    public static string[] Split(string path)
    {
        var pieces = Piece().Matches(path + ".").Select(match => match.Groups["quoted"] is { Success: true } quoted
            ? (Text: quoted.Value, IsQuoted: true)
            : (Text: match.Groups["plain"].Value, IsQuoted: false)).ToArray();
        string[] texts = Array.ConvertAll(pieces, piece => piece.Text);
        var (parts, type) = (new List<string>(), (SettingType?)StudyKeys.TopLevel);
        for (var start = 0; start < texts.Length;)
        {
            var isName = !pieces[start].IsQuoted && type?.KeyNamed(texts[start].Trim()) is null;
            var end = isName && type?.Inner(texts[start].Trim()) is { } named ? EndOfName(texts, start, named) : start + 1;
            parts.Add(string.Join('.', texts[start..end]).Trim());
            (type, start) = (type?.Inner(parts[^1]), end);
        }

        return [.. parts];
    }

    /// <summary>The shortest spelling that <see cref="Split"/> takes apart into the same parts.</summary>
    public static string Join(string[] parts) =>
        string.Join('.', parts) is var plain && (!Array.Exists(parts, HasDot) || Split(plain).SequenceEqual(parts))
            ? plain
            : string.Join('.', parts.Select(part => HasDot(part) ? $"\"{part}\"" : part));

    private static bool HasDot(string part) => part.Contains('.', StringComparison.Ordinal);

    // Nothing can follow the name of a single value. If no key follows another name, the error is best left to blame the key.
    private static int EndOfName(string[] texts, int start, SettingType named) =>
        named is SettingType<string> or SettingType<double> ? texts.Length
        : Array.FindIndex(texts, start + 1, text => named.KeyNamed(text.Trim()) is not null) is >= 0 and var key ? key
        : start + 1;

    [GeneratedRegex("""\G(?:\s*(?:"(?<quoted>[^"]*)"|'(?<quoted>[^']*)')\s*|(?<plain>[^.]*))\.""")]
    private static partial Regex Piece();
}
