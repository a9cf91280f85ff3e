using System.Runtime.CompilerServices;
using EvacCluster.Model.Fields;
using EvacCluster.Model.Vectors;

namespace EvacCluster.Model.Metro;

/// <summary>
/// One search that serves everybody bound for an exit. Cells join in the order of their distance in the empty plan, which
/// needs no heap. Where a crowd makes a detour through a new cell cheaper, the cells that joined before are corrected.
/// </summary>
internal sealed class CostField
{
    private static readonly Costs Unknown = new(double.PositiveInfinity, double.NegativeInfinity);

    private readonly Costs[] costs;
    private readonly Queue<int> cheapened = new(1024);
    private readonly CellCrowds crowds;
    private readonly int stride;

    public CostField(Grid grid, CellCrowds crowds)
    {
        (this.crowds, stride) = (crowds, grid.Stride);
        costs = new Costs[grid.CellCount];
        Array.Fill(costs, Unknown);
    }

    /// <summary>Sets the first moves of all cheapest paths, a bit for each direction, for people bound for one exit.</summary>
    public void FindWays(Destination destination, ReadOnlySpan<int> people, int[] cellOf, byte[] ways)
    {
        var reach = destination.Farthest(people, cellOf);
        var exitCells = destination.CellsWithin(0);
        foreach (var cell in exitCells)
        {
            costs[cell] = new Costs(Through: 1, Onward: 0);
        }

        var near = destination.CellsWithin(reach);
        Join(near[exitCells.Length..]);

        // A path that strays to k moves from the exit, from a start at m, costs at least (k − m) + k.
        foreach (var person in people)
        {
            var cell = cellOf[person];
            reach = double.MaxNative(reach, (CellCrowds.UpperTie(costs[cell].Onward) + destination.Moves[cell]) / 2);
        }

        var all = destination.CellsWithin(reach);
        Join(all[near.Length..]);
        foreach (var person in people)
        {
            ways[person] = CheapestWays(cellOf[person]);
        }

        foreach (var cell in all)
        {
            costs[cell] = Unknown;
        }
    }

    [MethodImpl(Compile.HotLoop)]
    private void Join(ReadOnlySpan<int> cells)
    {
        var (known, row, crowded) = (costs, stride, crowds);
        foreach (var cell in cells)
        {
            var (east, south, west, north) = (known[cell + 1], known[cell + row], known[cell - 1], known[cell - row]);
            var onward =
                double.MinNative(double.MinNative(east.Through, south.Through), double.MinNative(west.Through, north.Through));
            var dearest =
                double.MaxNative(double.MaxNative(east.Onward, south.Onward), double.MaxNative(west.Onward, north.Onward));
            var through = onward + crowded.CostOfEntering(cell);
            known[cell] = new Costs(through, onward);
            if (through < dearest)
            {
                CorrectAround(cell);
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void CorrectAround(int cell)
    {
        do
        {
            var through = costs[cell].Through;
            Offer(cell + 1, through);
            Offer(cell + stride, through);
            Offer(cell - 1, through);
            Offer(cell - stride, through);
        }
        while (cheapened.TryDequeue(out cell));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int cell, double onward)
    {
        if (onward < costs[cell].Onward)
        {
            costs[cell] = new Costs(onward + crowds.CostOfEntering(cell), onward);
            cheapened.Enqueue(cell);
        }
    }

    private byte CheapestWays(int cell)
    {
        var tie = CellCrowds.UpperTie(costs[cell].Onward);
        int Bit(int neighbour, int direction) => (costs[neighbour].Through <= tie ? 1 : 0) << direction;
        return (byte)(Bit(cell + 1, 0) | Bit(cell + stride, 1) | Bit(cell - 1, 2) | Bit(cell - stride, 3));
    }

    /// <param name="Through">Of entering the cell and going on to the exit.</param>
    /// <param name="Onward">Of going on from the cell.</param>
    private readonly record struct Costs(double Through, double Onward);
}
