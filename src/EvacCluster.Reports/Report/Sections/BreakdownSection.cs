using EvacCluster.Model.Buildings;
using EvacCluster.Protocol;
using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Data;
using EvacCluster.Studies.Statistics;
using static EvacCluster.Model.Calibrated.Measuring.ResultColumns;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>The results of each population, exit, storey, stair and measured zone, over all runs.</summary>
internal static class BreakdownSection
{
    // Further points are left out of a table once it is this long.
    private const int MostRows = 80;

    public static Html Render(ShownPoints shown, FigureNumbering numbering)
    {
        Html Of(string title, string caption, Table table, Func<FocusPoint, IEnumerable<Cell[]>> rowsOf)
        {
            var leftOut = 0;
            foreach (var point in shown.All.Where(point => rowsOf(point).Any()))
            {
                List<Cell[]> rows = [.. rowsOf(point)];
                if (table.RowCount > 0 && table.RowCount + rows.Count > MostRows)
                {
                    leftOut++;
                    continue;
                }

                table.AddHeading(shown.HeadingOf(point));
                rows.ForEach(table.Add);
            }

            var rest = leftOut > 0 ? "The other points are in summary.csv." : "";
            return numbering.Table(title, FigureNumbering.Caption(caption, rest), table);
        }

        bool Has(string metric) => shown.All.Exists(point => point.Summary.Find(metric) is not null);

        Column[] lastOut = [Column.Number("last out, mean (s)"), Column.Number("last out, 95th percentile (s)")];
        Html OfParts(string kind, string note, Func<Building, IEnumerable<string>> namesOf) => Of(
            $"Results by {kind}",
            $"The people are all who left the {kind}, also those who only passed through. {note}",
            new Table(
            [
                kind, Column.Number("people"), Column.Number("flow (persons/s)"), Column.Number("peak density (persons/m²)"),
                Column.Number("clear, mean (s)"), Column.Number("clear, 95th percentile (s)"),
            ]),
            point => (point.Typical?.Plan.Building is { } building ? namesOf(building) : [])
                .Select(name => Part(point, kind, name)));

        return Section.Of(
            "breakdown",
            "Results in detail",
            FigureNumbering.Caption(
                "Values are means over a point's runs, with 95 % confidence intervals in grey.",
                shown.All.Exists(point => point.Summary.Fatal + point.Summary.Unfinished > 0)
                    ? "The mean time of the last person out leaves out the runs in which they never got out." : "",
                shown.Which),
            Of(
                "Results by population",
                Has("waiting_s") ? "The wait is the time that a person lost to others, by standing or by walking slowly." : "",
                new Table(
                [
                    "population", Column.Number("people"), Column.Number("got out"), Column.Number("in a refuge"),
                    Column.Number("deaths"),
                    Column.Number("first sets off (s)"), Column.Number("last sets off (s)"),
                    Column.Number("mean wait (s)"), .. lastOut,
                ]),
                Populations),
            Of(
                "Results by exit",
                Has("waiting_s") ? "A flow is taken from the exit's first person to its last." : "",
                new Table(
                    ["exit", Column.Number("people"), Column.Number("share (%)"), Column.Number("flow (persons/s)"), .. lastOut]),
                Exits),
            OfParts(
                "storey", "The density is of a patch of 2 × 2 m.",
                building => building.Storeys.Reverse().Select(storey => storey.Name)),
            OfParts(
                "stair",
                "The flow is out of all its doors together, so it can exceed what a flight passes. The density is of a landing "
                    + "with a door, or of all that lies between two of those.",
                building => building.Stairs.Select(stair => stair.Name)),
            Of(
                "Results by measured zone",
                "A zone counts as congested above 4 persons/m².",
                new Table(
                    "zone", Column.Number("mean density (persons/m²)"), Column.Number("peak density"),
                    Column.Number("speed (m/s)"),
                    Column.Number("flow (persons/s)"), Column.Number("congested (s)")),
                Zones));
    }

    private static IEnumerable<Cell[]> Populations(FocusPoint point)
    {
        var (summary, populations) = (point.Summary, point.Typical?.Populations ?? []);
        foreach (var population in populations)
        {
            var prefix = $"pop_{Word(population.Name)}_";
            yield return
            [
                population.Name,
                new($"{population.People:N0}", point.Data.Uncertainty is null ? "" : "typically"),
                Count(summary, prefix + "evacuated"),
                Count(summary, prefix + "sheltered"),
                Count(summary, prefix + "deaths"),
                Mean(summary, prefix + "first_start_s"),
                Mean(summary, prefix + "last_start_s"),
                Mean(summary, prefix + "waiting_s"),
                .. LastOut(summary, prefix + "time_s"),
            ];
        }

        if (populations.Count != 1 || summary.Find("people")?.Max > populations[0].People)
        {
            yield return
            [
                "everybody", Count(summary, "people"), Count(summary, "evacuated"), Count(summary, "sheltered"),
                point.HasHazard ? Count(summary, PointMetrics.Deaths) : "", "", "", Mean(summary, "waiting_s"),
                .. LastOut(summary, PointMetrics.Time),
            ];
        }
    }

    private static IEnumerable<Cell[]> Exits(FocusPoint point)
    {
        var (summary, exits) = (point.Summary, point.Stored.Metrics.Exits);
        double UseOf(string exit) => summary.Find(PointMetrics.ExitPrefix + exit)?.Mean ?? 0;
        var all = exits.Sum(UseOf);
        return
            from exit in exits.Index()
            where point.Data.OpenExits.Contains(exit.Index) || UseOf(exit.Item) > 0
            select (Cell[])
            [
                exit.Item,
                Count(summary, PointMetrics.ExitPrefix + exit.Item),
                all > 0 ? $"{100 * UseOf(exit.Item) / all:0}" : "",
                Mean(summary, $"flow_{Word(exit.Item)}", decimals: 2),
                .. LastOut(summary, $"last_{Word(exit.Item)}_s"),
            ];
    }

    private static Cell[] Part(FocusPoint point, string kind, string name)
    {
        var (summary, prefix) = (point.Summary, $"{kind}_{Word(name)}_");
        return
        [
            name, Count(summary, prefix + "people"), Mean(summary, prefix + "flow", decimals: 2),
            Mean(summary, prefix + "peak_density"), .. LastOut(summary, prefix + "clear_s"),
        ];
    }

    private static IEnumerable<Cell[]> Zones(FocusPoint point) =>
        from zone in point.Data.Zones
        where zone.Measure
        let prefix = $"zone_{Word(zone.Name)}_"
        select (Cell[])
        [
            zone.Name,
            .. "density peak_density speed flow".Split(' ').Select(name => Mean(point.Summary, prefix + name, decimals: 2)),
            Mean(point.Summary, prefix + "congested_s"),
        ];

    // A run of fixed duration stops before its last person is out.
    private static Cell[] LastOut(PointSummary point, string metric) => point.FixedDuration || point.Find(metric) is null
        ? ["", ""]
        : [Mean(point, metric), EstimateText.ToCell(Quantity.P95Of(point.Find(metric)), decimals: 1)];

    private static Cell Count(PointSummary point, string metric) =>
        point.Find(metric) is { HasMin: true } count && count.Min == count.Max ? $"{count.Min:N0}" : Mean(point, metric);

    private static Cell Mean(PointSummary point, string metric, int decimals = 1) =>
        point.Find(metric) is null ? "" : EstimateText.ToCell(Quantity.MeanOf(metric, "").Read(point), decimals);
}
