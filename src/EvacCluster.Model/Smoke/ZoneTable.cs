namespace EvacCluster.Model.Smoke;

/// <summary>Turns values that were typed by zone into frames.</summary>
internal static class ZoneTable
{
    // The dose is not linear in the gases, so frames are added while those change: at most so many between two typed times,
    // and so many in all.
    private const int MostParts = 256;
    private const int MostFramesAdded = 4096;

    /// <param name="zones">All zones that have smoke.</param>
    /// <param name="columns">For each column, the indices of the zones that it lies in. The worst of them holds.</param>
    public static SmokeTable Of(IReadOnlyList<SmokeZone> zones, IReadOnlyList<int[]> columns)
    {
        double[] typed = [.. zones.SelectMany(zone => zone.Values).SelectMany(series => series?.Times ?? []).Distinct().Order()];
        var times = Refined([.. typed.Prepend(0).Distinct()], zones);

        double Worst(SmokeQuantity quantity, int[] among, double time) =>
            among.Select(zone => zones[zone].Values[quantity.Index]).OfType<TimeSeries>().Select(series => series.At(time))
                .DefaultIfEmpty(quantity.InFreshAir).Aggregate(quantity == SmokeQuantity.Oxygen ? Math.Min : Math.Max);

        float[] Frames(SmokeQuantity[] needed, Func<Func<SmokeQuantity, double>, double> value) =>
            zones.Any(zone => needed.Any(quantity => zone.Values[quantity.Index] is not null))
                ? [.. times.SelectMany(_ => columns, (time, among) => (float)value(quantity => Worst(quantity, among, time)))]
                : [];

        return new SmokeTable(times, columns.Count)
        {
            KnownUntil = typed.Length > 0 ? typed[^1] : double.PositiveInfinity,
            Extinction = Frames([SmokeQuantity.Extinction], air => air(SmokeQuantity.Extinction)),
            Temperature = Frames([SmokeQuantity.Temperature], air => air(SmokeQuantity.Temperature)),
            DoseRate = Frames(SmokeQuantity.Asphyxiants, air => Doses.OfGases(
                air(SmokeQuantity.CarbonMonoxide), air(SmokeQuantity.CarbonDioxide), air(SmokeQuantity.Oxygen),
                air(SmokeQuantity.HydrogenCyanide))),
        };
    }

    private static double[] Refined(double[] times, IReadOnlyList<SmokeZone> zones)
    {
        var gases = zones.SelectMany(zone => SmokeQuantity.Gases.Select(gas => zone.Values[gas.Index])).OfType<TimeSeries>()
            .ToList();
        var most = Math.Clamp(MostFramesAdded / times.Length, 1, MostParts);
        IEnumerable<double> After(double from, double to)
        {
            var parts = gases.Exists(gas => gas.At(from) != gas.At(to)) ? (int)Math.Clamp(10 * (to - from), 1, most) : 1;
            return Enumerable.Range(1, parts - 1).Select(part => from + ((to - from) * part / parts)).Append(to);
        }

        return [times[0], .. times.Zip(times.Skip(1), After).SelectMany(added => added)];
    }
}
