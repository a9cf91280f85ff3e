namespace EvacCluster.Model.Calibrated.Measuring;

/// <summary>Sums over time in one measurement zone. They are brought up to date only when somebody enters or leaves.</summary>
internal sealed class ZoneRecord(double area, double warmup)
{
    /// <summary>Persons per square metre above which IMO speaks of congestion.</summary>
    public const double CongestedDensity = 4;

    public FlowCounter Leaving;

    private double people;
    private double settledUntil;

    public double Area => area;

    public double PersonSeconds { get; private set; }

    public double PeakDensity { get; private set; }

    public double CongestedSeconds { get; private set; }

    public double MetresWalked { get; set; }

    public double Speed => PersonSeconds > 0 ? MetresWalked / PersonSeconds : double.NaN;

    public void Clear()
    {
        (people, settledUntil, Leaving) = (0, warmup, default);
        (PersonSeconds, PeakDensity, CongestedSeconds, MetresWalked) = (0, 0, 0, 0);
    }

    public void Change(double by, double now)
    {
        if (now > settledUntil)
        {
            var (seconds, density) = (now - settledUntil, people / area);
            PersonSeconds += people * seconds;
            PeakDensity = Math.Max(PeakDensity, density);
            CongestedSeconds += density > CongestedDensity + 1e-6 ? seconds : 0;
            settledUntil = now;
        }

        people += by;
    }

    /// <summary>A copy with the sums brought up to <paramref name="now"/>, since looking at a run must not change it.</summary>
    public ZoneRecord At(double now)
    {
        var copy = (ZoneRecord)MemberwiseClone();
        copy.Change(0, now);
        return copy;
    }
}
