namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>A move that somebody could make.</summary>
internal struct Move
{
    /// <summary>The neighbouring cell that they step onto.</summary>
    public int Via;

    /// <summary>Where they then stand: the same cell, unless it is the exit of a periodic plan.</summary>
    public int To;

    /// <summary>The openings whose meters count it, or -1.</summary>
    public int Door, Exit;

    /// <summary>The cells by which it shortens the way.</summary>
    public double Progress;

    public double Seconds;
}
