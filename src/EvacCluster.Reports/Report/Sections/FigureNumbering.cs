using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>Numbers the figures and the tables of one report, so that a reviewer can refer to them.</summary>
internal sealed class FigureNumbering
{
    // A longer table may break between pages.
    private const int MostRowsKeptTogether = 12;

    private int count;
    private int tables;

    /// <summary>Two to a row, or with the kind <c>maps</c> one. A page never breaks within a row.</summary>
    public static Html Grid(IEnumerable<Html> figures, string kind = "") => Html.Join(
        figures.Where(figure => !figure.IsEmpty).Chunk(kind == "maps" ? 1 : 2)
            .Select(row => Html.Of($"""<div class="figures {kind}">{row}</div>""")));

    /// <summary>The sentences that are not empty.</summary>
    public static string Caption(params string[] sentences) =>
        string.Join(' ', Array.FindAll(sentences, text => text.Length > 0));

    public Html Figure(string title, string caption, Chart chart) => Figure(title, caption, chart.ToSvg(count + 1), chart.IsWide);

    public Html Figure(string title, string caption, string svg, bool isWide = false) => Html.Of($"""
        <figure class="{(isWide ? "wide" : "")}">
        <div class="title"><h3>Figure {++count}. {title}</h3>
        <button type="button" data-save="figure-{count}.svg">Save SVG</button></div>
        <div role="img" aria-label="{title}">{Html.Trusted(svg)}</div>
        <figcaption>{caption}</figcaption>
        </figure>
        """);

    /// <summary>Nothing for a table without rows.</summary>
    public Html Table(string title, string caption, Table table) => table.RowCount == 0 ? Html.Empty : Html.Of($"""
        <div class="table{(table.RowCount <= MostRowsKeptTogether ? " short" : "")}">
        <h3>Table {++tables}. {title}</h3>
        {table.ToHtml()}
        {(caption.Length > 0 ? Html.Of($"""<p class="caption">{caption}</p>""") : Html.Empty)}
        </div>
        """);
}
