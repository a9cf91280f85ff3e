namespace EvacCluster.Input.Settings;

/// <summary>Catches what comes along when YAML is copied from a web page or a chat: code fences and no-break spaces.</summary>
internal static class PastedText
{
    private const string NoBreakSpaces = "\u00A0\u2007\u202F";

    public static void Check(string text, Location start)
    {
        var number = start.Line;
        foreach (var range in text.AsSpan().Split('\n'))
        {
            var line = text.AsSpan()[range];
            var location = start.Line == 0 ? start : start with { Line = number++ };
            if (line.StartsWith("```") || line.StartsWith("~~~"))
            {
                throw new InputException(
                    location, "This line is a Markdown code fence, not YAML.", "Remove it, and the one at the other end.");
            }

            if (HasNoBreakSpaceAsSyntax(line.TrimStart(' ')))
            {
                throw new InputException(
                    location,
                    "This line has a no-break space, which looks like a blank but is none to YAML.",
                    "Type its blanks again, and those of other pasted lines.");
            }
        }
    }

    // As indentation, or after a colon or a dash. In a comment or in quotes it is the user's text.
    private static bool HasNoBreakSpaceAsSyntax(ReadOnlySpan<char> line)
    {
        var syntax = line.IndexOfAny("#\"'") is >= 0 and var end ? line[..end] : line;
        while (syntax.IndexOfAny(NoBreakSpaces) is >= 0 and var at)
        {
            if (at == 0 || syntax[at - 1] == ':' || syntax[..at] is "-")
            {
                return true;
            }

            syntax = syntax[(at + 1)..];
        }

        return false;
    }
}
