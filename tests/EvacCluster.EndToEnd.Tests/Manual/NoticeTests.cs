using System.Text.Json;
using System.Text.RegularExpressions;

namespace EvacCluster.EndToEnd.Tests.Manual;

public sealed partial class NoticeTests
{
    [Fact]
    public void Every_library_that_the_tools_ship_has_a_notice()
    {
        var named =
            Library().Matches(File.ReadAllText(Checkout.PathOf("THIRD-PARTY-NOTICES.md"))).Select(name => name.Groups[1].Value);
        bool HasNotice(string package) =>
            named.Any(name => name.EndsWith('*') ? package.StartsWith(name[..^1]) : package == name);
        using var locked =
            JsonDocument.Parse(File.ReadAllText(Checkout.PathOf("src/EvacCluster.Coordinator/packages.lock.json")));

        var shipped = locked.RootElement.GetProperty("dependencies").EnumerateObject().First().Value.EnumerateObject()
            .Where(package => package.Value.GetProperty("type").GetString() != "Project").Select(package => package.Name)
            .ToList();

        Assert.Contains("YamlDotNet", shipped);
        Assert.DoesNotContain(shipped, package => !HasNotice(package));
    }

    [GeneratedRegex(@"`([\w.]+\*?)`")]
    private static partial Regex Library();
}
