using System.Text;

namespace EvacCluster.Reports.Pages;

/// <summary>The frame of a page that is one file, and that the browser keeps from loading anything else.</summary>
internal static class Page
{
    /// <summary>An embedded file of this project, by its folder and name, such as <c>Pages.base.css</c>.</summary>
    public static Html Asset(string name)
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream($"EvacCluster.Reports.{name}")!);
        return Html.Trusted(reader.ReadToEnd());
    }

    /// <summary>A style that puts users' text, escaped, at the foot of every printed page.</summary>
    public static Html Footer(string text)
    {
        const int Longest = 100;
        List<Rune> all = [.. text.EnumerateRunes()];
        var letters = (all.Count > Longest ? all.Take(Longest - 1).Append(new Rune('…')) : all)
            .Select(letter => letter.IsAscii && Rune.IsLetterOrDigit(letter) ? $"{letter}" : $"\\{letter.Value:x} ");
        return Html.Trusted($$"""
            @page { @bottom-left { content: "{{string.Concat(letters)}}"; } }
            """);
    }

    public static Html SelfContained(string title, Html style, Html body, Html script) => Html.Of($"""
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; img-src data: blob:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        <link rel="icon" href="data:,">
        <title>{title}</title>
        <style>
        {Asset("Pages.base.css")}
        {style}
        </style>
        </head>
        <body>
        {body}
        <script type="module">
        {script}
        </script>
        </body>
        </html>

        """);
}
