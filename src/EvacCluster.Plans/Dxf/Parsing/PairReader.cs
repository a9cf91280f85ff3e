using System.Buffers.Text;
using System.Globalization;
using System.Text;
using EvacCluster.Input;

namespace EvacCluster.Plans.Dxf.Parsing;

/// <summary>
/// Reads the pairs of lines that a DXF file is made of: a group code, and its value. It holds one block of the file.
/// </summary>
internal sealed class PairReader
{
    private const int LongestLine = 1 << 20;
    private const int Comment = 999;

    private readonly Stream stream;
    private readonly PlanSource source;
    private readonly byte[] buffer = new byte[LongestLine];
    private readonly byte lineEnd;
    private int next, filled, valueStart, valueLength;

    public PairReader(Stream stream, PlanSource source)
    {
        (this.stream, this.source) = (stream, source);
        filled = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        var start = buffer.AsSpan(0, filled);
        next = start.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        lineEnd = (byte)(start.Contains((byte)'\n') ? '\n' : '\r');
    }

    public int Code { get; private set; }

    /// <summary>The line of the value, from 1.</summary>
    public int Line { get; private set; }

    /// <summary>Without the blanks around it. It lasts until the next pair is read.</summary>
    public ReadOnlySpan<byte> Value => buffer.AsSpan(valueStart, valueLength).Trim(" \t\r"u8);

    /// <summary>NaN if the value is no finite number.</summary>
    public double Number
    {
        get
        {
            var text = Value;
            if (!Utf8Parser.TryParse(text, out double number, out var used) || used < text.Length)
            {
                // Some exporters write the decimal comma of their user's language.
                var retyped = Encoding.Latin1.GetString(text).Replace(',', '.');
                number = double.TryParse(retyped, NumberStyles.Float, CultureInfo.InvariantCulture, out var read)
                    ? read
                    : double.NaN;
            }

            return double.IsFinite(number) ? number : double.NaN;
        }
    }

    public bool Is(int code, ReadOnlySpan<byte> word) => Code == code && Ascii.EqualsIgnoreCase(Value, word);

    /// <returns>False at the end of the file.</returns>
    public bool Read()
    {
        while (ReadLine())
        {
            if (Value is [] or [0x1A])
            {
                continue;
            }

            if (!Utf8Parser.TryParse(Value, out int code, out var used) || used < Value.Length)
            {
                var shown = Excerpt.Of(Encoding.Latin1.GetString(Value[..Math.Min(Value.Length, 50)]));
                throw source.Error(
                    Line == 1
                        ? $"This is no DXF file: it starts with {shown}, and not with a group code."
                        : $"The DXF file is damaged: {shown} stands where a group code must.",
                    "Export the drawing again, as ASCII DXF.",
                    Line);
            }

            Code = code;
            if (!ReadLine())
            {
                return false;
            }

            if (code != Comment)
            {
                return true;
            }
        }

        return false;
    }

    private bool ReadLine()
    {
        var length = buffer.AsSpan(next..filled).IndexOf(lineEnd);
        if (length < 0)
        {
            buffer.AsSpan(next..filled).CopyTo(buffer);
            (filled, next) = (filled - next, 0);
            filled += stream.ReadAtLeast(buffer.AsSpan(filled), buffer.Length - filled, throwOnEndOfStream: false);
            length = buffer.AsSpan(0, filled).IndexOf(lineEnd);
            if (length < 0 && filled == buffer.Length)
            {
                throw source.Error(
                    "A line is longer than any in a DXF file.", "Export the drawing again, as ASCII DXF.", Line + 1);
            }

            if (filled == 0)
            {
                return false;
            }
        }

        (valueStart, valueLength) = (next, length < 0 ? filled : length);
        next = Math.Min(next + valueLength + 1, filled);
        Line++;
        return true;
    }
}
