namespace EvacCluster.Model.Calibrated.Measuring;

/// <summary>Counts the people who pass a place.</summary>
internal struct FlowCounter
{
    private int count;
    private double first;
    private double last;
    private double squaredGaps;

    /// <summary>Persons per second from the first to the last; NaN for fewer than two.</summary>
    public readonly double WhileInUse => last > first ? (count - 1) / (last - first) : double.NaN;

    /// <summary>
    /// The deviation of the time between two people over its mean, if they were added in order; NaN for fewer than three.
    /// </summary>
    public readonly double HeadwaySpread =>
        count > 2 && last > first
            ? Math.Sqrt(Math.Max(0, (squaredGaps * (count - 1) / ((last - first) * (last - first))) - 1))
            : double.NaN;

    public readonly double Over(double seconds) => seconds > 0 ? count / seconds : double.NaN;

    public void Add(double now)
    {
        squaredGaps += count > 0 && now > last ? (now - last) * (now - last) : 0;
        (first, last) = count == 0 ? (now, now) : (Math.Min(first, now), Math.Max(last, now));
        count++;
    }
}
