namespace EvacCluster.Coordinator.Scaling;

/// <summary>What one number of workers achieved, against the smallest number. Seconds are the median of its timings.</summary>
internal sealed record ScalingRow(
    int Workers,
    long Replications,
    double Seconds,
    double SecondsMin,
    double SecondsMax,
    double Speedup,
    double Efficiency,
    double? SerialFraction)
{
    public double ReplicationsPerSecond => Replications / Seconds;

    public static List<ScalingRow> From(IEnumerable<Timing> timings, bool isWeak)
    {
        var sizes = timings.GroupBy(timing => timing.Workers).OrderBy(size => size.Key).Select(size =>
        {
            double[] seconds = [.. size.Select(timing => timing.Seconds).Order()];
            var median = (seconds[(seconds.Length - 1) / 2] + seconds[seconds.Length / 2]) / 2;
            return new ScalingRow(size.Key, size.First().Replications, median, seconds[0], seconds[^1], 1, 1, null);
        }).ToList();
        return sizes.ConvertAll(row =>
        {
            var (times, speedup) =
                ((double)row.Workers / sizes[0].Workers, row.ReplicationsPerSecond / sizes[0].ReplicationsPerSecond);

            // Gustafson's law for weak scaling; Amdahl's, solved as Karp and Flatt do, for strong.
            double? serial = times == 1 ? null : isWeak ? (times - speedup) / (times - 1) : ((times / speedup) - 1) / (times - 1);
            return row with { Speedup = speedup, Efficiency = speedup / times, SerialFraction = serial };
        });
    }
}
