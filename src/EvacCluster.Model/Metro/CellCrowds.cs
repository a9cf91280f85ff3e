using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Metro;

/// <summary>How many people each cell holds, and what entering it costs. Entrances and exits count as empty.</summary>
internal sealed class CellCrowds
{
    /// <summary>A cell with more people is dangerous.</summary>
    public const int SafeLimit = 5;

    private readonly byte[] isCounted;
    private readonly byte[] counts;
    private readonly double[] costOfCount;

    public CellCrowds(Scenario scenario)
    {
        isCounted = Array.ConvertAll(scenario.Grid.Kinds, kind => kind is CellKind.Entrance or CellKind.Exit ? (byte)0 : (byte)1);
        counts = new byte[isCounted.Length];
        var (repulsion, comfortable) = (scenario.Parameters[MetroModel.Repulsion], scenario.Parameters[MetroModel.Comfortable]);
        costOfCount =
        [
            .. Enumerable.Range(0, byte.MaxValue + 1)
                .Select(count => repulsion == 0 ? 1 : 1 + PortableMath.Pow(count / comfortable, repulsion)),
        ];
        Array.Fill(CostsOfEntering = new double[counts.Length], costOfCount[0]);
    }

    public int DangerousCells { get; private set; }

    /// <summary>For each cell. Only read it.</summary>
    public double[] CostsOfEntering { get; }

    public int this[int cell]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => counts.At(cell);
    }

    /// <summary>The dearest cost that differs from this one only by rounding.</summary>
    public static double UpperTie(double cost) => (cost * (1 + 1e-13)) + StaticField.Tolerance;

    public double CostOfEntering(int cell) => CostsOfEntering.At(cell);

    public void Enter(int cell) => Change(cell, 1);

    public void Leave(int cell) => Change(cell, -1);

    /// <summary>By −1, 0 or 1 people, without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Change(int cell, int people)
    {
        int before = counts.At(cell), after = before + (people * isCounted.At(cell));
        (counts.At(cell), CostsOfEntering.At(cell)) = ((byte)after, costOfCount.At(after));
        DangerousCells += ((SafeLimit - before) >> 31) - ((SafeLimit - after) >> 31);
    }
}
