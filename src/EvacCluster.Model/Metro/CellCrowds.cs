using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Plans;
using EvacCluster.Model.Randomness;
using EvacCluster.Model.Scenarios;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Metro;

/// <summary>How many people each cell holds, and what entering it costs. Entrances and exits count as empty.</summary>
internal sealed unsafe class CellCrowds
{
    /// <summary>A cell with more people is dangerous.</summary>
    public const int SafeLimit = 5;

    private readonly PaddedArray<Crowd> cells;
    private readonly PaddedArray<double> costOfCount = new(byte.MaxValue + 1, 0);

    public CellCrowds(Scenario scenario)
    {
        cells = new PaddedArray<Crowd>(scenario.Grid.CellCount, 0);
        foreach (var (cell, kind) in scenario.Grid.Kinds.Index())
        {
            cells[cell].Weight = kind is CellKind.Entrance or CellKind.Exit ? (byte)0 : (byte)1;
        }

        var (repulsion, comfortable) = (scenario.Parameters[MetroModel.Repulsion], scenario.Parameters[MetroModel.Comfortable]);
        for (var count = 0; count <= byte.MaxValue; count++)
        {
            costOfCount[count] = repulsion == 0 ? 1 : 1 + PortableMath.Pow(count / comfortable, repulsion);
        }
    }

    public int DangerousCells { get; private set; }

    /// <summary>The costs for a hot loop, which checks no cell.</summary>
    public Tolls Costs
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(cells.Start, costOfCount.Start);
    }

    public int this[int cell] => cells[cell].Count;

    /// <summary>The dearest cost that differs from this one only by rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double UpperTie(double cost) => (cost * (1 + 1e-13)) + StaticField.Tolerance;

    public double CostOfEntering(int cell) => costOfCount[cells[cell].Count];

    public void Enter(int cell) => DangerousCells += cells[cell].Add(1);

    public void Leave(int cell) => DangerousCells -= cells[cell].Remove(1);

    /// <summary>
    /// Makes each move, in order, whose target has room for it by then. No branch asks, as no CPU could predict it.
    /// </summary>
    [MethodImpl(Compile.HotLoop)]
    public void MakeMoves(Span<Attempt> attempts)
    {
        var all = cells.Start;
        var dangerous = DangerousCells;
        foreach (ref var attempt in attempts)
        {
            Crowd* from = all + (uint)attempt.From, to = all + (uint)attempt.To;
            var moves = attempt.Made = (to->Count - attempt.Limit) >>> 31;
            dangerous += to->Add(moves) - from->Remove(moves);
        }

        DangerousCells = dangerous;
    }

    /// <summary>A move that is made (1) if its target holds fewer people than the limit, and otherwise not (0).</summary>
    public record struct Attempt(int From, int To, int Limit, int Made);

    public readonly struct Tolls(Crowd* cells, double* costOfCount)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double OfEntering(nint cell) => costOfCount[cells[cell].Count];
    }

    public struct Crowd
    {
        public byte Count;

        /// <summary>What a person counts here: 1 or 0.</summary>
        public byte Weight;

        /// <summary>Adds one person or none. Returns 1 if that made the cell dangerous.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Add(int people) => people & ((Count += (byte)(people & Weight)) == SafeLimit + 1 ? 1 : 0);

        /// <summary>The reverse of <see cref="Add"/>.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Remove(int people) => people & ((Count -= (byte)(people & Weight)) == SafeLimit ? 1 : 0);
    }
}
