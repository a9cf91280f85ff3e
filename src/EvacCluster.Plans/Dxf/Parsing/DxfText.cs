using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace EvacCluster.Plans.Dxf.Parsing;

/// <summary>Decodes names and texts: UTF-8 from release 2007 on, and before that the code page that the header names.</summary>
internal sealed partial class DxfText
{
    private const int Western = 1252;

    // The code pages of the escape \M+n, from n = 1.
    private static readonly int[] EscapePages = [932, 950, 949, 1361, 936];

    private Encoding codePage = PageOf(Western)!;

    public bool IsUtf8 { get; set; }

    /// <summary>The words of a text, without the codes that format it. Its lines are parted by line feeds.</summary>
    public static string Plain(string text) => text.AsSpan().IndexOfAny(@"\{%^") < 0
        ? text
        : Formatting().Replace(text, code => code.Value switch
        {
            @"\P" or @"\X" or "^J" => "\n",
            @"\~" or "^I" => " ",
            @"\\" or @"\{" or @"\}" => code.Value[1..],
            ['\\', 'S', .. var stacked, ';'] => stacked.Replace('#', '/').Replace("^", "", StringComparison.Ordinal),
            "%%d" or "%%D" => "°",
            "%%c" or "%%C" => "Ø",
            "%%p" or "%%P" => "±",
            _ => "",
        }).Trim();

    /// <param name="name">Such as ANSI_1251, DOS850 or ISO8859-2.</param>
    /// <returns>Whether it is known.</returns>
    public bool UseCodePage(string name)
    {
        var digits = name[(name.AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1)..];
        var number = int.TryParse(digits, CultureInfo.InvariantCulture, out var parsed) ? parsed : 0;
        var page = PageOf(name.ToUpperInvariant() switch
        {
            "" or "UNDEFINED" or "ASCII" or "UTF8" or "UTF-8" or "ANSI_1200" or "ISO8859-1" => Western,
            "GB2312" or "GBK" => 936,
            "BIG5" => 950,
            "KSC5601" => 949,
            "JOHAB" => 1361,
            "MACINTOSH" or "MAC-ROMAN" => 10000,
            ['I', 'S', 'O', ..] => 28590 + number,
            _ => number,
        });
        codePage = page ?? codePage;
        return page is not null;
    }

    public string Decode(ReadOnlySpan<byte> bytes)
    {
        // Many exporters write UTF-8 whatever they declare. Two bytes of a Chinese code page can look like it, but not three.
        var text = Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : null;
        if (text is null || (!IsUtf8 && !codePage.IsSingleByte && text.AsSpan().ContainsAnyInRange('\u0080', '\u07FF')))
        {
            text = codePage.GetString(bytes);
        }

        return text.Contains('\\') ? Escape().Replace(text, Unescaped) : text;
    }

    private static Encoding? PageOf(int number) =>
        number is > 0 and < 65536 ? CodePagesEncodingProvider.Instance.GetEncoding(number) : null;

    private static string Unescaped(Match escape)
    {
        var bytes = Convert.FromHexString(escape.Value[^4..]);
        return escape.Length == 7
            ? $"{(char)((bytes[0] << 8) | bytes[1])}"
            : PageOf(EscapePages[escape.Value[3] - '1'])!.GetString(bytes);
    }

    [GeneratedRegex(@"\\([Uu]\+|[Mm]\+[1-5])[0-9A-Fa-f]{4}")]
    private static partial Regex Escape();

    [GeneratedRegex(@"\\[ACFHQSTWcfp][^;\\]{0,200};|\\[PXLlOoKk~\\{}]|[{}]|%%[A-Za-z]|\^[IJ]")]
    private static partial Regex Formatting();
}
