using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace EvacCluster.Reports.Pages;

/// <summary>Markup. In <c>Html.Of($"…")</c> every value but other markup is escaped, so users' text stays text.</summary>
internal readonly struct Html
{
    private readonly string? markup;

    private Html(string markup) => this.markup = markup;

    public static Html Empty => default;

    public bool IsEmpty => string.IsNullOrEmpty(markup);

    public static Html Of(Template template) => new(template.ToString());

    public static Html Join(params IEnumerable<Html> parts) => new(string.Join('\n', parts.Where(part => !part.IsEmpty)));

    /// <summary>Only for text that holds nothing of the user's, or that an XML writer made.</summary>
    public static Html Trusted(string markup) => new(markup);

    public override string ToString() => markup ?? "";

    [InterpolatedStringHandler]
    internal readonly struct Template(int literalLength, int formattedCount)
    {
        private readonly StringBuilder text = new(literalLength + (16 * formattedCount));

        public void AppendLiteral(string literal) => text.Append(literal);

        public void AppendFormatted(Html value) => text.Append(value.markup);

        public void AppendFormatted(IEnumerable<Html> values) => AppendFormatted(Join(values));

        public void AppendFormatted(string? value) => text.Append(WebUtility.HtmlEncode(value));

        public void AppendFormatted(IFormattable value, string? format = null) =>
            AppendFormatted(value.ToString(format, CultureInfo.InvariantCulture));

        public override string ToString() => text.ToString();
    }
}
