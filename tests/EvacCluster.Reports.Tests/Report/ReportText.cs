using System.Net;
using System.Text.RegularExpressions;
using EvacCluster.Reports.Report;
using EvacCluster.Studies.Tests.Definition;
using EvacCluster.Studies.Tests.Storage;

namespace EvacCluster.Reports.Tests.Report;

/// <summary>The report of a study that was really run, as a reader sees its words.</summary>
internal sealed partial record ReportText(string Markup)
{
    public string Header => Words(Markup[Markup.IndexOf("<header>", StringComparison.Ordinal)..].Split("</header>")[0]);

    public static ReportText Of(string study)
    {
        using var desk = new Desk();
        desk.Finish(StudyText.Read(study));
        using var stored = desk.Read();
        return new ReportText(StudyReport.Render(stored, TestContext.Current.CancellationToken));
    }

    public static string Words(string markup) => Blanks().Replace(WebUtility.HtmlDecode(Tag().Replace(markup, " ")), " ").Trim();

    public string Section(string id) => Words(Part($"<section id=\"{id}\"", "</section>"));

    /// <summary>The cells of each row of the first table whose title begins so.</summary>
    public List<string[]> Table(string title) =>
    [
        .. Regex.Match(Markup, $@"(?s)<h3>Table \d+\. {title}.*?<tbody>(.*?)</tbody>").Groups[1].Value.Split("</tr>")
            .Select(row => row.Split("</td>")[..^1].Select(Words).ToArray()).Where(cells => cells.Length > 0),
    ];

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();

    private string Part(string start, string end) => Markup[Markup.IndexOf(start, StringComparison.Ordinal)..].Split(end)[0];
}
