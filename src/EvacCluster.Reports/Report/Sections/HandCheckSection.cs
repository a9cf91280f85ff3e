using EvacCluster.Model.Calibrated.Bounds;
using EvacCluster.Model.Declarations;
using EvacCluster.Model.Scenarios;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Reports.Report.Queues;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>The simulated time beside two that can be checked by hand.</summary>
internal static class HandCheckSection
{
    private const int MostSectionsNamed = 4;

    public static Html Render(ShownPoints shown, FigureNumbering numbering)
    {
        var table = new Table(
            "point", "sections that limit the flow", Column.Number("their capacity (persons/s)"),
            Column.Number("people behind them"), Column.Number("least possible (s)"), Column.Number("SFPE by hand (s)"),
            Column.Number("simulated mean (s)"), Column.Number("95th percentile (s)"));
        var points = shown.All.FindAll(point => point is { Scenario: not null, Typical.DurationSteps: null }
            && point.Typical.Model.Has(ModelFeatures.Openings) && point.Typical.OpenExits.Length > 0);
        foreach (var point in points)
        {
            var (least, byHand) = (LeastTime.Of(point.Typical!), HandCalculation.Of(point.Typical!));
            table.Add(
                point.MarkedName,
                Describe(least.Governing, point.Typical!),
                $"{least.Governing.Sum(section => section.Capacity):0.00}",
                $"{least.Governing.Sum(section => section.People):N0}",
                $"{least.Seconds:0.0}",
                $"{byHand.Seconds:0.0}",
                EstimateText.ToCell(Quantity.MeanTime.Read(point.Summary), decimals: 1),
                EstimateText.ToCell(Quantity.P95Time.Read(point.Summary), decimals: 1));
        }

        return Section.Of("hand", "Check by hand", shown.Which, numbering.Table(
            "Simulated and calculated times",
            FigureNumbering.Caption(
                "The least possible time is the people behind the limiting sections over their capacity. It leaves out walking",
                "and pre-movement, and no routing can beat it on average. The SFPE calculation takes 1.3 persons/s for",
                "each metre of effective width, which is the clear width less its boundary layers, and adds the first person's",
                "pre-movement and walk; or it is the time of whoever starts last and walks furthest, if that is longer.",
                points.Exists(point => point.HasHazard) ? "Neither knows of fire or smoke." : "",
                points.Exists(point => point.Data.Events.Count > 0)
                    ? "Both count a way while it is open, and a stair that closes until a full one would be empty. "
                        + "So a way that closes late may not change them."
                    : "",
                points.Exists(point => point.Data.Uncertainty is not null)
                    ? "Both are for the typical values of the uncertain settings, so single runs can be faster." : ""),
            table));
    }

    private static string Describe(IReadOnlyList<GoverningSection> sections, Scenario scenario) =>
        string.Join("; ", sections.Take(MostSectionsNamed).Select(section =>
            (section.Name is { } name ? SectionNames.WithKind(scenario, name) : $"passage at {section.Place}")
            + $", {section.Width:0.0#}\u00a0m"))
        + (sections.Count > MostSectionsNamed ? $" and {sections.Count - MostSectionsNamed} more" : "");
}
