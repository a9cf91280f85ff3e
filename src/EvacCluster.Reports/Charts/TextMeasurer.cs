using OxyPlot;

namespace EvacCluster.Reports.Charts;

/// <summary>Estimates the size of text in Arial. The library's own estimate is too narrow, so that legends overlap.</summary>
internal sealed class TextMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
{
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        var width = 0.0;
        foreach (var letter in text ?? "")
        {
            width += Width(letter);
        }

        return new OxySize(fontSize * width, fontSize * 1.15);
    }

    private static double Width(char letter) => letter switch
    {
        ' ' or '.' or ',' or 'i' or 'j' or 'l' or 'f' or 't' or 'I' or '/' => 0.28,
        'r' or '(' or ')' or '-' => 0.34,
        'm' or 'M' or 'W' or '%' or '…' => 0.9,
        'w' or (>= 'A' and <= 'Z') => 0.72,
        >= '\u2E80' => 1,
        _ => 0.56,
    };
}
