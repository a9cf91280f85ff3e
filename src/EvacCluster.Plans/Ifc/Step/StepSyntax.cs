using System.Buffers;

namespace EvacCluster.Plans.Ifc.Step;

/// <summary>Finds the ends of statements and values, past strings and comments. Nothing here recurses.</summary>
internal static class StepSyntax
{
    private static readonly SearchValues<byte> StatementMarks = SearchValues.Create(";'/"u8);
    private static readonly SearchValues<byte> AssignmentMarks = SearchValues.Create("='/"u8);

    /// <summary>The next place that is neither blank nor comment, or the end.</summary>
    public static int SkipBlanks(ReadOnlySpan<byte> text, int at)
    {
        while (at < text.Length && (text[at] <= ' ' || IsComment(text, at)))
        {
            at = Skip(text, at);
        }

        return at;
    }

    /// <summary>The place of the next semicolon, or -1.</summary>
    public static int EndOfStatement(ReadOnlySpan<byte> text, int at) => Find(text, at, StatementMarks, (byte)';');

    public static bool HoldsAssignment(ReadOnlySpan<byte> text) =>
        text.Contains((byte)'=') && Find(text, 0, AssignmentMarks, (byte)'=') >= 0;

    /// <summary>The values of the list whose bracket is at <paramref name="open"/>; null if it is never closed.</summary>
    public static List<StepValue>? Split(StepEntity owner, int open)
    {
        var (text, values) = (owner.File.Bytes, new List<StepValue>());
        var at = SkipBlanks(text, open + 1);
        var (start, end, depth) = (at, at, 0);
        while (at < text.Length && text[at] != ';')
        {
            var mark = text[at];
            if (mark is > (byte)'/' or (byte)'.' or (byte)'-' or (byte)'#')
            {
                end = ++at;
                continue;
            }

            if (mark <= ' ' || IsComment(text, at))
            {
                at = Skip(text, at);
                continue;
            }

            if (depth == 0 && mark is (byte)',' or (byte)')')
            {
                if (mark == ',' || end > start || values.Count > 0)
                {
                    values.Add(new StepValue(owner, start, end));
                }

                if (mark == ')')
                {
                    return values;
                }

                start = end = at = SkipBlanks(text, at + 1);
                continue;
            }

            depth += mark == '(' ? 1 : mark == ')' ? -1 : 0;
            end = at = Skip(text, at);
        }

        return null;
    }

    private static int Find(ReadOnlySpan<byte> text, int at, SearchValues<byte> marks, byte wanted)
    {
        while (text[at..].IndexOfAny(marks) is >= 0 and var ahead)
        {
            if (text[at + ahead] == wanted)
            {
                return at + ahead;
            }

            at = Skip(text, at + ahead);
        }

        return -1;
    }

    private static bool IsComment(ReadOnlySpan<byte> text, int at) =>
        text[at] == '/' && at + 1 < text.Length && text[at + 1] == '*';

    // Past one string, comment or other byte. A doubled quote reads as two strings in a row, which ends in the same place.
    private static int Skip(ReadOnlySpan<byte> text, int at)
    {
        if (text[at] == '\'')
        {
            var from = at + 1;
            while (text[from..].IndexOf((byte)'\'') is >= 0 and var length)
            {
                from += length + 1;

                // \S\' is the paragraph sign.
                if (!text[..from].EndsWith(@"\S\'"u8) || text[..from].EndsWith(@"\\S\'"u8) || text[from..] is [(byte)'\'', ..])
                {
                    return from;
                }
            }

            return text.Length;
        }

        return !IsComment(text, at) ? at + 1
            : text[(at + 2)..].IndexOf("*/"u8) is >= 0 and var comment ? at + comment + 4
            : text.Length;
    }
}
