namespace EvacCluster.Model.Calibrated.Walking;

/// <summary>A move onto an empty cell, which may have to be waited for.</summary>
internal struct Option
{
    public Move Move;

    public int Direction;

    /// <summary>When its cell is free and its meters are open.</summary>
    public double Start;

    public double Appeal;
}
