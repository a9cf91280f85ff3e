using System.Text;
using System.Text.Unicode;

namespace EvacCluster.Input;

/// <summary>The one place where a user's bytes become text.</summary>
internal static class TextDecoder
{
    private const string SaveAsUtf8 = "Save it as UTF-8.";
    private const int Sample = 4096;

    // UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
    private static readonly Encoding[] Marked =
    [
        new UTF8Encoding(true, true), new UTF32Encoding(false, true, true), new UTF32Encoding(true, true, true),
        new UnicodeEncoding(false, true, true), new UnicodeEncoding(true, true, true),
    ];

    /// <summary>
    /// Reads UTF-8, UTF-16 and UTF-32. Anything else is taken for Windows-1252, which no file declares: hence a warning.
    /// </summary>
    public static string Decode(InputFile file, ICollection<Problem>? warnings = null)
    {
        ReadOnlySpan<byte> bytes = file.Content;
        var encoding = Array.Find(Marked, marked => file.Content.AsSpan().StartsWith(marked.Preamble));
        bytes = bytes[(encoding?.Preamble.Length ?? 0)..];
        encoding ??= UnmarkedUtf16(bytes) ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : null);
        var text = encoding is null
            ? CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes)
            : Strictly(encoding, bytes, file);
        if (text.Contains('\0'))
        {
            throw new InputException(
                new Location(file.Name),
                "This is not a text file: it holds zero bytes.",
                $"Check that it is the right file. {SaveAsUtf8}");
        }

        if (encoding is null)
        {
            warnings?.Add(CodePageWarning(file, text));
        }

        // Some programs add a second mark when they save a file that has one.
        return text.TrimStart('\uFEFF');
    }

    private static string Strictly(Encoding encoding, ReadOnlySpan<byte> bytes, InputFile file)
    {
        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException fault)
        {
            throw new InputException(
                new Location(file.Name, bytes[..Math.Clamp(fault.Index, 0, bytes.Length)].Count((byte)'\n') + 1),
                $"The file starts as {encoding.WebName.ToUpperInvariant()}, but holds bytes that are not.",
                SaveAsUtf8);
        }
    }

    // Our formats are mostly ASCII, so every other byte of UTF-16 is zero.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        var pairs = Math.Min(bytes.Length, Sample) / 2;
        var (even, odd) = (0, 0);
        for (var pair = 0; pair < pairs; pair++)
        {
            even += bytes[2 * pair] == 0 ? 1 : 0;
            odd += bytes[(2 * pair) + 1] == 0 ? 1 : 0;
        }

        return odd > pairs / 2 && even <= pairs / 8 ? Marked[3] : even > pairs / 2 && odd <= pairs / 8 ? Marked[4] : null;
    }

    private static Problem CodePageWarning(InputFile file, string text)
    {
        // Windows-1252 has one character for each byte, so positions in the two agree.
        var at = 0;
        while (Rune.DecodeFromUtf8(file.Content.AsSpan(at), out _, out var length) == System.Buffers.OperationStatus.Done)
        {
            at += length;
        }

        var before = text.AsSpan(0, at);
        var start = Math.Max(before.LastIndexOfAny(" \t\r\n") + 1, at - 20);
        var word = text.AsSpan(start, Math.Min(40, text.Length - start));
        return Problem.Warning(
            new Location(file.Name, before.Count('\n') + 1),
            "The file is not UTF-8, so it was read as Windows-1252, "
            + $"which gives {Excerpt.Of(word.IndexOfAny(" \r\n") is > 0 and var end ? word[..end] : word)}.",
            "If that is not what you wrote, save it as UTF-8.");
    }
}
