namespace EvacCluster.Model.Vectors;

/// <summary>
/// Finds which of two widths is faster for one kind of work, since some CPUs that have 512-bit vectors run 256-bit ones
/// better. Once there has been enough work to pay for compiling both, pairs of real replications are timed, and each
/// pair is a point for its faster width. All threads share the race.
/// </summary>
internal sealed class WidthRace(VectorWidth favourite, VectorWidth challenger, double secondsBeforeStart = 2)
{
    /// <summary>The lead in points that ends the race. A pair that was disturbed only delays it.</summary>
    public const int WinningLead = 5;

    /// <summary>With no winner after so many pairs the widths are as good as equal, and the favourite stays.</summary>
    public const int MostPairs = 40;

    private readonly Lock gate = new();
    private double secondsToWait = secondsBeforeStart;
    private int challengersLead;
    private int pairs;

    public bool IsOver => favourite == challenger || Math.Abs(challengersLead) >= WinningLead || pairs >= MostPairs;

    /// <summary>The favourite, unless the challenger has won.</summary>
    public VectorWidth Winner => challengersLead >= WinningLead ? challenger : favourite;

    public static WidthRace OnThisCpu() =>
        new(VectorHardware.Widest, VectorHardware.Widest == VectorWidth.Bits512 ? VectorWidth.Bits256 : VectorHardware.Widest);

    private VectorWidth OtherThan(VectorWidth width) => width == favourite ? challenger : favourite;

    private bool HasStarted(double moreSeconds)
    {
        lock (gate)
        {
            return (secondsToWait -= moreSeconds) <= 0;
        }
    }

    private void Score(VectorWidth faster)
    {
        lock (gate)
        {
            if (!IsOver)
            {
                (challengersLead, pairs) = (challengersLead + (faster == challenger ? 1 : -1), pairs + 1);
            }
        }
    }

    /// <summary>One simulation's part. Only its own replications are alike enough to be compared.</summary>
    public sealed class Runner(WidthRace race)
    {
        private double? firstOfPair;

        /// <summary>
        /// For the next replication. A pair begins with the width on which the last ended, so both lead in turn.
        /// </summary>
        public VectorWidth Width { get; private set; } = race.Winner;

        public void Record(double seconds, long personSteps)
        {
            var cost = seconds / Math.Max(personSteps, 1);
            if (race.IsOver || !race.HasStarted(seconds))
            {
                Width = race.Winner;
            }
            else if (firstOfPair is { } first)
            {
                race.Score(cost < first ? Width : race.OtherThan(Width));
                firstOfPair = null;
            }
            else
            {
                (firstOfPair, Width) = (cost, race.OtherThan(Width));
            }
        }
    }
}
