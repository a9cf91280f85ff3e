using System.Globalization;
using System.Xml.Linq;
using EvacCluster.Model.Geometry;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Tests.Report;

namespace EvacCluster.Reports.Tests.Storeys;

public class TowerReportTests
{
    private static readonly Lazy<ReportText> Shared = new(() => ReportText.Of($$$"""
        about: {title: "{{{new string('x', 120)}}}"}
        map:
          storeys:
            ground: {file: rooms.wkt, elevation: 0, exits: {street: "LINESTRING (6.2 1, 6.2 2)"}}
            upper: {file: rooms.wkt, elevation: 3, repeat: 4, every: 3, exits: {lift lobby: "LINESTRING (1 4, 2 4)"}}
          stairs:
            north-west: {door: "LINESTRING (0 2.5, 0 3.4)", width: 1.2, exit: {width: 1}}
            south-west: {door: "LINESTRING (0 1, 0 1.9)", width: 1.2, exit: {width: 1}}
        exits: {lift lobby: {refuge: true}}
        populations:
          - {name: staff, storey: upper, people_per_storey: 3}
          - {name: chair, storey: upper-2, at: "POINT (2 1)", uses_stairs: false}
        events: [{at: 0, close: north-west}]
        replications: 2
        """));

    private static ReportText Report => Shared.Value;

    // 0.863 √(0.28 / 0.18) / 1.40 is 0.769. Somebody alone has 0.78 of that going down, and 0.8 of this going up.
    [Fact]
    public void The_speeds_on_stairs_are_those_of_somebody_alone() => Assert.Equal(
        ["0.60 × level speed default", "0.48 × level speed default"], Report.Table("People on stairs")[0][2..]);

    [Fact]
    public void Those_left_in_a_refuge_stand_beside_the_verdict() =>
        Assert.Contains("Left in a refuge 1 per run", Report.Section("answer"));

    [Fact]
    public void The_rules_of_stairs_are_stated()
    {
        Assert.Contains("The density is of a landing", Report.Section("breakdown"));
        Assert.Contains("A stair that closes", Report.Section("assumptions"));
    }

    [Fact]
    public void An_exit_that_an_event_closes_is_not_just_open() => Assert.Equal(
        ["north-west"], Report.Table("Exits").Where(row => row[2] == "open an event closes it").Select(row => row[0]));

    [Fact]
    public void A_title_that_is_cut_at_the_foot_of_the_page_says_so() =>
        Assert.Contains($"content: \"{new string('x', 99)}\\2026 \"", Report.Markup);

    [Fact]
    public void No_words_on_a_plan_cover_others()
    {
        var plans = Report.Markup.Split("<svg ")[1..].Select(rest => $"<svg {rest.Split("</svg>")[0]}</svg>")
            .Where(svg => svg.Contains("<image", StringComparison.Ordinal)).ToList();

        Assert.True(plans.Count >= 3);
        Assert.Empty(
            from plan in plans
            let words = XElement.Parse(plan).Descendants().Where(text => text.Attribute("font-weight") is not null).ToList()
            from one in words.Index()
            from other in words.Take(one.Index)
            where BoxOf(one.Item).Overlaps(BoxOf(other))
            select $"{one.Item.Value} on {other.Value}");
    }

    private static Box BoxOf(XElement text)
    {
        double Number(string name) => double.Parse(text.Attribute(name)!.Value, CultureInfo.InvariantCulture);
        var (size, width) = (Number("font-size"), Number("font-size") * TextMeasurer.WidthOf(text.Value));
        var left = Number("x") - (text.Attribute("text-anchor") is null ? 0 : width / 2);
        return new Box(new(left, Number("y") - (0.7 * size)), new(left + width, Number("y")));
    }
}
