using EvacCluster.Model.Fields;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;

namespace EvacCluster.Model.Metro;

/// <summary>How many people each cell holds, and what entering it costs. Entrances and exits count as empty.</summary>
internal sealed class CellCrowds
{
    /// <summary>A cell with more people is dangerous.</summary>
    public const int SafeLimit = 5;

    private readonly CellKind[] kinds;
    private readonly byte[] counts;
    private readonly double[] costOfCount;

    public CellCrowds(Scenario scenario)
    {
        kinds = scenario.Grid.Kinds;
        counts = new byte[kinds.Length];
        var (repulsion, comfortable) = (scenario.Parameters[MetroModel.Repulsion], scenario.Parameters[MetroModel.Comfortable]);
        costOfCount =
        [
            .. Enumerable.Range(0, byte.MaxValue + 1)
                .Select(count => repulsion == 0 ? 1 : 1 + PortableMath.Pow(count / comfortable, repulsion)),
        ];
    }

    public int DangerousCells { get; private set; }

    public int this[int cell] => counts[cell];

    /// <summary>The dearest cost that differs from this one only by rounding.</summary>
    public static double UpperTie(double cost) => (cost * (1 + 1e-13)) + StaticField.Tolerance;

    public double CostOfEntering(int cell) => costOfCount[counts[cell]];

    public void Enter(int cell)
    {
        if (kinds[cell] is not (CellKind.Entrance or CellKind.Exit))
        {
            DangerousCells += counts[cell]++ == SafeLimit ? 1 : 0;
        }
    }

    public void Leave(int cell)
    {
        if (counts[cell] > 0)
        {
            DangerousCells -= --counts[cell] == SafeLimit ? 1 : 0;
        }
    }
}
