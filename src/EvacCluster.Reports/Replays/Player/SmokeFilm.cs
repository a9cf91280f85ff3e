using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Smoke;
using EvacCluster.Reports.Pictures;

namespace EvacCluster.Reports.Replays.Player;

/// <summary>A replay's smoke as smoke-layers.js reads it: pictures at even times, with a byte for each place.</summary>
/// <param name="PlaceOfCell">For each plan cell, its place, or -1.</param>
/// <param name="Places">How many there are.</param>
/// <param name="Seconds">Between two pictures.</param>
/// <param name="Thickness">Of the smoke, from 0 to 254. In every layer, 255 is no data, and null is no data anywhere.</param>
/// <param name="Heat">Degrees above 20 °C.</param>
/// <param name="Untenable">254 where it is untenable.</param>
internal sealed record SmokeFilm(int[] PlaceOfCell, int Places, double Seconds, byte[]? Thickness, byte[]? Heat, byte[] Untenable)
{
    private const int MostPictures = 400;
    private const int MostBytesOfLayer = 4_000_000;
    private const double ShortestGap = 0.5;
    private const byte Full = 254;
    private const byte NoData = 255;

    /// <summary>Null without smoke.</summary>
    public static SmokeFilm? Of(Scenario scenario, double duration)
    {
        if (scenario.Smoke is not { Tenability: var limits, Start: var start })
        {
            return null;
        }

        var look = new SmokeLook(new PlanLook(scenario));
        var (table, columnOf) = (look.Smoke.Table, look.Smoke.ColumnOf);
        int[] columns = [.. look.SiteOfCell.Where(site => site >= 0).Select(site => columnOf[site]).Distinct().Order()];
        var most = Math.Clamp(MostBytesOfLayer / columns.Length, 1, MostPictures);
        var gaps = (int)Math.Clamp(Math.Ceiling(duration / ShortestGap), 1, most);
        var seconds = Math.Max(duration, ShortestGap) / gaps;
        byte[] Layer(Func<int, Moment, double, double> level) =>
        [
            .. Enumerable.Range(0, gaps + 1).Select(picture => (Time: picture * seconds, Moment: look.At(picture * seconds)))
                .SelectMany(_ => columns, (at, column) =>
                    column >= 0 && level(column, at.Moment, at.Time) is not double.NaN and var value
                    ? (byte)Math.Round(Math.Clamp(value, 0, Full))
                    : NoData),
        ];

        double Extinction(int column, Moment moment) => SmokeTable.ValueOf(table.Extinction, column, moment);
        double Degrees(int column, Moment moment) => SmokeTable.ValueOf(table.Temperature, column, moment);
        return new SmokeFilm(
            Array.ConvertAll(look.SiteOfCell, site => site < 0 ? -1 : Array.BinarySearch(columns, columnOf[site])),
            columns.Length,
            seconds,
            table.Extinction.Length == 0 ? null : Layer((column, moment, _) =>
                Extinction(column, moment) is not double.NaN and var value ? Full * SmokeLook.Thickness(value) : double.NaN),
            table.Temperature.Length == 0 ? null : Layer((column, moment, _) => Degrees(column, moment) - 20),
            Layer((column, moment, time) => Extinction(column, moment) > limits.MostExtinction
                || Degrees(column, moment) > limits.Temperature
                || start + time >= look.Smoke.Untenable.ByDoseFrom[column] ? Full : 0));
    }
}
