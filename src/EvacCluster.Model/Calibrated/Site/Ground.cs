namespace EvacCluster.Model.Calibrated.Site;

/// <summary>What a cell does to those who walk on it. Cells that are alike share one.</summary>
internal sealed record Ground
{
    public double SpeedFactor { get; init; } = 1;

    /// <summary>Seconds for which it stays blocked behind somebody who gained a whole cell.</summary>
    public double Gap { get; init; }

    /// <summary>Whether it lies in or beside a metered opening.</summary>
    public bool IsEased { get; init; }

    /// <summary>The opening of the inner door that it belongs to, or -1.</summary>
    public int Door { get; init; } = -1;

    /// <summary>The opening of the exit that it belongs to, or -1.</summary>
    public int Exit { get; init; } = -1;

    /// <summary>The measurement zones that hold it, counted among those alone.</summary>
    public int[] Zones { get; init; } = [];
}
