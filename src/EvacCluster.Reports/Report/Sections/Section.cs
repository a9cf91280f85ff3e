using System.Text.RegularExpressions;
using EvacCluster.Reports.Pages;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>The frame of a part of the report, and the list of the parts.</summary>
internal static partial class Section
{
    /// <summary>Nothing if it has no content.</summary>
    public static Html Of(string id, string heading, string introduction, params IEnumerable<Html> content) =>
        Html.Join(content) is { IsEmpty: false } body ? Html.Of($"""
            <section id="{id}">
            <h2>{heading}</h2>
            {(introduction.Length > 0 ? Html.Of($"""<p class="intro">{introduction}</p>""") : Html.Empty)}
            {body}
            </section>
            """) : Html.Empty;

    public static Html Notice(string text, bool isGrave = false) =>
        Html.Of($"""<p class="notice{(isGrave ? " bad" : "")}">{text}</p>""");

    /// <summary>Links to the sections of finished markup, in which users' text is escaped already.</summary>
    public static Html Contents(Html sections)
    {
        var links = Opening().Matches(sections.ToString())
            .Select(found => Html.Trusted($"""<li><a href="#{found.Groups["id"]}">{found.Groups["heading"]}</a></li>"""));
        return Html.Of($"""<nav aria-label="Contents"><ol>{links}</ol></nav>""");
    }

    [GeneratedRegex("""<section id="(?<id>[\w-]+)"[^>]*>\s*<h2>(?<heading>[^<]*)</h2>""")]
    private static partial Regex Opening();
}
