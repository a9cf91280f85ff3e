using EvacCluster.Model.Geometry;

namespace EvacCluster.Plans.Fds;

/// <summary>A box of a mesh, as the indices of the nodes at its corners. It may have no thickness.</summary>
internal readonly record struct IndexBox(int I1, int I2, int J1, int J2, int K1, int K2);

/// <summary>One mesh of an FDS run. Cell i lies between nodes i − 1 and i.</summary>
internal sealed class FdsMesh
{
    /// <summary>The coordinates of its nodes in metres, rising.</summary>
    public double[] X { get; set; } = [];

    public double[] Y { get; set; } = [];

    public double[] Z { get; set; } = [];

    /// <summary>As FDS moved them onto the nodes, with their holes cut.</summary>
    public IndexBox[] Obstructions { get; set; } = [];

    /// <summary>The indices of the obstructions that appear or vanish during the fire, such as doors.</summary>
    public HashSet<int> Movable { get; } = [];

    /// <summary>The vents that lead into the open air.</summary>
    public List<IndexBox> OpenVents { get; } = [];

    /// <summary>False for a mesh of FDS+Evac, which holds no air.</summary>
    public bool IsOfFire { get; init; } = true;

    public IndexBox Whole => new(0, X.Length - 1, 0, Y.Length - 1, 0, Z.Length - 1);

    public bool Holds(IndexBox box) => box is { I1: >= 0, J1: >= 0, K1: >= 0 } && box.I1 <= box.I2 && box.I2 < X.Length
        && box.J1 <= box.J2 && box.J2 < Y.Length && box.K1 <= box.K2 && box.K2 < Z.Length;

    public Box Footprint(IndexBox box) => new(new(X[box.I1], Y[box.J1]), new(X[box.I2], Y[box.J2]));
}

/// <summary>One file of values over time, on a box of one mesh.</summary>
/// <param name="Mesh">The mesh.</param>
/// <param name="Box">The indices that it has values for.</param>
/// <param name="IsAtCentres">Whether an index is a cell, and not a node.</param>
/// <param name="File">Relative to the .smv file.</param>
/// <param name="Quantity">As FDS spells it.</param>
/// <param name="Unit">As FDS spells it.</param>
internal sealed record FdsSlice(FdsMesh Mesh, IndexBox Box, bool IsAtCentres, string File, string Quantity, string Unit)
{
    /// <summary>Its line in the .smv file.</summary>
    public int Line { get; init; }

    public long ValuesPerPlane => (long)(Box.I2 - Box.I1 + 1) * (Box.J2 - Box.J1 + 1);

    public long ValuesPerFrame => ValuesPerPlane * (Box.K2 - Box.K1 + 1);

    /// <summary>Whether it is a horizontal plane or a volume.</summary>
    public bool HasLevelPlanes => Box.I1 < Box.I2 && Box.J1 < Box.J2;
}
