using EvacCluster.Reports.Pages;
using EvacCluster.Reports.Report.Queues;

namespace EvacCluster.Reports.Report.Sections;

/// <summary>The places where one point's queues formed, ranked by the time lost at them.</summary>
internal sealed class QueueTable(QueueWatch watch)
{
    private const int MostListed = 10;

    // Less than this share of all the time lost, or than these seconds, is jostling and no queue.
    private const double LeastShare = 0.025;
    private const double LeastSeconds = 5;

    /// <summary>In the order of their ranks.</summary>
    public List<QueuePlace> Listed { get; } =
    [
        .. watch.Places().Where(place => place.LostSeconds >= Math.Max(LeastShare * watch.LostSeconds, LeastSeconds))
            .Take(MostListed),
    ];

    public Html Render(string title, FigureNumbering numbering)
    {
        static string Known(double value, string format) => double.IsFinite(value) ? value.ToString(format, null) : "";
        Cell[] Lost(double seconds) => [$"{seconds:N0}", $"{100 * seconds / watch.LostSeconds:0}"];

        var table = new Table(
            Column.Number("rank"), "section", "place", Column.Number("width (m)"), Column.Number("capacity (persons/s)"),
            Column.Number("people through"), Column.Number("longest wait (s)"), Column.Number("time lost (person·s)"),
            Column.Number("share (%)"));
        foreach (var (index, place) in Listed.Index())
        {
            table.Add(
            [
                $"{index + 1}", place.Name, place.Place, Known(place.Width, "0.00"), Known(place.Capacity, "0.00"),
                Known(place.People, "N0"), Known(place.LongestWait, "0"), .. Lost(place.LostSeconds),
            ]);
        }

        if (Listed.Count == 0)
        {
            return Html.Of($"""<p class="caption">No queue formed. In all, people lost {watch.LostSeconds:N0} s.</p>""");
        }

        if (watch.LostSeconds - Listed.Sum(place => place.LostSeconds) is >= 0.5 and var rest)
        {
            table.Add(["", "elsewhere", "", "", "", "", "", .. Lost(rest)]);
        }

        return numbering.Table(title, "", table);
    }
}
