using EvacCluster.Model.Fields;

namespace EvacCluster.Model.FloorField.Kernel;

/// <summary>The number of moves as a type, so that the compiler makes a kernel for each with the number built in.</summary>
internal interface INeighbourhood
{
    static abstract int Count { get; }
}

internal readonly struct VonNeumann : INeighbourhood
{
    public static int Count => Directions.Straight;
}

internal readonly struct Moore : INeighbourhood
{
    public static int Count => Directions.All;
}
