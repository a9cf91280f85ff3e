using EvacCluster.Protocol;
using EvacCluster.Reports.Charts;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Reports.Report.Sections;
using EvacCluster.Studies.Definition;
using EvacCluster.Studies.Results;
using EvacCluster.Studies.Statistics;

namespace EvacCluster.Reports.Report.Questions;

/// <summary>A map of the places of a swept exit. Whatever else varies is as at the best point.</summary>
internal static class AlongSection
{
    public static Html Render(AlongQuestion along, Overview overview, FigureNumbering numbering)
    {
        var (sweep, best) = (overview.Sweep, overview.Best[0]);
        var (dimension, anchor) = (sweep.DimensionOf(along.Swept), sweep.RowOf(best));
        var rows = sweep.Slice(anchor, dimension);
        var time = Ranking.For(overview.Study.Replications) == Ranking.ByP95 ? Quantity.P95Time : Quantity.MeanTime;
        List<Quantity> shown =
            [.. overview.Quantities.Where(quantity => quantity.IsMishap), best.FixedDuration ? overview.Own[0] : time];
        Dictionary<string, double> ValuesOf(Quantity quantity) =>
            rows.ToDictionary(row => dimension.LabelOf(dimension[row]), row => sweep.Read(quantity, row).Y.Value);

        var held = sweep.Describe(anchor, dimension) is [_, ..] others ? $"With {others}." : "";
        var place = overview.IsRanked ? best.Values[along.Swept] : "";
        var found = place.Length > 0 ? $"The best place found is {place}{HeadCounts.Caveat(best)}." : "";
        var values = ValuesOf(shown[^1]).Values.Where(double.IsFinite).ToList();
        var spread = values.Count == 0 ? "" : $"Over the {Figures.Count(values.Count, "place")}, the {shown[^1].Name} runs from "
            + $"{Figures.Of(values.Min())} to {Figures.Of(values.Max())} {shown[^1].Unit}".TrimEnd() + ".";

        var ofBest = sweep.Read(shown[^1], anchor).Y;
        var alike = rows.Select(row => sweep.Read(shown[^1], row).Y)
            .Count(other => other.Low <= ofBest.High && ofBest.Low <= other.High) - 1;
        var noise = alike < 1 || !overview.IsRanked ? ""
            : $"At {Figures.Count(alike, "other place")}, its interval overlaps that of the best, so they may differ by "
                + "noise alone. 'evac compare' tests them.";
        NoiseScale ScaleOf(Quantity quantity) =>
            NoiseScale.Of([.. ValuesOf(quantity).Values.Where(double.IsFinite)], sweep.NoiseOf(quantity, rows));
        var figures = shown.ConvertAll(quantity => numbering.Figure(
            $"{quantity.Heading} by the exit's place",
            FigureNumbering.Caption(
                "Each dot is one place; a cross is one without a value. The best place has a ring.",
                "The plan's other exits are green, whether open or closed.",
                ScaleOf(quantity).Caption,
                held),
            PlaceMap.ToSvg(along, ValuesOf(quantity), place, quantity.Title, ScaleOf(quantity))));
        return QuestionSection.Of(
            $"along-{along.Swept}",
            $"Where should exit {DottedName.Split(dimension.Name)[^1]} be?",
            [FigureNumbering.Caption(found, held), spread, noise],
            figures,
            kind: "maps");
    }
}
