using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace EvacCluster.Plans.Ifc.Step;

/// <summary>Decodes STEP's strings, in which <c>K\X2\00FC\X0\che</c> is Küche.</summary>
internal static partial class StepText
{
    private const int Longest = 2000;

    /// <summary>The standard allows only ASCII, but some programs write UTF-8 or Latin-1.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        bytes = bytes[..Math.Min(bytes.Length, Longest)];
        var text = (Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1).GetString(bytes);
        return Escape().Replace(text, match => match.Value switch
        {
            "''" => "'",
            @"\\" => @"\",
            ['\\', 'S', .., var letter] => ((char)(letter + 128)).ToString(),
            ['\\', 'X', '\\', .. var code] => Encoding.Latin1.GetString(Convert.FromHexString(code)),
            ['\\', 'X', '2', ..] => Encoding.BigEndianUnicode.GetString(Convert.FromHexString(match.Value[4..^4])),
            ['\\', 'X', '4', ..] => new UTF32Encoding(true, false).GetString(Convert.FromHexString(match.Value[4..^4])),
            _ => "",
        });
    }

    [GeneratedRegex(@"''|\\\\|\\S\\(''|[ -~])|\\X\\[0-9A-Fa-f]{2}|\\X[24]\\([0-9A-Fa-f]{4})*\\X0\\|\\P[A-I]\\|[\r\n]")]
    private static partial Regex Escape();
}
