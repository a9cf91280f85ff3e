using EvacCluster.Model.Fields;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>The moves as a type, so that the JIT makes a kernel for each neighbourhood with nothing left to decide.</summary>
internal interface INeighbourhood
{
    static abstract int Count { get; }

    static abstract bool HasDiagonals { get; }
}

internal readonly struct VonNeumann : INeighbourhood
{
    public static int Count => Directions.Straight;

    public static bool HasDiagonals => false;
}

internal readonly struct Moore : INeighbourhood
{
    public static int Count => Directions.All;

    public static bool HasDiagonals => true;
}
