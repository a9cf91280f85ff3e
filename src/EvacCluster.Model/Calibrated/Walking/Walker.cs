namespace EvacCluster.Model.Calibrated.Walking;

internal enum Fate : byte
{
    Inside,

    /// <summary>Inside, with no way out, and so no longer in the calendar.</summary>
    Trapped,
    Out,
    Dead,
}

/// <summary>One person. Times are seconds from the alarm.</summary>
internal struct Walker
{
    public const int NoRoute = -1;

    /// <summary>The time of a review that is due because all their ways are new.</summary>
    public const double AtOnce = 0;

    private const double NoticeableWait = 0.05;
    private const byte MovesToForgetAWait = 12;

    /// <summary>The cell they stand on or are stepping onto.</summary>
    public int Cell;

    /// <summary>None until they set off, and while they are trapped.</summary>
    public int Route;

    /// <summary>The route of the exit that they are bound to, if any.</summary>
    public int OwnRoute;

    /// <summary>Where the queues count them.</summary>
    public int Place;

    /// <summary>The doors they entered last. The ragged edge of a slanting door must not count them twice.</summary>
    public (int Last, int BeforeLast) Doors;

    public double SecondsPerCell;

    /// <summary>When their pre-movement time, or their present move, ends.</summary>
    public double ReadyAt;

    /// <summary>When they next think about their route.</summary>
    public double ReviewAt;

    /// <summary>NaN until then.</summary>
    public double FirstMoveAt;

    /// <summary>The end of the step in which they left or died.</summary>
    public double GoneAt;

    public double SecondsWaited;

    /// <summary>How far their moves took them along their way, in cells.</summary>
    public double Progress;

    /// <summary>Whether they have an exit of their own and can still reach it.</summary>
    public bool IsBound;

    public Fate Fate;

    private byte crowdedMoves;

    public readonly bool IsInside => Fate <= Fate.Trapped;

    public readonly bool FeelsCrowded(double now) => crowdedMoves > 0 || now - ReadyAt > NoticeableWait;

    /// <summary>Whatever it takes beyond the move's own seconds counts as waiting.</summary>
    public void BeginMove(in Move move, double now, double seconds)
    {
        crowdedMoves = now - ReadyAt > NoticeableWait ? MovesToForgetAWait : (byte)Math.Max(crowdedMoves - 1, 0);
        FirstMoveAt = double.IsNaN(FirstMoveAt) ? now : FirstMoveAt;
        SecondsWaited += (now - ReadyAt) + (seconds - move.Seconds);
        Progress += move.Progress;
        ReadyAt = now + seconds;
    }
}
