using OxyPlot;

namespace EvacCluster.Reports.Charts;

/// <summary>Estimates the size of text in Arial. The library's own estimate is too narrow, so that legends overlap.</summary>
internal sealed class TextMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
{
    public const double LineHeight = 1.15;

    /// <summary>Of one line, in units of the font's size.</summary>
    public static double WidthOf(string line)
    {
        var width = 0.0;
        foreach (var letter in line)
        {
            width += Width(letter);
        }

        return width;
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        var lines = (text ?? "").Split('\n');
        return new OxySize(fontSize * lines.Max(WidthOf), fontSize * LineHeight * lines.Length);
    }

    private static double Width(char letter) => letter switch
    {
        ' ' or '.' or ',' or 'i' or 'j' or 'l' or 'f' or 't' or 'I' or '/' => 0.28,
        'r' or '(' or ')' or '-' => 0.34,
        'm' or 'M' or '%' => 0.9,
        'w' or '&' or (>= 'A' and <= 'Z' and not 'W') or (>= '\u0391' and < '\u2000') => 0.74,
        'W' or '@' or >= '\u2000' => 1,
        '+' or '=' or '<' or '>' => 0.59,
        _ => 0.56,
    };
}
