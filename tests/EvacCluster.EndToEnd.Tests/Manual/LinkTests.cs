using System.Text.RegularExpressions;

namespace EvacCluster.EndToEnd.Tests.Manual;

public sealed partial class LinkTests
{
    [Fact]
    public void Every_link_in_the_manual_leads_somewhere()
    {
        var pages = Directory.GetFiles(Checkout.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Concat(Directory.GetFiles(Checkout.Root, "*.md"));
        var links = pages.SelectMany(page => Link().Matches(File.ReadAllText(page)).Select(link => (
            Page: page,
            Target: link.Groups["path"].Length > 0
                ? Path.GetFullPath(link.Groups["path"].Value, Path.GetDirectoryName(page)!)
                : page,
            Anchor: link.Groups["anchor"].Value))).ToList();

        Assert.NotEmpty(links);
        Assert.Empty(
            links.Where(link =>
                !Path.Exists(link.Target) || (link.Anchor.Length > 0 && !Anchors(link.Target).Contains(link.Anchor))).ToList());
    }

    private static IEnumerable<string> Anchors(string page) => File.ReadLines(page).Where(line => line.StartsWith('#'))
        .Select(
            heading =>
                string.Concat(
                    heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-')
                        .Where(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_')));

    [GeneratedRegex(@"\]\((?!https?:)(?<path>[^)#]*)(?:#(?<anchor>[^)]*))?\)")]
    private static partial Regex Link();
}
