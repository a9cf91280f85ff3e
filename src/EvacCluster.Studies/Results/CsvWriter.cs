using System.Buffers;
using System.Buffers.Text;
using System.Globalization;
using System.Text;

namespace EvacCluster.Studies.Results;

/// <summary>
/// Writes UTF-8 CSV with invariant numbers and line feeds, straight into bytes: tables can have 14 million rows.
/// </summary>
internal sealed class CsvWriter(Stream stream) : ITableWriter
{
    private const int LongestNumber = 32;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\r\n\t");

    private byte[] buffer = new byte[1 << 16];
    private int used;

    public void Begin(IReadOnlyList<TableColumn> columns)
    {
        foreach (var column in columns)
        {
            Text(column.Name);
        }

        EndRow();
    }

    public void Text(string text)
    {
        text = LooksLikeFormula(text) ? "'" + text : text;
        text = text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
        var room = Room(3 * text.Length + 1);
        EndCell(Encoding.UTF8.GetBytes(text, room));
    }

    public void Number(double number)
    {
        var room = Room(LongestNumber);
        var length = 0;
        if (double.IsFinite(number))
        {
            if (!TryPlainDigits(number, room, out length))
            {
                number.TryFormat(room, out length, default, CultureInfo.InvariantCulture);
            }
        }
        else if (double.IsInfinity(number))
        {
            length = Encoding.UTF8.GetBytes(number > 0 ? "inf" : "-inf", room);
        }

        EndCell(length);
    }

    public void EndRow() => buffer[used - 1] = (byte)'\n';

    public void End()
    {
        stream.Write(buffer, 0, used);
        used = 0;
    }

    // The same text as the general method, several times faster, for a number of at most 15 digits that needs no exponent.
    private static bool TryPlainDigits(double number, Span<byte> room, out int length)
    {
        var size = Math.Abs(number);
        var mostDecimals = size is 0 or >= 1e-4 ? 18 : -1;
        for (var (decimals, scale) = (0, 1L); decimals <= mostDecimals && size * scale < 1e15; decimals++, scale *= 10)
        {
            if (Math.Round(size * scale) is var digits && digits / scale != size)
            {
                continue;
            }

            var sign = number < 0 ? 1 : 0;
            room[0] = (byte)'-';
            Utf8Formatter.TryFormat((long)size, room[sign..], out length);
            length += sign;
            if (decimals > 0)
            {
                // A leading 1 keeps the zeros of the fraction, and then gives its place to the point.
                Utf8Formatter.TryFormat(scale + (long)digits - (long)size * scale, room[length..], out _);
                room[length] = (byte)'.';
                length += decimals + 1;
            }

            return true;
        }

        length = 0;
        return false;
    }

    // Spreadsheets run such a cell, even in quotes. An apostrophe before it makes it text.
    private static bool LooksLikeFormula(string text) =>
        text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..]
        && !(double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number));

    private void EndCell(int length)
    {
        buffer[used + length] = (byte)',';
        used += length + 1;
    }

    private Span<byte> Room(int length)
    {
        if (used + length > buffer.Length)
        {
            End();
            buffer = length > buffer.Length ? new byte[length] : buffer;
        }

        return buffer.AsSpan(used);
    }
}
