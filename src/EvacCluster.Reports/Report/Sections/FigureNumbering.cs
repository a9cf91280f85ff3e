using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>Numbers the figures of one report.</summary>
internal sealed class FigureNumbering
{
    private int count;

    public static Html Grid(IEnumerable<Html> figures, string kind = "") =>
        Html.Of($"""<div class="figures {kind}">{figures}</div>""");

    /// <summary>The sentences that are not empty.</summary>
    public static string Caption(params string[] sentences) =>
        string.Join(' ', Array.FindAll(sentences, text => text.Length > 0));

    public Html Figure(string title, string caption, Chart chart) => Figure(title, caption, chart.ToSvg(count + 1));

    public Html Figure(string title, string caption, string svg) => Html.Of($"""
        <figure>
        <div class="title"><h3>{++count}. {title}</h3><button type="button" data-save="figure-{count}.svg">Save SVG</button></div>
        <div role="img" aria-label="{title}">{Html.Trusted(svg)}</div>
        <figcaption>{caption}</figcaption>
        </figure>
        """);
}
