namespace EvacCluster.Model.Calibrated.Measuring;

/// <summary>Counts the people who pass a place.</summary>
internal struct FlowCounter
{
    private int count;
    private double first;
    private double last;

    /// <summary>Persons per second from the first to the last; NaN for fewer than two.</summary>
    public readonly double WhileInUse => last > first ? (count - 1) / (last - first) : double.NaN;

    public readonly double Over(double seconds) => seconds > 0 ? count / seconds : double.NaN;

    public void Add(double now)
    {
        (first, last) = count == 0 ? (now, now) : (Math.Min(first, now), Math.Max(last, now));
        count++;
    }
}
